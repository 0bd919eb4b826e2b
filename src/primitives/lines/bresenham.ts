import type { Observer, Surface } from "../surface.ts";
import { fromLeftEnd, type Line, type LineStep } from "./line.ts";

/** Bresenham's line. Starting at the left end makes a line equal its reverse. */
export function bresenhamLine(surface: Surface, line: Line, observe?: Observer<LineStep>): void {
  bresenhamInOrder(surface, fromLeftEnd(line), observe);
}

/** Bresenham's line from (x0, y0). The sign of p says which of two pixels is nearer the line. */
export function bresenhamInOrder(surface: Surface, line: Line, observe?: Observer<LineStep>): void {
  const dx = Math.abs(line.x1 - line.x0);
  const dy = Math.abs(line.y1 - line.y0);
  const sx = Math.sign(line.x1 - line.x0);
  const sy = Math.sign(line.y1 - line.y0);
  let x = line.x0;
  let y = line.y0;
  surface.plot(x, y);

  if (dy <= dx) {
    // |m| ≤ 1: x steps every time, and p decides whether y does.
    let p = 2 * dy - dx;
    for (let k = 0; k < dx; k++) {
      x += sx;
      if (p >= 0) y += sy;
      observe?.({ kind: "bresenham", k, p, x, y, diagonal: p >= 0 });
      surface.plot(x, y);
      p += p < 0 ? 2 * dy : 2 * dy - 2 * dx;
    }
  } else {
    // |m| > 1: the same, with x and y swapped.
    let p = 2 * dx - dy;
    for (let k = 0; k < dy; k++) {
      y += sy;
      if (p >= 0) x += sx;
      observe?.({ kind: "bresenham", k, p, x, y, diagonal: p >= 0 });
      surface.plot(x, y);
      p += p < 0 ? 2 * dx : 2 * dx - 2 * dy;
    }
  }
}
