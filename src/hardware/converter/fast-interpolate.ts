/** `interpolate`, tuned to play in real time. A test holds the two equal. */
import type { Image } from "../picture.ts";
import { HALF, interpolate, samplesOf } from "./interpolate.ts";
import type { Interpolation } from "./monitor.ts";

export function fastInterpolate(method: Interpolation, source: Image, target: Image): void {
  if (source.width === target.width && source.height === target.height)
    target.dots.set(source.dots);
  else if (method === "nearest") nearest(source, target);
  else if (method === "linear") linear(source, target);
  else interpolate(method, source, target);
}

function nearest(source: Image, { width, height, dots }: Image): void {
  const columns = Int32Array.from(samplesOf("nearest", source.width, width), (x) => x.nearest);
  samplesOf("nearest", source.height, height).forEach((row, y) => {
    const [from, start, to] = [source.dots, row.nearest * source.width, y * width];
    for (let x = 0; x < width; x++) dots[to + x] = from[start + columns[x]];
  });
}

function linear(source: Image, { width, height, dots }: Image): void {
  const columns = samplesOf("linear", source.width, width);
  // Source pixel i is the right-hand one for the monitor's pixels up to `ends[i]`.
  const ends = new Int32Array(source.width);
  const shares = new Float64Array(width);
  columns.forEach(({ pixels: [left, right], weights }, x) => {
    ends[right] = x + 1;
    shares[x] = left === right ? 1 : weights[1];
  });
  const rowOf = (row: number): Int32Array =>
    source.dots.subarray(row * source.width, (row + 1) * source.width);
  samplesOf("linear", source.height, height).forEach(({ pixels, weights }, y) => {
    const into = dots.subarray(y * width, (y + 1) * width);
    mixRows(rowOf(pixels[0]), rowOf(pixels[1]), weights[1], ends, shares, into);
  });
}

/** Mixes each column of two source rows once, and then mixes across from the column before. */
function mixRows(
  above: Int32Array,
  below: Int32Array,
  down: number,
  ends: Int32Array,
  shares: Float64Array,
  into: Int32Array,
): void {
  // The `+` tells the engine that all sums with it are plain floats.
  const half = +HALF;
  let leftRed = 0;
  let leftGreen = 0;
  let leftBlue = 0;
  let leftValue = 0;
  for (let i = 0, x = 0; i < ends.length; i++) {
    const a = above[i];
    const b = below[i];
    const red = half + ((a >> 16) & 0xff) + down * (((b >> 16) & 0xff) - ((a >> 16) & 0xff));
    const green = half + ((a >> 8) & 0xff) + down * (((b >> 8) & 0xff) - ((a >> 8) & 0xff));
    const blue = half + (a & 0xff) + down * ((b & 0xff) - (a & 0xff));
    const value = (down < 0.5 ? a : b) & (0xff << 24);
    for (const end = ends[i]; x < end; x++) {
      const t = shares[x];
      into[x] =
        (t < 0.5 ? leftValue : value) |
        ((leftRed + t * (red - leftRed)) << 16) |
        ((leftGreen + t * (green - leftGreen)) << 8) |
        (leftBlue + t * (blue - leftBlue));
    }
    leftRed = red;
    leftGreen = green;
    leftBlue = blue;
    leftValue = value;
  }
}
