import type { Ellipse } from "./curve.ts";

/** Below this, doubles hold every quarter exactly. */
const EXACT_QUARTERS = 2 ** 50;

/**
 * f(x, y) = ry²x² + rx²y² − rx²ry², for whole and half x and y from the centre: negative inside
 * the ellipse and positive outside. Its terms can pass 2^53, but near the curve they cancel to a
 * value that a double holds exactly.
 */
export function ellipseFunction({ rx, ry }: Ellipse, x: number, y: number): number {
  const terms = (ry * x) ** 2 + (rx * y) ** 2;
  if (terms + (rx * ry) ** 2 < EXACT_QUARTERS) return terms - (rx * ry) ** 2;
  const square = (value: number): bigint => BigInt(value) ** 2n;
  return Number(square(2 * ry * x) + square(2 * rx * y) - square(2 * rx * ry)) / 4;
}
