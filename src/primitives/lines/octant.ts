import type { Line } from "./line.ts";

/**
 * Textbooks derive the decision algorithms for slopes from 0 to 1. Any other line is that one
 * mirrored: it takes `major` steps, `minor` of them diagonal and the rest straight.
 */
export interface Octant {
  readonly major: number;
  readonly minor: number;
  readonly straightX: number;
  readonly straightY: number;
  readonly diagonalX: number;
  readonly diagonalY: number;
}

export function octantOf({ x0, y0, x1, y1 }: Line): Octant {
  const dx = Math.abs(x1 - x0);
  const dy = Math.abs(y1 - y0);
  const diagonalX = x1 < x0 ? -1 : 1;
  const diagonalY = y1 < y0 ? -1 : 1;
  return {
    major: Math.max(dx, dy),
    minor: Math.min(dx, dy),
    straightX: dy > dx ? 0 : diagonalX,
    straightY: dy > dx ? diagonalY : 0,
    diagonalX,
    diagonalY,
  };
}
