import { isEmpty } from "../geometry.ts";
import type { Observer, Span, Surface } from "../surface.ts";
import { type ActiveEdge, activate, advance, byCrossing, firstPixel } from "./active-edge.ts";
import {
  type Edge,
  edgesOf,
  type FillRule,
  fillWindow,
  forEachPair,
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

/** The scan-line fill, with a bucket-sorted edge table and an active edge table. */
export function scanlineFill(
  surface: Surface,
  polygon: Polygon,
  rule: FillRule,
  observe?: Observer<ScanlineStep>,
): void {
  const window = fillWindow(polygon, surface.clip);
  if (isEmpty(window)) return;
  const edgeTable = bucketByRow(edgesOf(polygon), window.yMin);
  let active: ActiveEdge[] = [];
  let y = window.yMin;
  const fill = (left: ActiveEdge, right: ActiveEdge): void =>
    surface.span(firstPixel(left), firstPixel(right) - 1, y);

  for (; y <= window.yMax; y++) {
    if (active.some((edge) => edge.yMax === y)) active = active.filter((edge) => edge.yMax > y);
    const entering = edgeTable.get(y);
    if (entering) for (const edge of entering) active.push(activate(edge, y));
    // The order holds from row to row, except where edges enter or cross.
    if (!isSorted(active)) active.sort(byCrossing);

    observe?.(describeRow(y, entering ?? [], active, rule));
    forEachPair(active, rule, fill);
    for (const edge of active) advance(edge);
  }
}

/** Each edge goes in the bucket of its lowest visible row, in order of x and then of slope. */
function bucketByRow(edges: Edge[], lowestRow: number): Map<number, Edge[]> {
  const buckets = new Map<number, Edge[]>();
  for (const edge of edges.sort((a, b) => a.x - b.x || a.dx / a.dy - b.dx / b.dy)) {
    if (edge.yMax <= lowestRow) continue;
    const row = Math.max(edge.yMin, lowestRow);
    const bucket = buckets.get(row);
    if (bucket) bucket.push(edge);
    else buckets.set(row, [edge]);
  }
  return buckets;
}

function isSorted(active: readonly ActiveEdge[]): boolean {
  for (let i = 1; i < active.length; i++) {
    if (byCrossing(active[i - 1], active[i]) > 0) return false;
  }
  return true;
}

function describeRow(
  y: number,
  entering: readonly Edge[],
  active: readonly ActiveEdge[],
  rule: FillRule,
): ScanlineStep {
  const spans: Span[] = [];
  forEachPair(active, rule, (left, right) => {
    const span = { from: firstPixel(left), to: firstPixel(right) - 1, y };
    if (span.from <= span.to) spans.push(span);
  });
  return { kind: "scanline", y, entering, active: active.map((edge) => ({ ...edge })), spans };
}
