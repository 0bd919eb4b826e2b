import type { Observer, Surface } from "../surface.ts";
import { type Circle, type CircleStep, plotEightWays } from "./curve.ts";

/**
 * The midpoint circle. It walks the octant from (0, r) to the diagonal; p < 0 says that the
 * midpoint between the next two candidates is inside the circle, so the upper one is nearer.
 */
export function midpointCircle(
  surface: Surface,
  circle: Circle,
  observe?: Observer<CircleStep>,
): void {
  let x = 0;
  let y = circle.r;
  let p = 1 - circle.r;
  plotEightWays(surface, circle, x, y);

  for (let k = 0; x < y; k++) {
    const pk = p;
    x++;
    if (p < 0) {
      p += 2 * x + 1;
    } else {
      y--;
      p += 2 * x + 1 - 2 * y;
    }
    observe?.({ kind: "midpoint-circle", k, p: pk, x, y });
    plotEightWays(surface, circle, x, y);
  }
}
