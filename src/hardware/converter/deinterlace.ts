/** A field has only every other line. A deinterlacer fills in the lines that it misses. */
import { colorOf, type Image } from "../picture.ts";
import type { Deinterlacer } from "./monitor.ts";

/**
 * `woven` holds the last field, on the rows of this `parity`, and the field before it on the
 * others. `earlier` is the same a frame before.
 */
export function deinterlace(
  method: Deinterlacer,
  woven: Image,
  earlier: Int32Array,
  parity: number,
): Int32Array {
  const { width, height, dots } = woven;
  if (method === "weave" || height === 1) return dots;
  const still = (at: number): boolean => colorOf(dots[at]) === colorOf(earlier[at]);
  const frame = dots.slice();
  for (let row = 1 - parity; row < height; row += 2) {
    // At the top and the bottom there is only one neighbour, which counts twice.
    const rowAbove = row > 0 ? row - 1 : row + 1;
    const rowBelow = row < height - 1 ? row + 1 : row - 1;
    for (let x = 0; x < width; x++) {
      const missing = row * width + x;
      const above = rowAbove * width + x;
      const below = rowBelow * width + x;
      const weaves = method === "adaptive" && still(missing) && still(above) && still(below);
      if (!weaves) frame[missing] = halfway(dots[above], dots[below]);
    }
  }
  return frame;
}

/** The mean of two colours. The pixel value is the first one's. */
function halfway(a: number, b: number): number {
  let dot = a - colorOf(a);
  for (let shift = 0; shift < 24; shift += 8) {
    dot |= ((((a >> shift) & 0xff) + ((b >> shift) & 0xff) + 1) >> 1) << shift;
  }
  return dot;
}
