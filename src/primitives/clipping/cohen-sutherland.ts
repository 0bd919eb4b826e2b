import type { Observer } from "../surface.ts";
import type { ClipWindow, FractionPoint, Segment, WindowEdge } from "./window.ts";

/** An outcode has a bit set for each edge that the point is beyond. */
export const OUTCODE_BITS = { top: 0b1000, bottom: 0b0100, right: 0b0010, left: 0b0001 };

export const TOP_BOTTOM_RIGHT_LEFT: readonly WindowEdge[] = ["top", "bottom", "right", "left"];

/** One pass: the ends as they stand, their outcodes, and what is done about them. */
export type CohenSutherlandStep = {
  readonly kind: "cohen-sutherland";
  readonly k: number;
  readonly ends: Segment;
  readonly codes: readonly [number, number];
} & (
  | { readonly action: "accept" | "reject" }
  | {
      readonly action: "cut";
      readonly end: 0 | 1;
      readonly edge: WindowEdge;
      readonly crossing: FractionPoint;
    }
);

export function outcode({ x, y }: FractionPoint, window: ClipWindow): number {
  let code = 0;
  if (y.gt(window.yMax)) code |= OUTCODE_BITS.top;
  if (y.lt(window.yMin)) code |= OUTCODE_BITS.bottom;
  if (x.gt(window.xMax)) code |= OUTCODE_BITS.right;
  if (x.lt(window.xMin)) code |= OUTCODE_BITS.left;
  return code;
}

/**
 * The Cohen-Sutherland line clipper. It moves an outside end to an edge that it is beyond, until
 * both ends are inside or both are beyond one edge. Books try the edges in different orders.
 */
export function cohenSutherland(
  line: Segment,
  window: ClipWindow,
  observe?: Observer<CohenSutherlandStep>,
  edgeOrder: readonly WindowEdge[] = TOP_BOTTOM_RIGHT_LEFT,
): Segment | undefined {
  let ends = line;
  for (let k = 0; ; k++) {
    const codes = [outcode(ends[0], window), outcode(ends[1], window)] as const;
    const pass = { kind: "cohen-sutherland", k, ends, codes } as const;
    if ((codes[0] | codes[1]) === 0) {
      observe?.({ ...pass, action: "accept" });
      return ends;
    }
    if ((codes[0] & codes[1]) !== 0) {
      observe?.({ ...pass, action: "reject" });
      return undefined;
    }
    const end = codes[0] !== 0 ? 0 : 1;
    const [edge] = edgeOrder.filter((name) => codes[end] & OUTCODE_BITS[name]);
    const crossing = crossingOf(ends, edge, window);
    observe?.({ ...pass, action: "cut", end, edge, crossing });
    ends = end === 0 ? [crossing, ends[1]] : [ends[0], crossing];
  }
}

/** The ends are on opposite sides of the edge, so the division is never by 0. */
function crossingOf([a, b]: Segment, edge: WindowEdge, window: ClipWindow): FractionPoint {
  const [dx, dy] = [b.x.sub(a.x), b.y.sub(a.y)];
  if (edge === "top" || edge === "bottom") {
    const y = edge === "top" ? window.yMax : window.yMin;
    return { x: a.x.add(y.sub(a.y).mul(dx).div(dy)), y };
  }
  const x = edge === "right" ? window.xMax : window.xMin;
  return { x, y: a.y.add(x.sub(a.x).mul(dy).div(dx)) };
}
