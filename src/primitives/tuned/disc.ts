import { type Circle, type Ellipse, foldAbout } from "../curves/curve.ts";
import { ellipseFunction } from "../curves/ellipse-function.ts";
import { boxAround, contains, intersect, isEmpty, MAX_COORDINATE } from "../geometry.ts";
import type { Surface } from "../surface.ts";
import { circleQuadrant } from "./circle.ts";
import { ellipseQuadrant } from "./ellipse.ts";

/** By the height above the centre. Making a new array for each disc would cost more than a disc. */
const halfWidths = new Int32Array(MAX_COORDINATE + 1);

/** `fillBetweenOutline`, for the midpoint circle or ellipse. */
export function tunedDisc(
  surface: Surface,
  ellipse: Ellipse & Circle & { isCircle: boolean },
): void {
  const { x: xc, y: yc, rx, ry } = ellipse;
  const visible = intersect(boxAround(ellipse, rx, ry), surface.clip);
  if (isEmpty(visible)) return;

  const view = foldAbout(ellipse, visible);
  const rim = ellipse.isCircle
    ? circleQuadrant(ellipse, visible)
    : ellipseQuadrant(ellipse, visible);
  halfWidths.fill(-1, view.yMin, view.yMax + 1);
  for (let i = 0; i < rim.length; i++) {
    const x = rim.pixels[i] >> 16;
    const y = rim.pixels[i] & 0xffff;
    if (x > halfWidths[y] && contains(view, x, y)) halfWidths[y] = x;
  }

  for (let y = visible.yMin; y <= visible.yMax; y++) {
    const height = Math.abs(y - yc);
    let halfWidth = halfWidths[height];
    if (halfWidth < 0 && ellipseFunction(ellipse, view.xMax, height) <= 0) halfWidth = view.xMax;
    surface.span(xc - halfWidth, xc + halfWidth, y);
  }
}
