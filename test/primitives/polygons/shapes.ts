import fc from "fast-check";
import { anyPoint, points } from "../support.ts";

export const TEXTBOOK = points(2, 3, 7, 1, 13, 5, 13, 11, 7, 7, 2, 9);
export const STAR = points(0, 6, 10, 6, 2, 0, 5, 10, 8, 0);

/** On a tiny grid, most polygons have repeated vertices or sides in line. */
export const anyPolygon = fc
  .constantFrom(2, 6, 22)
  .chain((reach) => fc.array(anyPoint(reach), { minLength: 1, maxLength: 9 }));

/** The winding number of a point a hair to the right of a pixel, and far less than that above. */
export function windingNear(polygon, pixel) {
  const SCALE = 10n ** 14n;
  const [x, y] = [BigInt(pixel.x) * SCALE + 10n ** 7n, BigInt(pixel.y) * SCALE + 1n];
  const from = (vertex) => [BigInt(vertex.x) * SCALE - x, BigInt(vertex.y) * SCALE - y];
  // This ray goes up, where the algorithms all work along rows.
  return polygon.reduce((winding, vertex, i) => {
    const [[ax, ay], [bx, by]] = [from(vertex), from(polygon[(i + 1) % polygon.length])];
    const turn = ax * by - ay * bx;
    if (ax > 0n && bx < 0n && turn > 0n) return winding + 1;
    return ax < 0n && bx > 0n && turn < 0n ? winding - 1 : winding;
  }, 0);
}
