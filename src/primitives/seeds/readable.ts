import type { ReadableSurface, Surface } from "../surface.ts";

/** Makes a surface readable by seed fills, from a function that reads one pixel. */
export function readable(
  surface: Surface,
  read: (x: number, y: number) => number,
): ReadableSurface {
  return {
    ...surface,
    read,
    skip(from, limit, step, y, color, same) {
      let x = from;
      while ((limit - x) * step >= 0 && (read(x, y) === color) === same) x += step;
      return x;
    },
  };
}
