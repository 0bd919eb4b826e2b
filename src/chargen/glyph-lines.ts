import type { Line } from "../primitives/lines/line.ts";
import type { StarburstGlyph, StrokeGlyph } from "./font.ts";
import { starburstLines } from "./starburst-generator.ts";
import { strokeLines } from "./stroke-generator.ts";

/** A glyph's lines in glyph units, ready to be scaled, turned and given to a line algorithm. */
export function linesOf(glyph: StrokeGlyph | StarburstGlyph): Line[] {
  return glyph.kind === "stroke" ? strokeLines(glyph.strokes) : starburstLines(glyph.code);
}
