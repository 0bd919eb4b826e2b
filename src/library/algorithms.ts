/** The machine's own algorithms, for a surface of the caller's. */

import {
  CIRCLE_ALGORITHMS,
  ellipseOutline,
  FILL_ALGORITHMS,
  LINE_ALGORITHMS,
  ruleConflict,
} from "../primitives/algorithms.ts";
import { EVERYWHERE, MAX_COORDINATE, pixelSurface, roundHalfUp } from "../primitives/geometry.ts";
import type { Polygon } from "../primitives/polygons/polygon.ts";
import type { Surface as FullSurface } from "../primitives/surface.ts";

/** Anything that can take pixels. Each pixel of a shape comes once, in the algorithm's order. */
export interface Surface {
  plot(x: number, y: number): void;
}

/** Draws a line, both ends included. */
export function drawLine(
  surface: Surface,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  options: { algorithm?: "bresenham" | "midpoint" | "dda" | "direct" } = {},
): void {
  const line = { x0: pixel(x0), y0: pixel(y0), x1: pixel(x1), y1: pixel(y1) };
  pick(LINE_ALGORITHMS, optionsIn(options).algorithm ?? "bresenham")(adapt(surface), line);
}

/** Draws a circle's outline. */
export function drawCircle(
  surface: Surface,
  x: number,
  y: number,
  r: number,
  options: { algorithm?: "midpoint" | "bresenham" } = {},
): void {
  const circle = { x: pixel(x), y: pixel(y), r: radius(r) };
  pick(CIRCLE_ALGORITHMS, optionsIn(options).algorithm ?? "midpoint")(adapt(surface), circle);
}

/** Draws an ellipse's outline, by the two-region midpoint algorithm. */
export function drawEllipse(surface: Surface, x: number, y: number, rx: number, ry: number): void {
  ellipseOutline(adapt(surface), { x: pixel(x), y: pixel(y), rx: radius(rx), ry: radius(ry) });
}

/** Fills a polygon's interior, which leaves out its top and right borders. */
export function fillPolygon(
  surface: Surface,
  vertices: readonly (readonly [x: number, y: number])[],
  options: {
    algorithm?: "scanline" | "parity" | "edge" | "fence" | "edge-flag" | "trapezoid" | "brute";
    rule?: "even-odd" | "nonzero";
  } = {},
): void {
  const { algorithm = "scanline", rule = "even-odd" } = optionsIn(options);
  const { fill } = pick(FILL_ALGORITHMS, algorithm);
  if (rule !== "even-odd" && rule !== "nonzero")
    throw new RangeError("the rule must be even-odd or nonzero");
  const conflict = ruleConflict(algorithm, rule);
  if (conflict) throw new RangeError(conflict);
  fill(adapt(surface), polygonOf(vertices), rule);
}

function polygonOf(vertices: readonly (readonly [number, number])[]): Polygon {
  const advice = "such as [[0, 0], [4, 0], [0, 3]]";
  if (!Array.isArray(vertices))
    throw new TypeError(`vertices must be an array of [x, y] pairs, ${advice}`);
  return Array.from(vertices, (vertex, i) => {
    if (typeof vertex !== "object" || !vertex?.[Symbol.iterator])
      throw new TypeError(`vertices must be [x, y] pairs, ${advice}, and vertices[${i}] is not`);
    const [x, y] = vertex;
    return { x: pixel(x), y: pixel(y) };
  });
}

function adapt(surface: Surface): FullSurface {
  if (typeof surface?.plot !== "function")
    throw new TypeError("surface must be an object with a plot(x, y) method");
  return pixelSurface(EVERYWHERE, (x, y) => surface.plot(x, y));
}

function optionsIn<T extends object>(options: T): T {
  if (typeof options === "object" && options !== null) return options;
  throw new TypeError('options go in an object, such as { algorithm: "midpoint" }');
}

function pick<T>(algorithms: Readonly<Record<string, T>>, name: string): T {
  if (Object.hasOwn(algorithms, name)) return algorithms[name];
  throw new RangeError(`the algorithm must be one of ${Object.keys(algorithms).join(", ")}`);
}

function pixel(value: number): number {
  if (typeof value === "number" && Math.abs(roundHalfUp(value)) <= MAX_COORDINATE)
    return roundHalfUp(value);
  throw new RangeError(
    `positions and radii must be numbers within ±${MAX_COORDINATE}, not ${typeof value === "string" ? `"${value}"` : value}`,
  );
}

function radius(value: number): number {
  if (value < 0) throw new RangeError(`a radius cannot be negative, and this is ${value}`);
  return pixel(value);
}
