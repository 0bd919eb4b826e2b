import type { Observer, Surface } from "../surface.ts";
import { fromLeftEnd, type Line, type LineStep } from "./line.ts";
import { enter, octantOf } from "./octant.ts";

/** Bresenham's line. Starting at the left end makes a line equal its reverse. */
export function bresenhamLine(surface: Surface, line: Line, observe?: Observer<LineStep>): void {
  bresenhamInOrder(surface, fromLeftEnd(line), observe);
}

/** Bresenham's line from (x0, y0). The sign of p says which of two pixels is nearer the line. */
export function bresenhamInOrder(surface: Surface, line: Line, observe?: Observer<LineStep>): void {
  const octant = octantOf(line);
  const { major, minor, straightX, straightY, diagonalX, diagonalY } = octant;
  const entry = enter(line, octant, surface.clip);
  const straightGain = 2 * minor;
  const diagonalGain = 2 * minor - 2 * major;

  let { x, y } = entry;
  let p = 2 * minor - major + entry.gained;
  surface.plot(x, y);
  for (let k = entry.first; k < entry.last; k++) {
    const tested = p;
    if (p < 0) {
      x += straightX;
      y += straightY;
      p += straightGain;
    } else {
      x += diagonalX;
      y += diagonalY;
      p += diagonalGain;
    }
    observe?.({ kind: "bresenham", k, p: tested, x, y, diagonal: tested >= 0 });
    surface.plot(x, y);
  }
}
