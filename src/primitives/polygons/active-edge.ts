import type { Edge } from "./polygon.ts";

/**
 * An edge that is being followed up the rows in whole numbers. It crosses the current row at
 * exactly x + counter/dy, with 0 ≤ counter < dy.
 */
export interface ActiveEdge {
  x: number;
  counter: number;
  readonly side: number;
  readonly yMax: number;
  readonly dx: number;
  readonly dy: number;
  readonly winding: number;
  /** dx/dy as a whole part and a remainder. */
  readonly xStep: number;
  readonly counterStep: number;
}

/** Starts to follow an edge at row y, which is its lowest unless that is off the screen. */
export function activate(edge: Edge, y: number): ActiveEdge {
  const { side, yMax, dx, dy, winding } = edge;
  const travelled = dx * (y - edge.yMin);
  const columns = Math.floor(travelled / dy);
  const xStep = Math.floor(dx / dy);
  // `| 0` changes no value here. It has the JavaScript engine store integers, not floats.
  return {
    x: (edge.x + columns) | 0,
    counter: (travelled - columns * dy) | 0,
    side,
    yMax: yMax | 0,
    dx,
    dy: dy | 0,
    winding,
    xStep: xStep | 0,
    counterStep: (dx - xStep * dy) | 0,
  };
}

/** Moves up one row. When the counter overflows, x takes the carry. */
export function advance(edge: ActiveEdge): void {
  const counter = edge.counter + edge.counterStep;
  const carry = +(counter >= edge.dy);
  edge.x += edge.xStep + carry;
  edge.counter = counter - carry * edge.dy;
}

/** The first pixel on or to the right of the crossing. */
export function firstPixel(edge: ActiveEdge): number {
  return edge.counter === 0 ? edge.x : edge.x + 1;
}

export function byCrossing(a: ActiveEdge, b: ActiveEdge): number {
  return a.x - b.x || a.counter * b.dy - b.counter * a.dy;
}
