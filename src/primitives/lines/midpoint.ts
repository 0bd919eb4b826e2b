import type { Observer, Surface } from "../surface.ts";
import { fromLeftEnd, type Line, type LineStep } from "./line.ts";
import { octantOf } from "./octant.ts";

/** The midpoint line. Starting at the left end makes a line equal its reverse. */
export function midpointLine(surface: Surface, line: Line, observe?: Observer<LineStep>): void {
  midpointInOrder(surface, fromLeftEnd(line), observe);
}

/**
 * The midpoint line from (x0, y0). d is the line's implicit function at the midpoint between the
 * next two candidates, east (E) and north-east (NE). It is half of Bresenham's p.
 */
export function midpointInOrder(surface: Surface, line: Line, observe?: Observer<LineStep>): void {
  // The names are those of slopes 0 to 1. The octant says where E and NE point for this line.
  const { major: dx, minor: dy, straightX, straightY, diagonalX, diagonalY } = octantOf(line);
  const incrementE = dy;
  const incrementNE = dy - dx;
  let d = dy - dx / 2;
  let x = line.x0;
  let y = line.y0;
  surface.plot(x, y);

  for (let k = 0; k < dx; k++) {
    const dk = d;
    if (d < 0) {
      x += straightX;
      y += straightY;
      d += incrementE;
    } else {
      x += diagonalX;
      y += diagonalY;
      d += incrementNE;
    }
    observe?.({ kind: "midpoint-line", k, p: dk, x, y, diagonal: dk >= 0 });
    surface.plot(x, y);
  }
}
