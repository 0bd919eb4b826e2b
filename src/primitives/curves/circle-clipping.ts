import { boxAround, encloses } from "../geometry.ts";
import type { Box } from "../surface.ts";
import { type Circle, foldAbout } from "./curve.ts";

/** A part of the first octant to walk: from (x, y) until x reaches `xLast`. */
export interface Stretch {
  readonly x: number;
  readonly y: number;
  readonly xLast: number;
  /** What the steps before (x, y) would have added to the midpoint algorithm's p. */
  readonly gained: number;
}

/**
 * The parts of the first octant that have a mirror image in view. For a circle that is all in
 * view this is the textbook's one walk from (0, r).
 */
export function visibleStretches(circle: Circle, clip: Box): Stretch[] {
  const { r } = circle;
  if (encloses(clip, boxAround(circle, r, r))) return [stretch(r, 0, r)];

  const { xMin, xMax, yMin, yMax } = foldAbout(circle, clip);
  // The octant shows where its own pixel is in view, and where that pixel with x and y swapped is.
  const own = columns(r, xMin, xMax, yMin, yMax);
  const swapped = columns(r, yMin, yMax, xMin, xMax);
  if (!own || !swapped) {
    const only = own ?? swapped;
    return only ? [stretch(r, only.first, only.last)] : [];
  }
  const a = own.first <= swapped.first ? own : swapped;
  const b = a === own ? swapped : own;
  if (b.first <= a.last) return [stretch(r, a.first, Math.max(a.last, b.last))];
  return [stretch(r, a.first, a.last), stretch(r, b.first, b.last)];
}

/** The x values at which the octant may lie within the given limits, if any. */
function columns(
  r: number,
  xMin: number,
  xMax: number,
  yMin: number,
  yMax: number,
): { first: number; last: number } | undefined {
  const xAt = (y: number): number => Math.sqrt(Math.max(0, r * r - y * y));
  const first = Math.max(xMin, Math.floor(xAt(yMax + 0.5)));
  const last = Math.min(xMax, Math.ceil(xAt(Math.max(0, yMin - 0.5))));
  const diagonal = Math.floor(r * Math.SQRT1_2);
  if (first > last || first > diagonal + 1) return undefined;
  // The walk decides for itself how the octant ends, so never start beyond the diagonal.
  return { first: Math.min(first, Math.max(0, diagonal - 1)), last };
}

function stretch(r: number, x: number, xLast: number): Stretch {
  // Within the octant the walk always stands on the pixel nearest to the true circle.
  const y = Math.round(Math.sqrt(r * r - x * x));
  const p = (x + 1) * (x + 1) + y * y - y - r * r;
  // `| 0` changes no value here. It tells the JavaScript engine that the walk is in integers.
  return { x: x | 0, y: y | 0, xLast: xLast | 0, gained: (p - (1 - r)) | 0 };
}
