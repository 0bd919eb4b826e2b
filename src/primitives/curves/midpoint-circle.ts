import type { Observer, Surface } from "../surface.ts";
import { visibleStretches } from "./circle-clipping.ts";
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
  for (const stretch of visibleStretches(circle, surface.clip)) {
    let { x, y } = stretch;
    let p = 1 - circle.r + stretch.gained;
    plotEightWays(surface, circle, x, y);
    while (x < y && x < stretch.xLast) {
      const tested = p;
      x++;
      if (p < 0) {
        p += 2 * x + 1;
      } else {
        y--;
        p += 2 * x + 1 - 2 * y;
      }
      observe?.({ kind: "midpoint-circle", k: x - 1, p: tested, x, y });
      plotEightWays(surface, circle, x, y);
    }
  }
}
