import { boundsOf, contains } from "../geometry.ts";
import type { Point } from "../surface.ts";

/** Twice the area of triangle abc: positive if a, b, c turn left, and 0 if they are in line. */
export function signedArea2(a: Point, b: Point, c: Point): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

export function isOnSide(a: Point, b: Point, point: Point): boolean {
  return signedArea2(a, b, point) === 0 && contains(boundsOf([a, b]), point.x, point.y);
}

export function isOnBorder(polygon: readonly Point[], point: Point): boolean {
  return polygon.some((a, i) => isOnSide(a, polygon[(i + 1) % polygon.length], point));
}

/** Whether sides ab and cd cross or touch. */
export function sidesMeet(a: Point, b: Point, c: Point, d: Point): boolean {
  const cross =
    signedArea2(a, b, c) * signedArea2(a, b, d) < 0 &&
    signedArea2(c, d, a) * signedArea2(c, d, b) < 0;
  return cross || isOnSide(a, b, c) || isOnSide(a, b, d) || isOnSide(c, d, a) || isOnSide(c, d, b);
}
