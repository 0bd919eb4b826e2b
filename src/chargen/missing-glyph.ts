/** The hollow box that stands for a character that a font lacks, as each generator stores it. */
import type { Box } from "../primitives/surface.ts";
import type { BitmapGlyph, StarburstGlyph, StrokeGlyph } from "./font.ts";
import { strokesThrough } from "./stroke-generator.ts";

export function bitmapBox(shape: Omit<BitmapGlyph, "kind" | "dots">): BitmapGlyph {
  const { advance, width, height, left, bottom } = shape;
  const dots = new Uint8Array(width * height).fill(1);
  for (let row = 1; row < height - 1; row++) dots.fill(0, row * width + 1, (row + 1) * width - 1);
  return { kind: "bitmap", advance, width, height, left, bottom, dots };
}

export function strokeBox({ xMin, yMin, xMax, yMax }: Box, advance: number): StrokeGlyph {
  const strokes = strokesThrough([
    { x: xMin, y: yMin },
    { x: xMin, y: yMax },
    { x: xMax, y: yMax },
    { x: xMax, y: yMin },
    { x: xMin, y: yMin },
  ]);
  return { kind: "stroke", advance, strokes };
}

const SEGMENTS_1_TO_12 = 0x000fff;

export function starburstBox(advance: number): StarburstGlyph {
  return { kind: "starburst", advance, code: SEGMENTS_1_TO_12 };
}
