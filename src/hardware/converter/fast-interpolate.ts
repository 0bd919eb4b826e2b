/** `interpolate`, tuned to play in real time. A test holds the two equal. */
import type { Image } from "../picture.ts";
import { HALF, interpolate, samplesOf } from "./interpolate.ts";
import type { Interpolation } from "./monitor.ts";

const VALUE_BITS = 0xff << 24;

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

/** Stretches each source row once, and then mixes two stretched rows for each monitor row. */
function linear(source: Image, { width, height, dots }: Image): void {
  const columns = samplesOf("linear", source.width, width);
  const left = Int32Array.from(columns, ({ pixels }) => pixels[0]);
  const right = Int32Array.from(columns, ({ pixels }) => pixels[1]);
  const share = Float64Array.from(columns, ({ weights }) => weights[1]);
  const closest = Int32Array.from(columns, (column) => column.nearest);
  const rowOf = (row: number): Int32Array =>
    source.dots.subarray(row * source.width, (row + 1) * source.width);

  // One for an even row and one for an odd: neighbours never push each other out.
  const stretched = [0, 1].map(() => ({ row: -1, levels: new Float64Array(3 * width) }));
  const levelsOf = (row: number): Float64Array => {
    const slot = stretched[row % 2];
    if (slot.row !== row) stretch(rowOf(row), left, right, share, slot.levels);
    slot.row = row;
    return slot.levels;
  };
  samplesOf("linear", source.height, height).forEach((row, y) => {
    const [above, below] = row.pixels.map(levelsOf);
    const into = dots.subarray(y * width, (y + 1) * width);
    mixRows(above, below, row.weights[1], rowOf(row.nearest), closest, into);
  });
}

function stretch(
  row: Int32Array,
  left: Int32Array,
  right: Int32Array,
  share: Float64Array,
  levels: Float64Array,
): void {
  for (let x = 0, at = 0; x < left.length; x++, at += 3) {
    const a = row[left[x]];
    const b = row[right[x]];
    const t = share[x];
    levels[at] = HALF + ((a >> 16) & 0xff) + t * (((b >> 16) & 0xff) - ((a >> 16) & 0xff));
    levels[at + 1] = HALF + ((a >> 8) & 0xff) + t * (((b >> 8) & 0xff) - ((a >> 8) & 0xff));
    levels[at + 2] = HALF + (a & 0xff) + t * ((b & 0xff) - (a & 0xff));
  }
}

function mixRows(
  above: Float64Array,
  below: Float64Array,
  t: number,
  values: Int32Array,
  closest: Int32Array,
  into: Int32Array,
): void {
  for (let x = 0, at = 0; x < into.length; x++, at += 3) {
    const red = above[at] + t * (below[at] - above[at]);
    const green = above[at + 1] + t * (below[at + 1] - above[at + 1]);
    const blue = above[at + 2] + t * (below[at + 2] - above[at + 2]);
    into[x] = (values[closest[x]] & VALUE_BITS) | (red << 16) | (green << 8) | blue;
  }
}
