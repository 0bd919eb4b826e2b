import type { Observer, Surface } from "../surface.ts";
import { visibleStretches } from "./circle-clipping.ts";
import { type Circle, type CircleStep, plotEightWays } from "./curve.ts";

/**
 * Bresenham's circle. p adds up the errors of the next two candidates, one outside the circle and
 * one inside. It is updated with the old x and y, and is always 2·(the midpoint's p) + 1.
 */
export function bresenhamCircle(
  surface: Surface,
  circle: Circle,
  observe?: Observer<CircleStep>,
): void {
  for (const stretch of visibleStretches(circle, surface.clip)) {
    let { x, y } = stretch;
    let p = 3 - 2 * circle.r + 2 * stretch.gained;
    plotEightWays(surface, circle, x, y);
    while (x < y && x < stretch.xLast) {
      const tested = p;
      if (p < 0) {
        p += 4 * x + 6;
      } else {
        p += 4 * (x - y) + 10;
        y--;
      }
      x++;
      observe?.({ kind: "bresenham-circle", k: x - 1, p: tested, x, y });
      plotEightWays(surface, circle, x, y);
    }
  }
}
