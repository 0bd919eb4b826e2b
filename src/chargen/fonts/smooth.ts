/**
 * The smooth font is the stroke font, supersampled: a round pen follows each glyph's strokes, and
 * a dot's intensity is the share of it that the pen covers.
 */
import { boundsOf } from "../../primitives/geometry.ts";
import type { Line } from "../../primitives/lines/line.ts";
import type { BitmapGlyph, Font, StrokeGlyph } from "../font.ts";
import { strokeLines } from "../stroke-generator.ts";
import { strokeFont } from "./from-art.ts";
import { STROKE } from "./stroke.ts";

/** The widest pen that leaves an upright stem one dot wide, with no grey beside it. */
const PEN_RADIUS = 0.6;
const SAMPLES = [-3 / 8, -1 / 8, 1 / 8, 3 / 8];
const BITS_PER_DOT = 2;

export function smoothFont(name: string): Font {
  const { lineHeight, glyphs, missing } = strokeFont(name, STROKE);
  return {
    name,
    lineHeight,
    glyphs: new Map([...glyphs].map(([code, glyph]) => [code, sampled(glyph as StrokeGlyph)])),
    missing: sampled(missing as StrokeGlyph),
  };
}

function sampled({ advance, strokes }: StrokeGlyph): BitmapGlyph {
  const lines = strokeLines(strokes);
  const { yMin, yMax } = boundsOf(strokes);
  const bottom = Math.min(0, yMin);
  const { width } = STROKE;
  const height = Math.max(STROKE.height, yMax - bottom + 1);
  const dots = new Uint8Array(width * height).map((_, i) => {
    const y = bottom + height - 1 - Math.floor(i / width);
    return Math.round((2 ** BITS_PER_DOT - 1) * coverageAt(lines, i % width, y));
  });
  const bitsPerDot = BITS_PER_DOT;
  return { kind: "bitmap", advance, width, height, left: 0, bottom, dots, bitsPerDot };
}

function coverageAt(lines: readonly Line[], x: number, y: number): number {
  const near = lines.filter((line) => distanceTo(line, x, y) < PEN_RADIUS + Math.SQRT1_2);
  let covered = 0;
  for (const dy of SAMPLES) {
    for (const dx of SAMPLES) {
      if (near.some((line) => distanceTo(line, x + dx, y + dy) < PEN_RADIUS)) covered++;
    }
  }
  return covered / SAMPLES.length ** 2;
}

function distanceTo({ x0, y0, x1, y1 }: Line, x: number, y: number): number {
  const dx = x1 - x0;
  const dy = y1 - y0;
  const along = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.min(1, Math.max(0, along));
  return Math.sqrt((x0 + t * dx - x) ** 2 + (y0 + t * dy - y) ** 2);
}
