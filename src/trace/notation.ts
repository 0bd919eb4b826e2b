/** How a trace writes numbers, points and edges. Minus signs are ASCII, so they paste anywhere. */
import type { Edge } from "../primitives/polygons/polygon.ts";
import type { Point, Span } from "../primitives/surface.ts";

/** Four decimals, or more where four would make a near miss look like a tie or a whole number. */
export function decimal(value: number): string {
  if (Number.isInteger(4 * value)) return String(value);
  let digits = 4;
  while (digits < 12 && Number.isInteger(2 * Number(value.toFixed(digits)))) digits++;
  return String(Number(value.toFixed(digits)));
}

/** A fraction in its lowest terms. `bottom` must not be 0. */
export function fraction(top: number, bottom: number): string {
  let [divisor, rest] = [Math.abs(bottom), Math.abs(top)];
  while (rest !== 0) [divisor, rest] = [rest, divisor % rest];
  divisor *= Math.sign(bottom);
  return bottom === divisor ? String(top / divisor) : `${top / divisor}/${bottom / divisor}`;
}

/** A number that follows an operator in a formula: 3, or (-3). */
export function operand(value: number | string): string {
  return String(value).startsWith("-") ? `(${value})` : String(value);
}

export function pointText({ x, y }: Point): string {
  return `(${decimal(x)}, ${decimal(y)})`;
}

export function pointsText(points: readonly Point[]): string {
  return points.map(pointText).join(" ");
}

export function rangeText(from: number, to: number): string {
  return from === to ? String(from) : `${from}..${to}`;
}

/** Spans of one row. */
export function spansText(spans: readonly Span[]): string {
  return listText(spans.map(({ from, to }) => rangeText(from, to)));
}

export function listText(items: readonly (string | number)[]): string {
  return items.length === 0 ? "none" : items.join(", ");
}

/** E1 is the side from the first vertex to the second. */
export function edgeName({ side }: { readonly side: number }): string {
  return `E${side + 1}`;
}

/** An entry of the edge table: (ymax, x, 1/m). */
export function edgeEntry({ yMax, dx, dy }: Pick<Edge, "yMax" | "dx" | "dy">, x: string): string {
  return `(${yMax}, ${x}, ${fraction(dx, dy)})`;
}

/** A point in JSON. */
export function pair({ x, y }: Point): [number, number] {
  return [x, y];
}

/** A span in JSON. */
export function spanFields({ y, from, to }: Span): Span {
  return { y, from, to };
}
