import { type Circle, foldAbout } from "../curves/curve.ts";
import type { Box, Surface } from "../surface.ts";
import { emptyQuadrant, plotQuadrant, type Quadrant } from "./bulk-writer.ts";

/** Values of x in the first octant, from the centre, both ends included. */
interface Columns {
  readonly first: number;
  readonly last: number;
}

/** The pixels of the midpoint circle, and of Bresenham's. */
export function tunedCircle(surface: Surface, circle: Circle): void {
  plotQuadrant(surface, circle, circleQuadrant(circle, surface.clip));
}

/** It is walked only where it is in view. Each step of the octant gives a pixel and its mirror. */
export function circleQuadrant(circle: Circle, clip: Box): Quadrant {
  const { r } = circle;
  const quadrant = emptyQuadrant();
  const { pixels } = quadrant;
  const parts = visibleColumns(circle, clip);
  let length = 0;
  for (let i = 0; i < parts.length; i++) {
    const last = parts[i].last | 0;
    let x = parts[i].first | 0;
    // Within the octant the walk always stands on the pixel nearest to the true circle.
    let y = Math.round(Math.sqrt(r * r - x * x)) | 0;
    let p = ((x + 1) * (x + 1) + y * y - y - r * r) | 0;
    while (x <= y && x <= last) {
      pixels[length++] = (x << 16) | y;
      if (x < y) pixels[length++] = (y << 16) | x;
      // All ones if p ≥ 0. A mask is quicker than a branch that the computer cannot predict.
      const stepsDown = ~(p >> 31);
      x = (x + 1) | 0;
      y = (y + stepsDown) | 0;
      p = (p + (x << 1) + 1 - ((y << 1) & stepsDown)) | 0;
    }
  }
  quadrant.length = length;
  return quadrant;
}

/** The parts of the first octant that have a mirror image in view, from left to right. */
export function visibleColumns(circle: Circle, clip: Box): Columns[] {
  const { r } = circle;
  const { xMin, xMax, yMin, yMax } = foldAbout(circle, clip);
  if (xMin === 0 && yMin === 0 && xMax >= r && yMax >= r) return [{ first: 0, last: r }];

  // The octant shows where its own pixel is in view, and where that pixel with x and y swapped is.
  const own = columnsWithin(r, xMin, xMax, yMin, yMax);
  const swapped = columnsWithin(r, yMin, yMax, xMin, xMax);
  if (!own || !swapped) {
    const only = own ?? swapped;
    return only ? [only] : [];
  }
  const a = own.first <= swapped.first ? own : swapped;
  const b = a === own ? swapped : own;
  return b.first <= a.last ? [{ first: a.first, last: Math.max(a.last, b.last) }] : [a, b];
}

/** The x values at which the octant may lie within the given limits, if any. */
function columnsWithin(
  r: number,
  xMin: number,
  xMax: number,
  yMin: number,
  yMax: number,
): Columns | undefined {
  const xAt = (y: number): number => Math.sqrt(Math.max(0, r * r - y * y));
  const first = Math.max(xMin, Math.floor(xAt(yMax + 0.5)));
  const last = Math.min(xMax, Math.ceil(xAt(Math.max(0, yMin - 0.5))));
  const diagonal = Math.floor(r * Math.SQRT1_2);
  if (first > last || first > diagonal + 1) return undefined;
  // The walk decides for itself how the octant ends, so never start beyond the diagonal.
  return { first: Math.min(first, Math.max(0, diagonal - 1)), last };
}
