import { type Circle, type Ellipse, foldAbout } from "../curves/curve.ts";
import { ellipseFunction } from "../curves/ellipse-function.ts";
import { boxAround, intersect, isEmpty, MAX_COORDINATE } from "../geometry.ts";
import type { Surface } from "../surface.ts";
import { plotSpans, SHARED_SPANS } from "./bulk-writer.ts";
import { circleQuadrant } from "./circle.ts";
import { ellipseQuadrant } from "./ellipse.ts";

/** By the height above the centre. Making a new array for each disc would cost more than a disc. */
const HALF_WIDTHS = new Int32Array(MAX_COORDINATE + 1);

/** `fillBetweenOutline`, for the midpoint circle or ellipse. */
export function tunedDisc(
  surface: Surface,
  ellipse: Ellipse & Circle & { isCircle: boolean },
): void {
  const { x: xc, y: yc, rx, ry } = ellipse;
  const visible = intersect(boxAround(ellipse, rx, ry), surface.clip);
  if (isEmpty(visible)) return;

  const { xMin, xMax, yMin, yMax } = foldAbout(ellipse, visible);
  const { pixels, length } = (ellipse.isCircle ? circleQuadrant : ellipseQuadrant)(
    ellipse,
    visible,
  );
  const halfWidths = HALF_WIDTHS.fill(-1, yMin, yMax + 1);
  for (let i = 0; i < length; i++) {
    const x = pixels[i] >> 16;
    const y = pixels[i] & 0xffff;
    if (x >= xMin && x <= xMax) halfWidths[y] = Math.max(halfWidths[y], x);
  }

  const { ends, y, rows } = SHARED_SPANS.cover(visible.yMin, visible.yMax - visible.yMin + 1);
  for (let i = 0; i < rows; i++) {
    const height = Math.abs(y + i - yc);
    let halfWidth = halfWidths[height];
    if (halfWidth < 0 && ellipseFunction(ellipse, xMax, height) <= 0) halfWidth = xMax;
    ends[i << 1] = xc - halfWidth;
    ends[(i << 1) | 1] = xc + halfWidth;
  }
  plotSpans(surface, SHARED_SPANS);
}
