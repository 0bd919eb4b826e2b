import { boundsOf, intersect } from "../geometry.ts";
import { Bounds } from "../records.ts";
import type { Box, Point } from "../surface.ts";

export type Polygon = readonly Point[];

export type FillRule = "even-odd" | "nonzero";

/** A side that is not horizontal, described from its lower end. */
export interface Edge {
  /** The side from vertex `side` to the next. */
  readonly side: number;
  /** x at the lower end. */
  readonly x: number;
  readonly yMin: number;
  readonly yMax: number;
  /** The inverse slope 1/m is dx/dy, and dy is positive. */
  readonly dx: number;
  readonly dy: number;
  /** 1 if the polygon runs up this side, −1 if down. */
  readonly winding: 1 | -1;
}

/** Horizontal sides cross no row, so they are left out. */
export function edgesOf(polygon: Polygon): Edge[] {
  const edges: Edge[] = [];
  polygon.forEach((from, side) => {
    const to = polygon[(side + 1) % polygon.length];
    if (from.y === to.y) return;
    const winding = from.y < to.y ? 1 : -1;
    const low = winding === 1 ? from : to;
    const high = winding === 1 ? to : from;
    const [dx, dy] = [high.x - low.x, high.y - low.y];
    edges.push({ side, x: low.x, yMin: low.y, yMax: high.y, dx, dy, winding });
  });
  return edges;
}

/** Leaving out the top row counts a vertex once, twice or not at all, just as it should be. */
export function crossesRow(edge: Edge, y: number): boolean {
  return edge.yMin <= y && y < edge.yMax;
}

/** Where an edge crosses row y. One division, so whole and equal crossings come out exactly so. */
export function crossingAt(edge: Edge, y: number): number {
  return (edge.x * edge.dy + edge.dx * (y - edge.yMin)) / edge.dy;
}

/** The first pixel on or to the right of the edge: pixel x is inside when left ≤ x < right. */
export function pixelAtOrAfter(edge: Edge, y: number): number {
  return Math.ceil(crossingAt(edge, y));
}

export function isInside(winding: number, rule: FillRule): boolean {
  return rule === "nonzero" ? winding !== 0 : (winding & 1) === 1;
}

/** Calls `visit` with the two edges of each inside span of a row, given its edges in order. */
export function forEachPair<E extends { readonly winding: number }>(
  edges: readonly E[],
  rule: FillRule,
  visit: (left: E, right: E) => void,
): void {
  let winding = 0;
  let left = edges[0];
  for (const edge of edges) {
    if (!isInside(winding, rule)) left = edge;
    winding += edge.winding;
    if (!isInside(winding, rule)) visit(left, edge);
  }
}

/** The visible pixels that the interior could hold. The top row and right column never are. */
export function fillWindow(polygon: Polygon, clip: Box): Box {
  const { xMin, yMin, xMax, yMax } = boundsOf(polygon);
  return intersect(new Bounds(xMin, yMin, xMax - 1, yMax - 1), clip);
}

/** Calls `visit` with the first pixel on or after an edge, on each row of the window it crosses. */
export function forEachRow(edge: Edge, window: Box, visit: (x: number, y: number) => void): void {
  const last = Math.min(edge.yMax - 1, window.yMax);
  for (let y = Math.max(edge.yMin, window.yMin); y <= last; y++) visit(pixelAtOrAfter(edge, y), y);
}
