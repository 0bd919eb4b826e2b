import { boxAround, intersect, isEmpty, pixelSurface } from "../geometry.ts";
import type { Surface } from "../surface.ts";
import type { Ellipse } from "./curve.ts";

/**
 * Fills a circle or ellipse with one span a row, between the outermost pixels that `outline`
 * draws, those included.
 */
export function fillBetweenOutline(
  surface: Surface,
  ellipse: Ellipse,
  outline: (surface: Surface) => void,
): void {
  const bounds = boxAround(ellipse, ellipse.rx, ellipse.ry);
  const visible = intersect(bounds, surface.clip);
  if (isEmpty(visible)) return;
  const { yMin, yMax } = visible;

  // A visible row's ends may be off the screen, so the outline is clipped to rows alone.
  const halfWidths = new Int32Array(yMax - yMin + 1);
  outline(
    pixelSurface({ ...bounds, yMin, yMax }, (x, y) => {
      halfWidths[y - yMin] = Math.max(halfWidths[y - yMin], x - ellipse.x);
    }),
  );
  for (let y = yMin; y <= yMax; y++) {
    const halfWidth = halfWidths[y - yMin];
    surface.span(ellipse.x - halfWidth, ellipse.x + halfWidth, y);
  }
}
