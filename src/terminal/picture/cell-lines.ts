import type { Image } from "../../hardware/picture.ts";
import { cellsAsText } from "../ansi.ts";
import { chalk } from "../chalk.ts";
import { backdropOf, type CellFormat } from "./blocks.ts";

/** An image as lines of text. Only one line's pixels are held at a time, however large the zoom. */
export function* cellLines(image: Image, { cell, draw }: CellFormat, zoom = 1): Generator<string> {
  const [width, height] = [image.width * zoom, image.height * zoom];
  const backdrop = backdropOf(image);
  let last = { rows: "", line: "" };
  for (let top = 0; top < height; top += cell.height) {
    const length = Math.min(cell.height, height - top);
    const rows = Array.from({ length }, (_, y) => Math.floor((top + y) / zoom));
    if (rows.join() !== last.rows) {
      const dots = new Int32Array(width * length).map(
        (_, i) =>
          image.dots[rows[Math.floor(i / width)] * image.width + Math.floor((i % width) / zoom)],
      );
      const grid = draw({ width, height: length, dots }, chalk.level > 0, backdrop);
      last = { rows: rows.join(), line: cellsAsText(grid, 0) };
    }
    yield last.line;
  }
}
