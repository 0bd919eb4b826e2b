import { boxAround, intersect, isEmpty, pixelSurface } from "../geometry.ts";
import type { Observer, Surface } from "../surface.ts";
import { type Ellipse, foldAbout } from "./curve.ts";
import { ellipseFunction } from "./ellipse-function.ts";

/**
 * Fills a circle or ellipse with one span a row, between the outermost pixels that `outline`
 * draws, those included. A step of the outline is reported just before the first row that needs it.
 */
export function fillBetweenOutline<S>(
  surface: Surface,
  ellipse: Ellipse,
  outline: (surface: Surface, observe?: Observer<S>) => void,
  observe?: Observer<S>,
): void {
  const visible = intersect(boxAround(ellipse, ellipse.rx, ellipse.ry), surface.clip);
  if (isEmpty(visible)) return;

  // By symmetry, it is enough to measure the rows of the first quadrant that can be seen.
  const { x: xc, y: yc } = ellipse;
  const { xMin, xMax, yMin, yMax } = foldAbout(ellipse, visible);
  const halfWidths = new Int32Array(yMax - yMin + 1).fill(-1);
  const quadrant = { xMin: xc + xMin, xMax: xc + xMax, yMin: yc + yMin, yMax: yc + yMax };
  const held: { step: S; height: number }[] = [];
  outline(
    pixelSurface(quadrant, (x, y) => {
      halfWidths[y - yc - yMin] = Math.max(halfWidths[y - yc - yMin], x - xc);
      const latest = held.at(-1);
      if (latest) latest.height = Math.max(latest.height, y - yc);
    }),
    observe && ((step) => held.push({ step, height: -1 })),
  );

  let reported = 0;
  const reportDownTo = (height: number): void => {
    const last = held.findLastIndex((each) => each.height >= height);
    while (reported <= last) observe?.(held[reported++].step);
  };

  for (let y = visible.yMin; y <= visible.yMax; y++) {
    const height = Math.abs(y - yc);
    if (reported < held.length) reportDownTo(height);
    const halfWidth = halfWidths[height - yMin];
    if (halfWidth >= 0) surface.span(xc - halfWidth, xc + halfWidth, y);
    // A row on which the outline is out of view is in view all inside, or all outside.
    else if (ellipseFunction(ellipse, xMax, height) <= 0) surface.span(xc - xMax, xc + xMax, y);
  }
  reportDownTo(-1);
}
