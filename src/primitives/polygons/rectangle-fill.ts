import { intersect } from "../geometry.ts";
import type { Box, Surface } from "../surface.ts";

/** Fills a rectangle from its lowest row. Unlike a polygon's interior, it has both corners. */
export function rectangleFill(surface: Surface, rectangle: Box): void {
  const { xMin, xMax, yMin, yMax } = intersect(rectangle, surface.clip);
  for (let y = yMin; y <= yMax; y++) surface.span(xMin, xMax, y);
}
