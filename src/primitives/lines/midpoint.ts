import type { Observer, Surface } from "../surface.ts";
import { fromLeftEnd, type Line, type LineStep } from "./line.ts";
import { enter, octantOf } from "./octant.ts";

/** The midpoint line. Starting at the left end makes a line equal its reverse. */
export function midpointLine(surface: Surface, line: Line, observe?: Observer<LineStep>): void {
  midpointInOrder(surface, fromLeftEnd(line), observe);
}

/**
 * The midpoint line from (x0, y0). d is the line's implicit function at the midpoint between the
 * next two candidates, east and north-east. It is half of Bresenham's p.
 */
export function midpointInOrder(surface: Surface, line: Line, observe?: Observer<LineStep>): void {
  const octant = octantOf(line);
  const entry = enter(line, octant, surface.clip);
  const incrementEast = octant.minor;
  const incrementNorthEast = octant.minor - octant.major;

  let { x, y } = entry;
  let d = octant.minor - octant.major / 2 + entry.gained / 2;
  surface.plot(x, y);
  for (let k = entry.first; k < entry.last; k++) {
    const northEast = d >= 0;
    x += northEast ? octant.diagonalX : octant.straightX;
    y += northEast ? octant.diagonalY : octant.straightY;
    observe?.({ kind: "midpoint-line", k, p: d, x, y, diagonal: northEast });
    surface.plot(x, y);
    d += northEast ? incrementNorthEast : incrementEast;
  }
}
