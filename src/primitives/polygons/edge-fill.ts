import { isEmpty } from "../geometry.ts";
import { ScratchPlane } from "../scratch-plane.ts";
import type { Observer, Span, Surface } from "../surface.ts";
import { type Edge, edgesOf, fillWindow, forEachRow, type Polygon } from "./polygon.ts";

/** One edge, and the spans of the scratch plane that it complemented. */
export interface EdgeFillStep {
  readonly kind: "edge";
  readonly edge: Edge;
  readonly complemented: readonly Span[];
}

/**
 * The edge fill: for each edge, in any order, complement every pixel to its right. The pixels
 * inside are complemented an odd number of times, and stay set. Even-odd only.
 */
export function edgeFill(
  surface: Surface,
  polygon: Polygon,
  observe?: Observer<EdgeFillStep>,
): void {
  const window = fillWindow(polygon, surface.clip);
  if (isEmpty(window)) return;
  const scratch = new ScratchPlane(window);

  for (const edge of edgesOf(polygon)) {
    const complemented: Span[] = [];
    forEachRow(edge, window, (x, y) => {
      scratch.complement(x, window.xMax, y);
      if (observe && x <= window.xMax) complemented.push({ from: x, to: window.xMax, y });
    });
    observe?.({ kind: "edge", edge, complemented });
  }
  scratch.copyTo(surface);
}
