import type { Observer, Point, Surface } from "../surface.ts";
import { type Ellipse, plotFourWays } from "./curve.ts";
import { ellipseFunction } from "./ellipse-function.ts";

/** A pixel of the first quadrant, from the centre. Nothing is decided along the `tip`. */
export interface EllipseStep extends Point {
  readonly kind: "ellipse";
  readonly region: 1 | 2 | "tip";
  /** Counts on through the regions. */
  readonly k: number;
  readonly p: number | null;
}

/** The two-region midpoint ellipse. It walks the first quadrant from (0, ry) to (rx, 0). */
export function midpointEllipse(
  surface: Surface,
  ellipse: Ellipse,
  observe?: Observer<EllipseStep>,
): void {
  const { rx, ry } = ellipse;
  const rx2 = rx * rx;
  const ry2 = ry * ry;
  let k = 0;
  let x = 0;
  let y = ry;
  plotFourWays(surface, ellipse, x, y);

  // Region 1: the curve is shallow, so x steps every time.
  let p1 = ry2 - rx2 * ry + rx2 / 4;
  for (; 2 * ry2 * x < 2 * rx2 * y; k++) {
    const pk = p1;
    x++;
    if (p1 < 0) {
      p1 += 2 * ry2 * x + ry2;
    } else {
      y--;
      p1 += 2 * ry2 * x - 2 * rx2 * y + ry2;
    }
    observe?.({ kind: "ellipse", region: 1, k, p: pk, x, y });
    plotFourWays(surface, ellipse, x, y);
  }

  // Region 2: the curve is steep, so y steps every time.
  let p2 = ellipseFunction(ellipse, x + 1 / 2, y - 1); // ry²(x + ½)² + rx²(y − 1)² − rx²ry²
  for (; y > 0; k++) {
    const pk = p2;
    y--;
    if (p2 > 0) {
      p2 += rx2 - 2 * rx2 * y;
    } else {
      x++;
      p2 += 2 * ry2 * x - 2 * rx2 * y + rx2;
    }
    observe?.({ kind: "ellipse", region: 2, k, p: pk, x, y });
    plotFourWays(surface, ellipse, x, y);
  }

  // The textbook stops here, which leaves a flat ellipse short of its tips.
  for (; x < rx; k++) {
    x++;
    observe?.({ kind: "ellipse", region: "tip", k, p: null, x, y });
    plotFourWays(surface, ellipse, x, y);
  }
}
