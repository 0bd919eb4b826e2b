/** Bézier curves of any degree. The control points need not be on pixels. */
import { roundHalfUp } from "../geometry.ts";
import type { Observer, Point, Surface } from "../surface.ts";

/** The point of the curve at `t`, which is the end of chord `k`. It is not rounded. */
export interface BezierStep extends Point {
  readonly kind: "bezier";
  readonly k: number;
  readonly t: number;
}

/**
 * De Casteljau's triangle. Each row holds the points that are a part t of the way between
 * neighbours in the row before. The last row is one point: the curve at t.
 */
export function deCasteljau<P, T>(
  controls: readonly P[],
  t: T,
  along: (a: P, b: P, t: T) => P,
): (readonly P[])[] {
  const rows = [controls];
  for (let row = controls; row.length > 1; rows.push(row)) {
    const before = row;
    row = before.slice(1).map((point, i) => along(before[i], point, t));
  }
  return rows;
}

function along(a: Point, b: Point, t: number): Point {
  return { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) };
}

/** How far a chord may be from the curve, in pixels. */
const FLATNESS = 1 / 32;

/**
 * The curve as short chords: its first point, then the end of each chord. The two sides of de
 * Casteljau's triangle at t = ½ are the control points of the curve's two halves.
 */
export function flattenBezier(controls: readonly Point[]): BezierStep[] {
  const ends: BezierStep[] = [];
  const reach = ({ x, y }: Point, t: number): void => {
    ends.push({ kind: "bezier", k: ends.length, t, x, y });
  };
  const halve = (piece: readonly Point[], from: number, to: number): void => {
    if (isFlat(piece)) {
      reach(piece[piece.length - 1], to);
      return;
    }
    const rows = deCasteljau(piece, 0.5, along);
    const firstHalf = rows.map((row) => row[0]);
    const secondHalf = rows.map((row) => row[row.length - 1]).reverse();
    halve(firstHalf, from, (from + to) / 2);
    halve(secondHalf, (from + to) / 2, to);
  };
  reach(controls[0], 0);
  halve(controls, 0, 1);
  return ends;
}

/** Control points that are evenly spaced on the chord give the chord itself. */
function isFlat(piece: readonly Point[]): boolean {
  const degree = piece.length - 1;
  return !piece.some(({ x, y }, i) => {
    const even = along(piece[0], piece[degree], i / degree);
    return Math.hypot(x - even.x, y - even.y) > FLATNESS;
  });
}

/**
 * Wherever the curve crosses a row or a column of pixel centres, the nearest pixel is written.
 * Two crossings in turn are on one square of four pixels, so there is never a gap.
 */
export function bezierCurve(
  surface: Surface,
  controls: readonly Point[],
  observe?: Observer<BezierStep>,
): void {
  const written = new Set<number>();
  const plotNearest = (point: Point): void => {
    const [x, y] = [roundHalfUp(point.x), roundHalfUp(point.y)];
    // A curve may cross itself, and under xor a second write would undo the first.
    const key = y * 2 ** 24 + x;
    if (!written.has(key)) surface.plot(x, y);
    written.add(key);
  };

  let from = controls[0];
  for (const to of flattenBezier(controls)) {
    observe?.(to);
    const crossings = [...wholeValues(from.x, to.x), ...wholeValues(from.y, to.y)];
    for (const part of crossings.sort((a, b) => a - b)) plotNearest(along(from, to, part));
    if (to.t === 0 || to.t === 1) plotNearest(to);
    from = to;
  }
}

/** The parts of the way from `start` to `end` at which the value is a whole number. */
function* wholeValues(start: number, end: number): Generator<number> {
  if (start === end) return;
  for (let whole = Math.ceil(Math.min(start, end)); whole <= Math.max(start, end); whole++) {
    yield (whole - start) / (end - start);
  }
}
