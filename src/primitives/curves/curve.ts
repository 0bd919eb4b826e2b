import { Bounds } from "../records.ts";
import type { Box, Observer, Point, Surface } from "../surface.ts";

/** A circle about (x, y). */
export interface Circle extends Point {
  readonly r: number;
}

/** An upright ellipse about (x, y). */
export interface Ellipse extends Point {
  readonly rx: number;
  readonly ry: number;
}

/** A decision: the value tested, and the pixel that it chose, measured from the centre. */
export interface CircleStep extends Point {
  readonly kind: "midpoint-circle" | "bresenham-circle";
  readonly k: number;
  readonly p: number;
}

export type CircleAlgorithm = (
  surface: Surface,
  circle: Circle,
  observe?: Observer<CircleStep>,
) => void;

type Plotter = Pick<Surface, "plot">;

/** Plots (±x, ±y) from the centre. A point on an axis is its own mirror, and is written once. */
export function plotFourWays(surface: Plotter, center: Point, x: number, y: number): void {
  const { x: xc, y: yc } = center;
  surface.plot(xc + x, yc + y);
  if (x !== 0) surface.plot(xc - x, yc + y);
  if (y === 0) return;
  surface.plot(xc + x, yc - y);
  if (x !== 0) surface.plot(xc - x, yc - y);
}

/** Plots (±x, ±y) and (±y, ±x), each pixel once. */
export function plotEightWays(surface: Plotter, center: Point, x: number, y: number): void {
  // A last step that crosses the diagonal lands on the mirror of the step before it.
  if (x > y) return;
  plotFourWays(surface, center, x, y);
  if (x !== y) plotFourWays(surface, center, y, x);
}

/** The visible box folded into the first quadrant: the values of |x| and |y| that can be seen. */
export function foldAbout(center: Point, clip: Box): Box {
  return new Bounds(
    Math.max(0, clip.xMin - center.x, center.x - clip.xMax),
    Math.max(0, clip.yMin - center.y, center.y - clip.yMax),
    Math.max(clip.xMax - center.x, center.x - clip.xMin),
    Math.max(clip.yMax - center.y, center.y - clip.yMin),
  );
}
