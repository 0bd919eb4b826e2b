import { isEmpty } from "../geometry.ts";
import type { Observer, Surface } from "../surface.ts";
import {
  crossesRow,
  crossingAt,
  type Edge,
  edgesOf,
  type FillRule,
  fillWindow,
  forEachPair,
  type Polygon,
  pixelAtOrAfter,
} from "./polygon.ts";

/** A trapezoid between two edges, on the rows `bottom ≤ y < top`. */
export interface TrapezoidStep {
  readonly kind: "trapezoid";
  readonly bottom: number;
  readonly top: number;
  readonly left: Edge;
  readonly right: Edge;
}

/**
 * Trapezoid decomposition: cut the polygon into horizontal bands in which no edge starts, ends or
 * crosses another. Each band is then a row of trapezoids, which fill with no more sorting.
 */
export function trapezoidFill(
  surface: Surface,
  polygon: Polygon,
  rule: FillRule,
  observe?: Observer<TrapezoidStep>,
): void {
  const window = fillWindow(polygon, surface.clip);
  if (isEmpty(window)) return;
  const edges = edgesOf(polygon);
  const vertexRows = new Set(polygon.map(({ y }) => y));

  for (let bottom = window.yMin; bottom <= window.yMax; ) {
    const sides = edges
      .filter((edge) => crossesRow(edge, bottom))
      .sort((a, b) => crossingAt(a, bottom) - crossingAt(b, bottom) || a.dx / a.dy - b.dx / b.dy);
    let top = bottom + 1;
    while (top <= window.yMax && !vertexRows.has(top) && inOrder(sides, top)) top++;

    forEachPair(sides, rule, (left, right) => {
      observe?.({ kind: "trapezoid", bottom, top, left, right });
      for (let y = bottom; y < top; y++) {
        surface.span(pixelAtOrAfter(left, y), pixelAtOrAfter(right, y) - 1, y);
      }
    });
    bottom = top;
  }
}

function inOrder(sides: readonly Edge[], y: number): boolean {
  return sides.every((edge, i) => i === 0 || crossingAt(sides[i - 1], y) <= crossingAt(edge, y));
}
