import { isEmpty } from "../geometry.ts";
import {
  type Edge,
  edgesOf,
  type FillRule,
  fillWindow,
  type Polygon,
} from "../polygons/polygon.ts";
import type { Surface } from "../surface.ts";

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
  const insideBits = rule === "nonzero" ? -1 : 1;

  for (let y = window.yMin | 0, next = waiting.pop(); y <= window.yMax; y++) {
    for (; next && next.yMin <= y; next = waiting.pop()) active.push(startAt(next, y));
    sortByPixel(active);

    // One pass fills the row, drops the edges that end, and steps the others.
    let winding = 0;
    let left = 0;
    let kept = 0;
    for (let i = 0; i < active.length; i++) {
      const edge = active[i];
      if ((winding & insideBits) === 0) left = edge.pixel;
      winding += edge.winding;
      if ((winding & insideBits) === 0) surface.span(left, edge.pixel - 1, y);
      if (edge.yMax === y + 1) continue;

      const counter = edge.counter + edge.counterStep;
      const carry = +(counter >= edge.dy);
      edge.pixel += edge.pixelStep + carry;
      edge.counter = counter - carry * edge.dy;
      if (kept < i) active[kept] = edge;
      kept++;
    }
    if (kept < active.length) active.length = kept;
  }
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
