/**
 * Thick lines and curves by the moving pen: the pen's footprint is stamped on each pixel that the
 * thin algorithm chooses. Lines that share an end share a footprint, so joints are closed.
 *
 *     width 2    width 3    width 4    width 5       o is the chosen pixel
 *                                        ###
 *                             ##        #####
 *       ##         ###       ####       ##o##
 *       o#         #o#       #o##       #####
 *                  ###        ##         ###
 */
import { grown, intersect, isEmpty, pixelSurface } from "./geometry.ts";
import { OnceEach } from "./once-each.ts";
import type { Box, Span, Surface } from "./surface.ts";

export type Nib = "round" | "square";

/** The pen's rows, from the chosen pixel. An even pen is centred on that pixel's corner. */
function footprint(width: number, nib: Nib): Span[] {
  const radius = width / 2;
  const center = width % 2 === 0 ? 0.5 : 0;
  return Array.from({ length: width }, (_, row) => {
    const y = row - ((width - 1) >> 1);
    const reach = nib === "round" ? Math.sqrt(radius ** 2 - (y - center) ** 2) : radius;
    return { from: Math.ceil(center - reach), to: Math.floor(center + reach), y };
  });
}

/** A surface on which a thin shape within `bounds` comes out thick, each pixel once. */
export function movingPen(surface: Surface, bounds: Box, width: number, nib?: Nib): Surface {
  if (width === 1) return surface;
  const visible = intersect(grown(bounds, width >> 1), surface.clip);
  if (isEmpty(visible)) return pixelSurface(visible, () => {});
  const once = new OnceEach(visible).onto(surface);
  const rows = footprint(width, nib ?? "round");
  // A pixel just out of view still leaves a part of its footprint in view.
  return pixelSurface(grown(visible, width >> 1), (x, y) => {
    for (const row of rows) once.span(x + row.from, x + row.to, y + row.y);
  });
}
