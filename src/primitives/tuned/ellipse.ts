import { type Ellipse, foldAbout } from "../curves/curve.ts";
import { ellipseFunction } from "../curves/ellipse-function.ts";
import { Pixel } from "../records.ts";
import type { Box, Point, Surface } from "../surface.ts";
import { emptyQuadrant, plotQuadrant, type Quadrant } from "./bulk-writer.ts";

export function tunedEllipse(surface: Surface, ellipse: Ellipse): void {
  plotQuadrant(surface, ellipse, ellipseQuadrant(ellipse, surface.clip));
}

/** The midpoint ellipse, walked only where one of the four quadrants is in view. */
export function ellipseQuadrant(ellipse: Ellipse, clip: Box): Quadrant {
  const quadrant = emptyQuadrant();
  const rx2 = ellipse.rx * ellipse.rx;
  const ry2 = ellipse.ry * ellipse.ry;
  const view = foldAbout(ellipse, clip);
  let { x, y } = skipInRegion1(ellipse, view);
  quadrant.add(x, y);

  for (let p = ellipseFunction(ellipse, x + 1, y - 0.5); ry2 * x < rx2 * y; ) {
    if (p >= 0) p -= 2 * rx2 * --y;
    p += 2 * ry2 * ++x + ry2;
    if (isPast(view, x, y)) return quadrant;
    quadrant.add(x, y);
  }

  ({ x, y } = skipInRegion2(ellipse, view, new Pixel(x, y)));
  for (let p = ellipseFunction(ellipse, x + 0.5, y - 1); y > 0; ) {
    if (p <= 0) p += 2 * ry2 * ++x;
    p += rx2 - 2 * rx2 * --y;
    if (isPast(view, x, y)) return quadrant;
    quadrant.add(x, y);
  }

  const lastX = Math.min(ellipse.rx, view.xMax);
  for (x = Math.max(x + 1, view.xMin); x <= lastX; x++) quadrant.add(x, 0);
  return quadrant;
}

/** Where the walk stands just before it comes into `view`, or at its start if that is in view. */
function skipInRegion1(ellipse: Ellipse, view: Box): Point {
  const { rx, ry } = ellipse;
  if (!isBefore(view, 0, ry) || rx === 0) return new Pixel(0, ry);

  // Until the slope reaches −1, the walk is on the highest pixel whose midpoint below is inside.
  const xShallow = Math.floor((rx * rx) / Math.hypot(rx, ry)) - 1;
  const yAt = (x: number): number =>
    lastTrue(0, ry, (y) => ellipseFunction(ellipse, x, y - 0.5) < 0);
  const x = lastTrue(0, xShallow, (x) => {
    const y = yAt(x);
    return ry * ry * x < rx * rx * y && isBefore(view, x, y);
  });
  return new Pixel(x, yAt(x));
}

function skipInRegion2(ellipse: Ellipse, view: Box, start: Point): Point {
  if (!isBefore(view, start.x, start.y)) return start;

  // The walk moves right while the midpoint is not outside, by one column a row at the most.
  const after = (rows: number): Point => {
    const y = start.y - rows;
    const notOutside = (x: number): boolean => ellipseFunction(ellipse, x - 0.5, y) <= 0;
    return new Pixel(lastTrue(start.x, start.x + rows, notOutside), y);
  };
  return after(
    lastTrue(0, start.y, (rows) => {
      const { x, y } = after(rows);
      return isBefore(view, x, y);
    }),
  );
}

/** The quadrant runs right and down, so it is before the view, then in it, then past it. */
function isBefore(view: Box, x: number, y: number): boolean {
  return x < view.xMin || y > view.yMax;
}

function isPast(view: Box, x: number, y: number): boolean {
  return x > view.xMax || y < view.yMin;
}

/** Binary search for the last n in `low..high` that passes a test; `low` counts as passing. */
function lastTrue(low: number, high: number, test: (n: number) => boolean): number {
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (test(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
