import type { Observer, Surface } from "../surface.ts";
import { crossesRow, crossingAt, edgesOf, fillWindow, type Polygon } from "./polygon.ts";

/** One row: the exact crossings, left to right. The parity flag flips at each. */
export interface ParityStep {
  readonly kind: "parity";
  readonly y: number;
  readonly crossings: readonly number[];
}

/** The parity fill: walk along each row with a flag that flips at every edge. Even-odd only. */
export function parityFill(
  surface: Surface,
  polygon: Polygon,
  observe?: Observer<ParityStep>,
): void {
  const edges = edgesOf(polygon);
  const window = fillWindow(polygon, surface.clip);
  for (let y = window.yMin; y <= window.yMax; y++) {
    const crossings = edges
      .filter((edge) => crossesRow(edge, y))
      .map((edge) => crossingAt(edge, y))
      .sort((a, b) => a - b);
    observe?.({ kind: "parity", y, crossings });

    let parity = false;
    let passed = 0;
    for (let x = window.xMin; x <= window.xMax; x++) {
      for (; passed < crossings.length && crossings[passed] <= x; passed++) parity = !parity;
      if (parity) surface.plot(x, y);
    }
  }
}
