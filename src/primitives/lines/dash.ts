import { filtered } from "../geometry.ts";
import type { Surface } from "../surface.ts";
import { fromLeftEnd, type Line } from "./line.ts";

export const SOLID_DASH = 0xffff;

/**
 * A surface on which `line` comes out dashed by 16 bits, the high bit first. A pixel's bit follows
 * from its distance to the left end, so neither clipping nor the direction of drawing shifts it.
 */
export function dashed(surface: Surface, line: Line, bits: number): Surface {
  if (bits === SOLID_DASH) return surface;
  const { x0, y0 } = fromLeftEnd(line);
  return filtered(surface, (x, y) => {
    const distance = Math.max(x - x0, Math.abs(y - y0));
    return (bits & (0x8000 >> (distance % 16))) !== 0;
  });
}
