import { boxAround, intersect, isEmpty, pixelSurface } from "../geometry.ts";
import type { Surface } from "../surface.ts";
import { type Ellipse, foldAbout } from "./curve.ts";
import { ellipseFunction } from "./ellipse-function.ts";

/**
 * Fills a circle or ellipse with one span a row, between the outermost pixels that `outline`
 * draws, those included.
 */
export function fillBetweenOutline(
  surface: Surface,
  ellipse: Ellipse,
  outline: (surface: Surface) => void,
): void {
  const visible = intersect(boxAround(ellipse, ellipse.rx, ellipse.ry), surface.clip);
  if (isEmpty(visible)) return;

  // By symmetry, it is enough to measure the rows of the first quadrant that can be seen.
  const { x: xc, y: yc } = ellipse;
  const { xMin, xMax, yMin, yMax } = foldAbout(ellipse, visible);
  const halfWidths = new Int32Array(yMax - yMin + 1).fill(-1);
  const quadrant = { xMin: xc + xMin, xMax: xc + xMax, yMin: yc + yMin, yMax: yc + yMax };
  outline(
    pixelSurface(quadrant, (x, y) => {
      halfWidths[y - yc - yMin] = Math.max(halfWidths[y - yc - yMin], x - xc);
    }),
  );

  for (let y = visible.yMin; y <= visible.yMax; y++) {
    const height = Math.abs(y - yc);
    const halfWidth = halfWidths[height - yMin];
    if (halfWidth >= 0) surface.span(xc - halfWidth, xc + halfWidth, y);
    // A row on which the outline is out of view is in view all inside, or all outside.
    else if (ellipseFunction(ellipse, xMax, height) <= 0) surface.span(xc - xMax, xc + xMax, y);
  }
}
