import Fraction from "fraction.js";
import type { Observer } from "../surface.ts";
import { type ClipWindow, pointAlong, type Segment, type WindowEdge } from "./window.ts";

/** One edge of the window, and the two parameters after it. */
export interface LiangBarskyStep {
  readonly kind: "liang-barsky";
  readonly k: number;
  readonly edge: WindowEdge;
  readonly p: Fraction;
  readonly q: Fraction;
  /** q / p. A line that is parallel to the edge has none. */
  readonly r: Fraction | undefined;
  readonly t1: Fraction;
  readonly t2: Fraction;
}

/**
 * The Liang-Barsky line clipper. The point a + t(b - a) is inside an edge where t·p ≤ q. The line
 * enters the window at t1, the last of its entries, and leaves at t2, the first of its exits.
 */
export function liangBarsky(
  [a, b]: Segment,
  window: ClipWindow,
  observe?: Observer<LiangBarskyStep>,
): Segment | undefined {
  const [dx, dy] = [b.x.sub(a.x), b.y.sub(a.y)];
  const edges = [
    { edge: "left", p: dx.neg(), q: a.x.sub(window.xMin) },
    { edge: "right", p: dx, q: window.xMax.sub(a.x) },
    { edge: "bottom", p: dy.neg(), q: a.y.sub(window.yMin) },
    { edge: "top", p: dy, q: window.yMax.sub(a.y) },
  ] as const;

  let t1 = new Fraction(0);
  let t2 = new Fraction(1);
  let parallelOutside = false;
  for (const [k, { edge, p, q }] of edges.entries()) {
    const r = p.equals(0) ? undefined : q.div(p);
    if (r === undefined) parallelOutside ||= q.lt(0);
    else if (p.lt(0) && r.gt(t1)) t1 = r;
    else if (p.gt(0) && r.lt(t2)) t2 = r;
    observe?.({ kind: "liang-barsky", k, edge, p, q, r, t1, t2 });
  }
  if (parallelOutside || t1.gt(t2)) return undefined;
  return [pointAlong(a, b, t1), pointAlong(a, b, t2)];
}
