import { filtered } from "../geometry.ts";
import type { Point, Surface } from "../surface.ts";
import { type Line, stepCount } from "./line.ts";

export const SOLID_DASH = 0xffff;

/** Sixteen bits that repeat along a line. The end at (x, y) gets bit `phase` from the high one. */
export interface Dash extends Point {
  readonly bits: number;
  readonly phase: number;
}

/** Whether the pixel that is `distance` steps from the dash's start is drawn. */
export function isInDash({ bits, phase }: Dash, distance: number): boolean {
  return (bits & (0x8000 >> ((phase + distance) & 15))) !== 0;
}

/**
 * A surface on which `line` comes out dashed. A pixel's bit follows from its place along the longer
 * axis, so neither clipping nor the direction of drawing shifts it.
 */
export function dashed(surface: Surface, line: Line, dash?: Dash): Surface {
  if (!dash) return surface;
  const isShallow = Math.abs(line.x1 - line.x0) >= Math.abs(line.y1 - line.y0);
  return filtered(surface, (x, y) => isInDash(dash, Math.abs(isShallow ? x - dash.x : y - dash.y)));
}

/** The dashes of a thick line are cut square to it. The line must start where the dash does. */
export function thickDashed(surface: Surface, line: Line, dash: Dash, width: number): Surface {
  const { x0, y0 } = line;
  const [dx, dy, steps] = [line.x1 - x0, line.y1 - y0, stepCount(line)];
  const center = width % 2 === 0 ? 0.5 : 0;
  return filtered(surface, (x, y) => {
    const along = ((x - x0 - center) * dx + (y - y0 - center) * dy) / (dx * dx + dy * dy || 1);
    return isInDash(dash, Math.max(0, Math.min(steps, Math.floor(along * steps + 0.5 + 1e-9))));
  });
}
