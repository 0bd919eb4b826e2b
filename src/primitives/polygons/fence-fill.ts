import { boundsOf, isEmpty } from "../geometry.ts";
import { ScratchPlane } from "../scratch-plane.ts";
import type { Observer, Span, Surface } from "../surface.ts";
import { type Edge, edgesOf, fillWindow, forEachRow, type Polygon } from "./polygon.ts";

/** One edge, and the spans between it and the fence that it complemented. */
export interface FenceFillStep {
  readonly kind: "fence";
  readonly fence: number;
  readonly edge: Edge;
  readonly complemented: readonly Span[];
}

/**
 * The fence fill: an edge fill that complements only between each edge and an upright fence
 * through the polygon, and so touches fewer pixels. Even-odd only.
 */
export function fenceFill(
  surface: Surface,
  polygon: Polygon,
  observe?: Observer<FenceFillStep>,
): void {
  const window = fillWindow(polygon, surface.clip);
  if (isEmpty(window)) return;
  const scratch = new ScratchPlane(window);
  const fence = middleVertexX(polygon);

  for (const edge of edgesOf(polygon)) {
    const complemented: Span[] = [];
    forEachRow(edge, window, (x, y) => {
      const from = Math.min(x, fence);
      const to = Math.max(x, fence) - 1;
      scratch.complement(from, to, y);
      if (observe && from <= to) complemented.push({ from, to, y });
    });
    observe?.({ kind: "fence", fence, edge, complemented });
  }
  scratch.copyTo(surface);
}

/** Any fence gives the same pixels. One through the most central vertex saves the most work. */
function middleVertexX(polygon: Polygon): number {
  const { xMin, xMax } = boundsOf(polygon);
  const offCenter = (x: number): number => Math.abs(2 * x - xMin - xMax);
  return polygon.reduce((best, { x }) => (offCenter(x) < offCenter(best) ? x : best), xMin);
}
