/** The other rasterisers. Each draws some work, and returns a value for each pixel, 0 if untouched. */
import { createCanvas } from "@napi-rs/canvas";
import { GRAY8, intBuffer } from "@thi.ng/pixel";
import { floodFill } from "@thi.ng/rasterize";
import { hexColor, startupTable } from "../src/hardware/color-table.ts";
import { colorOfShape, HEIGHT, WIDTH, type Work } from "./shapes.ts";

const STYLES = [...startupTable(4)].map(hexColor);

function skia({ name, shapes }: Work): ArrayLike<number> {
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

function thing({ shapes }: Work): ArrayLike<number> {
  const grid = intBuffer(WIDTH, HEIGHT, GRAY8);
  for (const [i, [x, y]] of shapes.entries()) floodFill(grid, x, y, colorOfShape(i));
  return grid.data;
}

/** By the name of the work. */
export const OTHER_PEERS = new Map([
  ["lines", { name: "Skia", draw: skia, target: 3 }],
  ["circles", { name: "Skia", draw: skia, target: 4 }],
  ["polygons", { name: "Skia", draw: skia, target: 2 }],
  ["flood", { name: "@thi.ng/rasterize", draw: thing, target: 50 }],
]);
