/**
 * Leaps over the hidden start of an ellipse's quadrant, to just where walking would have ended.
 * `view` is the visible box folded into the quadrant. A start that is in view stays where it is.
 */
import type { Box, Point } from "../surface.ts";
import type { Ellipse } from "./curve.ts";
import { ellipseFunction } from "./ellipse-function.ts";

export function enterRegion1(ellipse: Ellipse, view: Box): Point {
  const { rx, ry } = ellipse;
  if (!isBefore(view, 0, ry) || rx === 0) return { x: 0, y: ry };

  // Until the slope reaches −1, the walk is on the highest pixel whose midpoint below is inside.
  const xShallow = Math.floor((rx * rx) / Math.hypot(rx, ry)) - 1;
  const yAt = (x: number): number =>
    lastTrue(0, ry, (y) => ellipseFunction(ellipse, x, y - 0.5) < 0);
  const x = lastTrue(0, xShallow, (x) => {
    const y = yAt(x);
    return ry * ry * x < rx * rx * y && isBefore(view, x, y);
  });
  return { x, y: yAt(x) };
}

export function enterRegion2(ellipse: Ellipse, view: Box, start: Point): Point {
  if (!isBefore(view, start.x, start.y)) return start;

  // The walk moves right while the midpoint is not outside, by one column a row at the most.
  const after = (rows: number): Point => {
    const y = start.y - rows;
    const notOutside = (x: number): boolean => ellipseFunction(ellipse, x - 0.5, y) <= 0;
    return { x: lastTrue(start.x, start.x + rows, notOutside), y };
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

export function isPast(view: Box, x: number, y: number): boolean {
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
