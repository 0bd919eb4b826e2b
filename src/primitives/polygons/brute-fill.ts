import type { Observer, Surface } from "../surface.ts";
import {
  crossesRow,
  crossingAt,
  type Edge,
  edgesOf,
  type FillRule,
  fillWindow,
  isInside,
  type Polygon,
} from "./polygon.ts";

/** One row of the bounding box: the winding number of each pixel, starting at x = `from`. */
export interface BruteFillStep {
  readonly kind: "brute";
  readonly y: number;
  readonly from: number;
  readonly windings: readonly number[];
}

/** Brute force: an inside test on every pixel of the bounding box. */
export function bruteFill(
  surface: Surface,
  polygon: Polygon,
  rule: FillRule,
  observe?: Observer<BruteFillStep>,
): void {
  const edges = edgesOf(polygon);
  const window = fillWindow(polygon, surface.clip);
  for (let y = window.yMin; y <= window.yMax; y++) {
    const windings: number[] = [];
    for (let x = window.xMin; x <= window.xMax; x++) windings.push(windingAt(edges, x, y));
    observe?.({ kind: "brute", y, from: window.xMin, windings });
    windings.forEach((winding, i) => {
      if (isInside(winding, rule)) surface.plot(window.xMin + i, y);
    });
  }
}

/** Adds up the edges that a ray from (x, y) to the right crosses. */
function windingAt(edges: readonly Edge[], x: number, y: number): number {
  let winding = 0;
  for (const edge of edges) {
    if (crossesRow(edge, y) && crossingAt(edge, y) > x) winding += edge.winding;
  }
  return winding;
}
