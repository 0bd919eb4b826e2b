import { isEmpty } from "../geometry.ts";
import type { Box, Observer, Span, Surface } from "../surface.ts";
import { type ActiveEdge, activate, advance, byCrossing, firstPixel } from "./active-edge.ts";
import {
  type Edge,
  edgesOf,
  type FillRule,
  fillWindow,
  isInside,
  type Polygon,
} from "./polygon.ts";

/** One row: the edges from its bucket of the edge table, its active edges, and what it fills. */
export interface ScanlineStep {
  readonly kind: "scanline";
  readonly y: number;
  readonly entering: readonly Edge[];
  readonly active: readonly Readonly<ActiveEdge>[];
  readonly spans: readonly Span[];
}

/** Past this, a row on which many edges enter would make an insertion sort crawl. */
const MANY_EDGES = 64;

/** The scan-line fill, with a bucket-sorted edge table and an active edge table. */
export function scanlineFill(
  surface: Surface,
  polygon: Polygon,
  rule: FillRule,
  observe?: Observer<ScanlineStep>,
): void {
  const window = fillWindow(polygon, surface.clip);
  if (isEmpty(window)) return;
  const edgeTable = bucketByRow(edgesOf(polygon), window);
  const active: ActiveEdge[] = [];

  for (let bucket = 0, y = window.yMin | 0; bucket < edgeTable.length; bucket++, y++) {
    const entering = edgeTable[bucket];
    if (entering) for (const edge of entering) active.push(activate(edge, y));
    sortByCrossing(active);
    observe?.(describeRow(y, entering ?? [], active, rule));
    fillBetweenPairs(surface, y, active, rule);
    moveUpTo(y + 1, active);
  }
}

/** Each edge goes in the bucket of its lowest visible row, in order of x and then of slope. */
function bucketByRow(edges: Edge[], { yMin, yMax }: Box): (Edge[] | undefined)[] {
  const buckets: (Edge[] | undefined)[] = Array((yMax - yMin + 1) | 0);
  for (const edge of edges.sort((a, b) => a.x - b.x || a.dx / a.dy - b.dx / b.dy)) {
    if (edge.yMax <= yMin || edge.yMin > yMax) continue;
    const row = Math.max(edge.yMin, yMin) - yMin;
    buckets[row] ??= [];
    buckets[row].push(edge);
  }
  return buckets;
}

/**
 * Going right, a span opens where the winding number turns to inside, and closes where it leaves.
 * This is `forEachPair` written out, as it runs for every row of every polygon.
 */
function fillBetweenPairs(
  surface: Pick<Surface, "span">,
  y: number,
  active: readonly ActiveEdge[],
  rule: FillRule,
): void {
  let winding = 0;
  let left = 0;
  for (let i = 0; i < active.length; i++) {
    const x = firstPixel(active[i]);
    if (!isInside(winding, rule)) left = x;
    winding += active[i].winding;
    if (!isInside(winding, rule)) surface.span(left, x - 1, y);
  }
}

/** Drops the edges that end below row y, and steps the others up to it. */
function moveUpTo(y: number, active: ActiveEdge[]): void {
  let kept = 0;
  for (let i = 0; i < active.length; i++) {
    const edge = active[i];
    if (edge.yMax === y) continue;
    advance(edge);
    if (kept < i) active[kept] = edge;
    kept++;
  }
  if (kept < active.length) active.length = kept;
}

/** An insertion sort, which has little to do: the order changes only where edges enter or cross. */
function sortByCrossing(active: ActiveEdge[]): void {
  if (active.length > MANY_EDGES) {
    active.sort(byCrossing);
    return;
  }
  for (let i = 1; i < active.length; i++) {
    const edge = active[i];
    for (let j = i; j > 0 && byCrossing(active[j - 1], edge) > 0; j--) {
      active[j] = active[j - 1];
      active[j - 1] = edge;
    }
  }
}

function describeRow(
  y: number,
  entering: readonly Edge[],
  active: readonly ActiveEdge[],
  rule: FillRule,
): ScanlineStep {
  const spans: Span[] = [];
  const span = (from: number, to: number): void => {
    if (from <= to) spans.push({ from, to, y });
  };
  fillBetweenPairs({ span }, y, active, rule);
  return { kind: "scanline", y, entering, active: active.map((edge) => ({ ...edge })), spans };
}
