import type { Box } from "../surface.ts";
import { type Line, visibleSteps } from "./line.ts";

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
  const dx = Math.abs(x1 - x0) | 0;
  const dy = Math.abs(y1 - y0) | 0;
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

/** Where a walk stands after `first` steps. For a line that starts in view, `first` is 0. */
export interface Entry {
  readonly first: number;
  readonly last: number;
  readonly x: number;
  readonly y: number;
  /** What the steps so far have added to Bresenham's p. */
  readonly gained: number;
}

/** Leaps over the steps before a line comes into view, to just where walking them would end. */
export function enter(line: Line, octant: Octant, clip: Box): Entry {
  const { first, last } = visibleSteps(line, clip);
  const { major, minor } = octant;
  const diagonals = major === 0 ? 0 : Math.floor((2 * minor * first + major) / (2 * major));
  const straights = first - diagonals;
  // `| 0` changes no value here. It tells the JavaScript engine that the walk is in integers.
  return {
    first: first | 0,
    last: last | 0,
    x: (line.x0 + straights * octant.straightX + diagonals * octant.diagonalX) | 0,
    y: (line.y0 + straights * octant.straightY + diagonals * octant.diagonalY) | 0,
    gained: (2 * minor * first - 2 * major * diagonals) | 0,
  };
}
