import { isEmpty } from "../geometry.ts";
import { ScratchPlane } from "../scratch-plane.ts";
import type { Observer, Point, Surface } from "../surface.ts";
import { type Edge, edgesOf, fillWindow, forEachRow, type Polygon } from "./polygon.ts";

/** First each edge with the flags that it toggled, then each row with the flags left on it. */
export type EdgeFlagStep =
  | { readonly kind: "edge-flag"; readonly edge: Edge; readonly toggled: readonly Point[] }
  | { readonly kind: "flag-scan"; readonly y: number; readonly flags: readonly number[] };

/**
 * The edge flag fill: flag one pixel a row for each edge, then scan the rows, flipping "inside" at
 * each flag. Flags are toggled, so two edges in one pixel cancel. Even-odd only.
 */
export function edgeFlagFill(
  surface: Surface,
  polygon: Polygon,
  observe?: Observer<EdgeFlagStep>,
): void {
  const window = fillWindow(polygon, surface.clip);
  if (isEmpty(window)) return;
  // One more column holds the flags that close the rightmost spans.
  const flags = new ScratchPlane({ ...window, xMax: window.xMax + 1 });
  const { xMin, xMax } = flags.box;

  for (const edge of edgesOf(polygon)) {
    const toggled: Point[] = [];
    forEachRow(edge, window, (crossing, y) => {
      const x = Math.min(Math.max(crossing, xMin), xMax);
      flags.toggle(x, y);
      if (observe) toggled.push({ x, y });
    });
    observe?.({ kind: "edge-flag", edge, toggled });
  }

  for (let y = window.yMin; y <= window.yMax; y++) {
    observe?.({ kind: "flag-scan", y, flags: flagsOnRow(flags, y) });
    let inside = false;
    for (let x = xMin; x <= xMax; x++) {
      if (flags.has(x, y)) inside = !inside;
      if (inside) surface.plot(x, y);
    }
  }
}

function flagsOnRow(flags: ScratchPlane, y: number): number[] {
  const columns: number[] = [];
  for (let x = flags.box.xMin; x <= flags.box.xMax; x++) if (flags.has(x, y)) columns.push(x);
  return columns;
}
