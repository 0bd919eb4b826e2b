import { isEmpty } from "../geometry.ts";
import {
  type Edge,
  edgesOf,
  type FillRule,
  fillWindow,
  type Polygon,
} from "../polygons/polygon.ts";
import type { Surface } from "../surface.ts";
import { plotSpans, SHARED_SPANS } from "./bulk-writer.ts";

/** An active edge that keeps the first pixel on or after its crossing, and steps with no loop. */
interface SteppedEdge {
  pixel: number;
  counter: number;
  readonly yMax: number;
  readonly dy: number;
  readonly winding: number;
  /** dx/dy as a whole part and a remainder. */
  readonly pixelStep: number;
  readonly counterStep: number;
}

/** Past this, a row on which many edges enter would make an insertion sort crawl. */
const MANY_EDGES = 64;

/** The scan-line fill of the rows in view. It allocates nothing for a row. */
export function tunedScanlineFill(surface: Surface, polygon: Polygon, rule: FillRule): void {
  const window = fillWindow(polygon, surface.clip);
  if (isEmpty(window)) return;
  const waiting = edgesOf(polygon)
    .filter((edge) => edge.yMax > window.yMin)
    .sort((a, b) => b.yMin - a.yMin);
  const active: SteppedEdge[] = [];
  const inBands = surface.spanWriter !== undefined;
  const insideBits = rule === "nonzero" ? -1 : 1;

  for (let y = window.yMin | 0, next = waiting.pop(); y <= window.yMax; ) {
    for (; next && next.yMin <= y; next = waiting.pop()) active.push(startAt(next, y));
    sortByPixel(active);
    // If the order of the writes cannot be seen, fill each pair of edges through a band of rows.
    const limit = Math.min(next ? next.yMin : Infinity, window.yMax + 1);
    const end = (inBands ? endOfBand(active, y, limit) : y + 1) | 0;

    // One pass fills the band, steps the edges, and drops those that end.
    let winding = 0;
    let left = active[0];
    let kept = 0;
    for (let i = 0; i < active.length; i++) {
      const edge = active[i];
      const wasInside = (winding & insideBits) !== 0;
      winding += edge.winding;
      if (!wasInside) left = edge;
      else if ((winding & insideBits) === 0) fillBetween(surface, left, edge, y, end);
      else stepThrough(edge, end - y, 0);
      if (edge.yMax > end) active[kept++] = edge;
    }
    while (active.length > kept) active.pop();
    y = end;
  }
}

function fillBetween(
  surface: Surface,
  left: SteppedEdge,
  right: SteppedEdge,
  from: number,
  end: number,
): void {
  if (end - from === 1) surface.span(left.pixel, right.pixel - 1, from);
  stepThrough(left, end - from, 0);
  stepThrough(right, end - from, 1);
  if (end - from > 1) plotSpans(surface, SHARED_SPANS.cover(from, end - from));
}

/** Moves an edge on by some rows. It leaves the first x of each row's span, or on side 1 the last. */
function stepThrough(edge: SteppedEdge, rows: number, side: 0 | 1): void {
  const { ends } = SHARED_SPANS;
  const { dy, pixelStep, counterStep } = edge;
  let { pixel, counter } = edge;
  for (let i = 0; i < rows; i++) {
    ends[(i << 1) | side] = pixel - side;
    // `over >> 31` is −1 if there is no carry, and otherwise 0.
    const over = (counter + counterStep - dy) | 0;
    pixel = (pixel + pixelStep + 1 + (over >> 31)) | 0;
    counter = (over + (dy & (over >> 31))) | 0;
  }
  edge.pixel = pixel;
  edge.counter = counter;
}

/** The first row after `y` on which an edge has ended, or two edges may have crossed. */
function endOfBand(active: readonly SteppedEdge[], y: number, limit: number): number {
  let end = limit;
  for (let i = 0; i < active.length; i++) {
    end = Math.min(end, active[i].yMax);
    if (i === 0) continue;
    // The true gap is less than a pixel smaller than this.
    const gap = active[i].pixel - active[i - 1].pixel;
    const closing = inverseSlope(active[i - 1]) - inverseSlope(active[i]);
    if (gap < 2) return y + 1;
    if (closing > 0) end = Math.min(end, y + 1 + Math.floor((gap - 2) / closing));
  }
  return end;
}

function inverseSlope({ pixelStep, counterStep, dy }: SteppedEdge): number {
  return pixelStep + counterStep / dy;
}

function startAt({ x, yMin, yMax, dx, dy, winding }: Edge, y: number): SteppedEdge {
  // Adding dy − 1 makes the division round up.
  const numerator = dx * (y - yMin) + dy - 1;
  const columns = Math.floor(numerator / dy);
  const pixelStep = Math.floor(dx / dy);
  return {
    pixel: (x + columns) | 0,
    counter: (numerator - columns * dy) | 0,
    yMax: yMax | 0,
    dy: dy | 0,
    winding,
    pixelStep: pixelStep | 0,
    counterStep: (dx - pixelStep * dy) | 0,
  };
}

/** An insertion sort, which has little to do: the order changes only where edges enter or cross. */
function sortByPixel(active: SteppedEdge[]): void {
  if (active.length > MANY_EDGES) {
    active.sort((a, b) => a.pixel - b.pixel);
    return;
  }
  for (let i = 1; i < active.length; i++) {
    const edge = active[i];
    for (let j = i; j > 0 && active[j - 1].pixel > edge.pixel; j--) {
      active[j] = active[j - 1];
      active[j - 1] = edge;
    }
  }
}
