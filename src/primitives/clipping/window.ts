/** What the clippers share. They work in fractions, so no cut is ever rounded. */
import Fraction from "fraction.js";
import type { Box, Point } from "../surface.ts";

export interface FractionPoint {
  readonly x: Fraction;
  readonly y: Fraction;
}

export type Segment = readonly [FractionPoint, FractionPoint];

/** An upright window. Its border counts as inside. */
export type ClipWindow = Readonly<Record<keyof Box, Fraction>>;

export type WindowEdge = "left" | "right" | "bottom" | "top";

export function fractionPoint({ x, y }: Point): FractionPoint {
  return { x: toFraction(x), y: toFraction(y) };
}

export function clipWindow({ xMin, yMin, xMax, yMax }: Box): ClipWindow {
  const [low, high] = [fractionPoint({ x: xMin, y: yMin }), fractionPoint({ x: xMax, y: yMax })];
  return { xMin: low.x, yMin: low.y, xMax: high.x, yMax: high.y };
}

/** To nine decimals. Fraction's own search for the simplest fraction is too slow for drawing. */
function toFraction(value: number): Fraction {
  if (Number.isInteger(value)) return new Fraction(value);
  return new Fraction(BigInt(Math.round(value * 1e9)), 1_000_000_000n);
}

export function plainPoint({ x, y }: FractionPoint): Point {
  return { x: x.valueOf(), y: y.valueOf() };
}

export function coincide(a: FractionPoint, b: FractionPoint): boolean {
  return a.x.equals(b.x) && a.y.equals(b.y);
}

/** The point a + t(b - a). */
export function pointAlong(a: FractionPoint, b: FractionPoint, t: Fraction): FractionPoint {
  return { x: a.x.add(t.mul(b.x.sub(a.x))), y: a.y.add(t.mul(b.y.sub(a.y))) };
}

/** Positive if `point` is to the left of the way from `a` to `b`, and 0 if it is on that line. */
export function crossProduct(a: FractionPoint, b: FractionPoint, point: FractionPoint): Fraction {
  const [dx, dy] = [b.x.sub(a.x), b.y.sub(a.y)];
  return dx.mul(point.y.sub(a.y)).sub(dy.mul(point.x.sub(a.x)));
}
