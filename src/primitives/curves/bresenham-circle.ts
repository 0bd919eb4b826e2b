import type { Observer, Surface } from "../surface.ts";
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
  let x = 0;
  let y = circle.r;
  let p = 3 - 2 * circle.r;
  plotEightWays(surface, circle, x, y);

  for (let k = 0; x < y; k++) {
    const pk = p;
    if (p < 0) {
      p += 4 * x + 6;
    } else {
      p += 4 * (x - y) + 10;
      y--;
    }
    x++;
    observe?.({ kind: "bresenham-circle", k, p: pk, x, y });
    plotEightWays(surface, circle, x, y);
  }
}
