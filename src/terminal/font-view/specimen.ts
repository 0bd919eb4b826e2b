import type { Font, Glyph } from "../../chargen/font.ts";
import { counted } from "../../text/printable.ts";
import { chalk } from "../chalk.ts";
import { Dots, extentOf } from "./dots.ts";
import { ROOM } from "./layout.ts";

/** A font file may hold tens of thousands of glyphs, or very tall ones. */
const MAX_LINES = 120;
const MAX_DOTS_FROM_BASELINE = 256;
/** Wider fonts are shown in braille, which is finer than half blocks but fainter. */
const MAX_BLOCK_ADVANCE = 9;

/** A font's characters as they look, in order of code point, the controls left out. */
export function specimenOf(font: Font): string[] {
  const glyphs = [...font.glyphs]
    .filter(([codePoint]) => !/\p{Cc}/u.test(String.fromCodePoint(codePoint)))
    .sort(([a], [b]) => a - b)
    .map(([, glyph]) => glyph);
  const inBlocks = font.missing.advance <= MAX_BLOCK_ADVANCE;
  const width = inBlocks ? ROOM : 2 * ROOM;

  const lines: string[] = [];
  let shown = 0;
  for (const row of rowsOf(glyphs, width)) {
    if (lines.length >= MAX_LINES) break;
    const dots = drawRow(row, width);
    lines.push("", ...(inBlocks ? dots.asHalfBlocks() : dots.asBraille()));
    shown += row.length;
  }
  const rest = glyphs.length - shown;
  return rest === 0 ? lines : [...lines, "", chalk.dim(`and ${counted(rest, "more character")}`)];
}

/** The room that a glyph takes here, where one that overhangs must not touch its neighbour. */
function placeOf(glyph: Glyph): { before: number; width: number } {
  const { xMin, xMax } = extentOf(glyph);
  const before = Math.max(0, -xMin);
  return { before, width: before + Math.max(glyph.advance, xMax + 1, 1) };
}

function* rowsOf(glyphs: readonly Glyph[], width: number): Generator<Glyph[]> {
  let row: Glyph[] = [];
  let used = 0;
  for (const glyph of glyphs) {
    const needed = placeOf(glyph).width;
    if (row.length > 0 && used + needed > width) {
      yield row;
      row = [];
      used = 0;
    }
    row.push(glyph);
    used += needed;
  }
  if (row.length > 0) yield row;
}

function drawRow(row: readonly Glyph[], width: number): Dots {
  const extents = row.map(extentOf);
  const yMin = Math.max(Math.min(0, ...extents.map((box) => box.yMin)), -MAX_DOTS_FROM_BASELINE);
  const yMax = Math.min(Math.max(0, ...extents.map((box) => box.yMax)), MAX_DOTS_FROM_BASELINE);
  const dots = new Dots({ xMin: 0, yMin, xMax: width - 1, yMax });
  let x = 0;
  for (const glyph of row) {
    const place = placeOf(glyph);
    dots.draw(glyph, x + place.before);
    x += place.width;
  }
  return dots;
}
