/** The bitmap method: a character's dots are copied from a ROM into the refresh buffer. */
import type { Surface } from "../primitives/surface.ts";
import type { BitmapGlyph } from "./font.ts";

/**
 * Copies a glyph to the surface, top row first, with the left end of its baseline at (x, y).
 * A ROM knows nothing between its dots, so it grows only by making each a square of `size` pixels.
 */
export function drawBitmapGlyph(
  surface: Surface,
  glyph: BitmapGlyph,
  x: number,
  y: number,
  size: number,
): void {
  const { width, height, dots } = glyph;
  const left = x + glyph.left * size;
  const bottom = y + glyph.bottom * size;
  const top = bottom + height * size - 1;
  const lowest = Math.max(bottom, surface.clip.yMin);

  for (let pixelY = Math.min(top, surface.clip.yMax); pixelY >= lowest; pixelY--) {
    const row = Math.floor((top - pixelY) / size) * width;
    for (let column = 0; column < width; column++) {
      if (dots[row + column] === 0) continue;
      const first = column;
      while (column + 1 < width && dots[row + column + 1] === 1) column++;
      surface.span(left + first * size, left + (column + 1) * size - 1, pixelY);
    }
  }
}

/** What the ROM holds for a glyph: a string of 0 and 1 for each row, the top one first. */
export function romRows({ width, height, dots }: BitmapGlyph): string[] {
  return Array.from({ length: height }, (_, row) =>
    dots.subarray(row * width, (row + 1) * width).join(""),
  );
}
