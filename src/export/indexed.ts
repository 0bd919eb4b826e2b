import { blue, green, red } from "../hardware/color-table.ts";
import { colorOf, type Image } from "../hardware/picture.ts";
import { channelsOf } from "./channels.ts";
import { gifenc } from "./gifenc.ts";

export interface Indexed {
  /** Red, green and blue for each entry. */
  readonly palette: number[][];
  readonly indices: Uint8Array;
}

export const MAX_COLORS = 256;

/** An image as up to `limit` colours: exactly its own if it has no more, and otherwise the nearest. */
export function indexColors(image: Image, limit = MAX_COLORS): Indexed {
  const entries = new Map<number, number>();
  const indices = new Uint8Array(image.dots.length);
  for (let i = 0; i < indices.length; i++) {
    if (i > 0 && image.dots[i] === image.dots[i - 1]) {
      indices[i] = indices[i - 1];
      continue;
    }
    const color = colorOf(image.dots[i]);
    const entry = entries.get(color) ?? entries.size;
    if (entry === limit) return quantized(image, limit);
    entries.set(color, entry);
    indices[i] = entry;
  }
  return { palette: [...entries.keys()].map((c) => [red(c), green(c), blue(c)]), indices };
}

function quantized(image: Image, limit: number): Indexed {
  const rgba = channelsOf(image, 4);
  const palette = gifenc.quantize(rgba, limit);
  return { palette, indices: gifenc.applyPalette(rgba, palette) };
}
