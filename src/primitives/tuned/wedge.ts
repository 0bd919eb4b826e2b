import type { Wedge } from "../curves/arc.ts";
import type { Surface } from "../surface.ts";

/** In pixels. Nearer to a ray than this, only the exact angle can tell. */
const NEAR = 0.5;

/**
 * A surface that passes on only the pixels that a wedge holds. An angle is slow to find, so it asks
 * on which side of each ray a pixel lies.
 */
export function tunedWedge(surface: Surface, wedge: Wedge): Surface {
  const { x: xc, y: yc, from, sweep } = wedge;
  if (sweep >= 360) return surface;
  const [startX, startY] = directionOf(wedge, from);
  const [endX, endY] = directionOf(wedge, from + sweep);
  const holds = (x: number, y: number): boolean => {
    const afterStart = startX * (y - yc) - startY * (x - xc);
    const beforeEnd = endY * (x - xc) - endX * (y - yc);
    if (Math.abs(afterStart) < NEAR || Math.abs(beforeEnd) < NEAR) return wedge.holds(x, y);
    return sweep <= 180 ? afterStart > 0 && beforeEnd > 0 : afterStart > 0 || beforeEnd > 0;
  };

  const { clip } = surface;
  return {
    clip,
    plot(x, y) {
      if (holds(x, y)) surface.plot(x, y);
    },
    span(first, last, y) {
      const end = Math.min(last, clip.xMax);
      for (let x = Math.max(first, clip.xMin); x <= end; x++) {
        const start = x;
        while (x <= end && holds(x, y)) x++;
        if (x > start) surface.span(start, x - 1, y);
      }
    },
  };
}

/** One pixel along the ray. */
function directionOf({ rx, ry }: Wedge, degrees: number): [number, number] {
  const radians = (degrees * Math.PI) / 180;
  const [x, y] = [rx * Math.cos(radians), ry * Math.sin(radians)];
  return [x / Math.hypot(x, y), y / Math.hypot(x, y)];
}
