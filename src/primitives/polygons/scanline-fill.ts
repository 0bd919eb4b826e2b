import { boundsOf } from "../geometry.ts";
import type { Observer, Span, Surface } from "../surface.ts";
import { type ActiveEdge, activate, advance, byCrossing, firstPixel } from "./active-edge.ts";
import { type Edge, edgesOf, type FillRule, forEachPair, type Polygon } from "./polygon.ts";

/** One row: the edges from its bucket of the edge table, its active edges, and what it fills. */
export interface ScanlineStep {
  readonly kind: "scanline";
  readonly y: number;
  readonly entering: readonly Edge[];
  readonly active: readonly Readonly<ActiveEdge>[];
  readonly spans: readonly Span[];
}

/** The scan-line fill, with an edge table (ET) and an active edge table (AET). */
export function scanlineFill(
  surface: Surface,
  polygon: Polygon,
  rule: FillRule,
  observe?: Observer<ScanlineStep>,
): void {
  const { xMin, xMax, yMin, yMax } = boundsOf(polygon);
  if (xMin === xMax) return;
  const edgeTable = edgeTableOf(polygon);
  let active: ActiveEdge[] = [];

  for (let y = yMin; y < yMax; y++) {
    // 1. Drop the edges that end at this row, and take those that start here from the ET.
    const entering = edgeTable.get(y) ?? [];
    active = active.filter((edge) => edge.yMax > y).concat(entering.map(activate));

    // 2. Sort the AET by x.
    active.sort(byCrossing);

    // 3. Fill between pairs of crossings.
    const spans: Span[] = [];
    forEachPair(active, rule, (left, right) => {
      const from = firstPixel(left);
      const to = firstPixel(right) - 1;
      if (from <= to) spans.push({ from, to, y });
    });
    observe?.({ kind: "scanline", y, entering, active: active.map((e) => ({ ...e })), spans });
    for (const { from, to } of spans) surface.span(from, to, y);

    // 4. Add 1/m to each x, for the next row.
    for (const edge of active) advance(edge);
  }
}

/** Each edge goes in the bucket of its lowest row, in order of x and then of slope. */
function edgeTableOf(polygon: Polygon): Map<number, Edge[]> {
  const buckets = new Map<number, Edge[]>();
  for (const edge of edgesOf(polygon).sort((a, b) => a.x - b.x || a.dx / a.dy - b.dx / b.dy)) {
    if (!buckets.has(edge.yMin)) buckets.set(edge.yMin, []);
    buckets.get(edge.yMin)?.push(edge);
  }
  return buckets;
}
