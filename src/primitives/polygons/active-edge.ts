import type { Edge } from "./polygon.ts";

/**
 * An edge that is being followed up the rows in whole numbers. It crosses the current row at
 * exactly x + counter/dy, with 0 ≤ counter < dy.
 */
export interface ActiveEdge extends Omit<Edge, "x"> {
  x: number;
  counter: number;
}

/** Starts to follow an edge at its lowest row. */
export function activate(edge: Edge): ActiveEdge {
  return { ...edge, counter: 0 };
}

/** Moves up one row, which adds 1/m = dx/dy to the crossing. */
export function advance(edge: ActiveEdge): void {
  edge.counter += edge.dx;
  while (edge.counter >= edge.dy) {
    edge.x++;
    edge.counter -= edge.dy;
  }
  while (edge.counter < 0) {
    edge.x--;
    edge.counter += edge.dy;
  }
}

/** The first pixel on or to the right of the crossing. */
export function firstPixel(edge: ActiveEdge): number {
  return edge.counter === 0 ? edge.x : edge.x + 1;
}

export function byCrossing(a: ActiveEdge, b: ActiveEdge): number {
  return a.x - b.x || a.counter / a.dy - b.counter / b.dy;
}
