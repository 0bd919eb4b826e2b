/** The other rasterisers. Each draws some work, and returns a value for each pixel, 0 if untouched. */
import { spawnSync } from "node:child_process";
import { createCanvas } from "@napi-rs/canvas";
import { GRAY8, intBuffer } from "@thi.ng/pixel";
import { floodFill } from "@thi.ng/rasterize";
import { hexColor, startupTable } from "../src/hardware/color-table.ts";
import { colorOfShape, HEIGHT, WIDTH, type Work } from "./shapes.ts";

const STYLES = [...startupTable(4)].map(hexColor);

export function skia({ name, shapes }: Work): ArrayLike<number> {
  const context = createCanvas(WIDTH, HEIGHT).getContext("2d");
  // Pixel centres are at the halves.
  context.translate(0.5, 0.5);
  shapes.forEach((shape, i) => {
    context.beginPath();
    if (name === "circles") context.arc(shape[0], shape[1], shape[2], 0, 2 * Math.PI);
    else
      for (let at = 0; at < shape.length; at += 2)
        context[at === 0 ? "moveTo" : "lineTo"](shape[at], shape[at + 1]);
    context[name === "polygons" ? "fillStyle" : "strokeStyle"] = STYLES[colorOfShape(i)];
    if (name === "polygons") context.fill("evenodd");
    else context.stroke();
  });
  // Skia draws nothing until its pixels are read.
  return new Uint32Array(context.getImageData(0, 0, WIDTH, HEIGHT).data.buffer);
}

export function thing({ shapes }: Work): ArrayLike<number> {
  const grid = intBuffer(WIDTH, HEIGHT, GRAY8);
  for (const [i, [x, y]] of shapes.entries()) floodFill(grid, x, y, colorOfShape(i));
  return grid.data;
}

/** Timed inside Python. Undefined if no Python here has OpenCV. */
export function openCv(work: Work): { ms: number; covered: number } | undefined {
  const script = "bench/opencv_peer.py";
  const input = JSON.stringify({ ...work, width: WIDTH, height: HEIGHT });
  for (const python of ["python3", "/usr/bin/python3"]) {
    const { status, stdout } = spawnSync(python, [script], { input, encoding: "utf8" });
    if (status === 0) return JSON.parse(stdout);
  }
  return undefined;
}
