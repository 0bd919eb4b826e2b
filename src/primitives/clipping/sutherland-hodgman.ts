import type Fraction from "fraction.js";
import type { Observer } from "../surface.ts";
import {
  type ClipWindow,
  coincide,
  crossProduct,
  type FractionPoint,
  pointAlong,
} from "./window.ts";

/** One edge of a convex window, as a line without ends. */
export interface Boundary {
  readonly name: string;
  /** In proportion to the distance from the line: positive inside, and negative outside. */
  depth(point: FractionPoint): Fraction;
}

/** One side of the polygon, against one edge of the window. */
export interface SutherlandHodgmanStep {
  readonly kind: "sutherland-hodgman";
  readonly edge: string;
  readonly from: FractionPoint;
  readonly to: FractionPoint;
  readonly fromInside: boolean;
  readonly toInside: boolean;
  readonly output: readonly FractionPoint[];
}

/** The Sutherland-Hodgman polygon clipper. Each edge's output is the next edge's input. */
export function sutherlandHodgman(
  polygon: readonly FractionPoint[],
  boundaries: readonly Boundary[],
  observe?: Observer<SutherlandHodgmanStep>,
): readonly FractionPoint[] {
  return boundaries.reduce((input, boundary) => clipToEdge(input, boundary, observe), polygon);
}

export function clipToEdge(
  polygon: readonly FractionPoint[],
  { name, depth }: Boundary,
  observe?: Observer<SutherlandHodgmanStep>,
): readonly FractionPoint[] {
  const vertices = polygon.flatMap((from, i) => {
    const to = polygon[(i + 1) % polygon.length];
    const [fromDepth, toDepth] = [depth(from), depth(to)];
    const [fromInside, toInside] = [fromDepth.gte(0), toDepth.gte(0)];
    const output: FractionPoint[] = [];
    if (fromInside !== toInside) {
      output.push(pointAlong(from, to, fromDepth.div(fromDepth.sub(toDepth))));
    }
    if (toInside) output.push(to);
    observe?.({ kind: "sutherland-hodgman", edge: name, from, to, fromInside, toInside, output });
    return output;
  });
  return withoutRepeats(vertices);
}

/** A vertex on the edge is also a crossing, and so comes out twice. */
export function withoutRepeats(polygon: readonly FractionPoint[]): FractionPoint[] {
  const kept = polygon.filter((vertex, i) => i === 0 || !coincide(vertex, polygon[i - 1]));
  return kept.length > 1 && coincide(kept[0], kept[kept.length - 1]) ? kept.slice(0, -1) : kept;
}

export function rectangleBoundaries({ xMin, yMin, xMax, yMax }: ClipWindow): Boundary[] {
  return [
    { name: "left", depth: ({ x }) => x.sub(xMin) },
    { name: "right", depth: ({ x }) => xMax.sub(x) },
    { name: "bottom", depth: ({ y }) => y.sub(yMin) },
    { name: "top", depth: ({ y }) => yMax.sub(y) },
  ];
}

/** The edges W1, W2… of a window that goes round either way; undefined if it is not convex. */
export function convexBoundaries(corners: readonly FractionPoint[]): Boundary[] | undefined {
  for (const direction of [1, -1]) {
    const boundaries = corners.map((from, i): Boundary => {
      const to = corners[(i + 1) % corners.length];
      return { name: `W${i + 1}`, depth: (point) => crossProduct(from, to, point).mul(direction) };
    });
    if (boundaries.every(({ depth }) => corners.every((corner) => depth(corner).gte(0)))) {
      return boundaries;
    }
  }
  return undefined;
}
