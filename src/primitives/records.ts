/**
 * The small records that every shape makes. They are classes only for speed. A JavaScript engine
 * gives all plain `{ x, y }` objects one layout. Once any of them anywhere has held a fraction, it
 * stores them all as floats, and makes them many times more slowly.
 */
import type { Box, Point } from "./surface.ts";

/** A point whose x and y are whole numbers. */
export class Pixel implements Point {
  readonly x: number;
  readonly y: number;

  constructor(x: number, y: number) {
    this.x = x | 0;
    this.y = y | 0;
  }
}

export class Bounds implements Box {
  readonly xMin: number;
  readonly yMin: number;
  readonly xMax: number;
  readonly yMax: number;

  constructor(xMin: number, yMin: number, xMax: number, yMax: number) {
    this.xMin = xMin;
    this.yMin = yMin;
    this.xMax = xMax;
    this.yMax = yMax;
  }
}

export class PixelLine {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;

  constructor(x0: number, y0: number, x1: number, y1: number) {
    this.x0 = x0 | 0;
    this.y0 = y0 | 0;
    this.x1 = x1 | 0;
    this.y1 = y1 | 0;
  }
}
