/** The memory that a font's shapes take, packed tight, so that the methods can be compared. */
import { boundsOf } from "../primitives/geometry.ts";
import type { Font, Glyph } from "./font.ts";
import { SEGMENTS } from "./starburst-generator.ts";

export interface Storage {
  readonly bits: number;
  readonly bytes: number;
  /** What one `op x y` row of a stroke font takes. */
  readonly bitsPerRow: number;
}

/** Metrics, and the index that glyphs of unequal size need, are not counted. */
export function storageOf(font: Font): Storage {
  const glyphs = [...font.glyphs.values()];
  const points = glyphs.flatMap((glyph) => (glyph.kind === "stroke" ? glyph.strokes : []));
  const { xMin, yMin, xMax, yMax } = boundsOf(points);
  // One bit tells a move from a draw, and each coordinate gets enough for the font's range.
  const bitsPerRow = 1 + bitsToTell(xMax - xMin + 1) + bitsToTell(yMax - yMin + 1);
  const bits = glyphs.reduce((sum, glyph) => sum + glyphBits(glyph, bitsPerRow), 0);
  return { bits, bytes: Math.ceil(bits / 8), bitsPerRow };
}

export function glyphBits(glyph: Glyph, bitsPerRow: number): number {
  switch (glyph.kind) {
    case "bitmap":
      return glyph.width * glyph.height * (glyph.bitsPerDot ?? 1);
    case "stroke":
      return glyph.strokes.length * bitsPerRow;
    case "starburst":
      return SEGMENTS.length;
  }
}

function bitsToTell(values: number): number {
  return values > 1 ? Math.ceil(Math.log2(values)) : 0;
}
