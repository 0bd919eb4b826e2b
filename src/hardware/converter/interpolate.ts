/**
 * A picture at another size. Pixel centres line up: of w monitor pixels, pixel x samples the W
 * source pixels at (x + ½)·W/w − ½. Its colour is a weighted sum of the source pixels near there.
 * Its pixel value cannot be mixed, and is the nearest one's.
 */
import { colorOf, type Image } from "../picture.ts";
import type { Interpolation } from "./monitor.ts";

/** The weights of the source pixels around a sample that lies `t` of the way from one to the next. */
const WEIGHTS: Readonly<Record<Interpolation, (t: number) => number[]>> = {
  nearest: (t) => (t < 0.5 ? [1, 0] : [0, 1]),
  linear: (t) => [1 - t, t],
  // Catmull-Rom. The outer weights are negative, which sharpens an edge.
  cubic: (t) => [
    (-(t ** 3) + 2 * t ** 2 - t) / 2,
    (3 * t ** 3 - 5 * t ** 2 + 2) / 2,
    (-3 * t ** 3 + 4 * t ** 2 + t) / 2,
    (t ** 3 - t ** 2) / 2,
  ],
};

/** A half rounds up, even when floating point has left it a hair short. */
export const HALF = 0.5 + 1e-9;

/** What one monitor column, or row, takes from the source's. */
export interface Sample {
  readonly pixels: readonly number[];
  readonly weights: readonly number[];
  readonly nearest: number;
}

export function samplesOf(method: Interpolation, from: number, to: number): Sample[] {
  const inside = (pixel: number): number => Math.min(from - 1, Math.max(0, pixel));
  return Array.from({ length: to }, (_, x) => {
    const at = ((2 * x + 1) * from - to) / (2 * to);
    const weights = WEIGHTS[method](at - Math.floor(at));
    const first = Math.floor(at) + 1 - weights.length / 2;
    // Beyond an edge, the edge pixel repeats.
    const pixels = weights.map((_, i) => inside(first + i));
    return { pixels, weights, nearest: inside(Math.round(at)) };
  });
}

/** Fills `target` from `source`. */
export function interpolate(method: Interpolation, source: Image, target: Image): void {
  const columns = samplesOf(method, source.width, target.width);
  let at = 0;
  for (const row of samplesOf(method, source.height, target.height)) {
    for (const column of columns) target.dots[at++] = mix(source, column, row);
  }
}

function mix({ dots, width }: Image, column: Sample, row: Sample): number {
  let [red, green, blue] = [0, 0, 0];
  for (let j = 0; j < row.pixels.length; j++) {
    for (let i = 0; i < column.pixels.length; i++) {
      const dot = dots[row.pixels[j] * width + column.pixels[i]];
      const weight = row.weights[j] * column.weights[i];
      red += weight * ((dot >> 16) & 0xff);
      green += weight * ((dot >> 8) & 0xff);
      blue += weight * (dot & 0xff);
    }
  }
  const nearest = dots[row.nearest * width + column.nearest];
  return (nearest - colorOf(nearest)) | (level(red) << 16) | (level(green) << 8) | level(blue);
}

function level(sum: number): number {
  return Math.min(255, Math.max(0, Math.floor(sum + HALF)));
}
