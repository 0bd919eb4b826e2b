import type { Observer, Point, Surface } from "../surface.ts";
import { type Ellipse, foldAbout, plotFourWays } from "./curve.ts";
import { enterRegion1, enterRegion2, isPast } from "./ellipse-clipping.ts";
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
  const rx2 = ellipse.rx * ellipse.rx;
  const ry2 = ellipse.ry * ellipse.ry;
  const view = foldAbout(ellipse, surface.clip);
  let { x, y } = enterRegion1(ellipse, view);
  plotFourWays(surface, ellipse, x, y);

  // Region 1: the curve is shallow, so x steps every time. From (0, ry), p = ry² − rx²ry + rx²/4.
  let p = ellipseFunction(ellipse, x + 1, y - 0.5);
  while (2 * ry2 * x < 2 * rx2 * y) {
    const tested = p;
    x++;
    if (p < 0) {
      p += 2 * ry2 * x + ry2;
    } else {
      y--;
      p += 2 * ry2 * x - 2 * rx2 * y + ry2;
    }
    if (isPast(view, x, y)) return;
    observe?.({ kind: "ellipse", region: 1, k: x - 1, p: tested, x, y });
    plotFourWays(surface, ellipse, x, y);
  }

  // Region 2: the curve is steep, so y steps every time.
  const decisions = x + y;
  ({ x, y } = enterRegion2(ellipse, view, { x, y }));
  p = ellipseFunction(ellipse, x + 0.5, y - 1);
  while (y > 0) {
    const tested = p;
    y--;
    if (p > 0) {
      p += rx2 - 2 * rx2 * y;
    } else {
      x++;
      p += 2 * ry2 * x - 2 * rx2 * y + rx2;
    }
    if (isPast(view, x, y)) return;
    observe?.({ kind: "ellipse", region: 2, k: decisions - y - 1, p: tested, x, y });
    plotFourWays(surface, ellipse, x, y);
  }

  // The textbook stops here, which leaves a flat ellipse short of its tips.
  for (let tip = Math.max(x + 1, view.xMin); tip <= Math.min(ellipse.rx, view.xMax); tip++) {
    observe?.({ kind: "ellipse", region: "tip", k: decisions + tip - x - 1, p: null, x: tip, y });
    plotFourWays(surface, ellipse, tip, 0);
  }
}
