/** Drives the character generators: one `char` row is one glyph, and one shape. */
import { drawBitmapGlyph } from "../../chargen/bitmap-generator.ts";
import { BUILT_IN_FONT_NAMES, builtInFont } from "../../chargen/built-in.ts";
import type { BitmapGlyph, Font, StarburstGlyph, StrokeGlyph } from "../../chargen/font.ts";
import { linesOf } from "../../chargen/glyph-lines.ts";
import { boundsOf } from "../../primitives/geometry.ts";
import { SOLID_DASH } from "../../primitives/lines/dash.ts";
import { lineBetween } from "../../primitives/lines/line.ts";
import type { Box, Point, Surface } from "../../primitives/surface.ts";
import type { Links } from "../program.ts";
import type { Shape } from "./devices.ts";
import type { Processor } from "./processor.ts";
import { linesShape } from "./straight-shapes.ts";

const NEW_LINE = 10;

export function fontNumbered(links: Links, number: number): Font {
  return links.fonts.get(number) ?? builtInFont(BUILT_IN_FONT_NAMES[number]);
}

export function drawCharacter(cpu: Processor, codePoint: number): void {
  const { registers } = cpu;
  const { cursor, textSize } = registers;
  const font = fontNumbered(cpu.program.links, registers.font);
  if (codePoint === NEW_LINE) {
    registers.cursor = { ...cursor, right: 0, down: cursor.down + font.lineHeight * textSize };
    return;
  }
  const glyph = font.glyphs.get(codePoint) ?? font.missing;
  const upright = glyph.kind === "bitmap" ? bitmapShape(cpu, glyph) : strokedShape(cpu, glyph);
  const shape = cpu.up === 1 ? upright : mirroredShape(upright);
  cpu.devices.draw({ ...shape, character: { codePoint, font, glyph } });
  registers.cursor = { ...cursor, right: cursor.right + glyph.advance * textSize };
}

// Glyphs are made with y up, and then mirrored if need be, so they look alike under every origin.

function bitmapShape(cpu: Processor, glyph: BitmapGlyph): Shape {
  const { cursor, textSize: size } = cpu.registers;
  const start = cpu.toPixel(cursor.start);
  const { x, y } = cpu.toPixel({ x: start.x + cursor.right, y: start.y * cpu.up - cursor.down });
  const xMin = x + glyph.left * size;
  const yMin = y + glyph.bottom * size;
  return {
    bounds: {
      xMin,
      yMin,
      xMax: xMin + glyph.width * size - 1,
      yMax: yMin + glyph.height * size - 1,
    },
    outline: (surface) => drawBitmapGlyph(surface, glyph, x, y, size),
    outlinePasses: Math.min(glyph.width, glyph.height) * size,
  };
}

function strokedShape(cpu: Processor, glyph: StrokeGlyph | StarburstGlyph): Shape {
  const { cursor, textSize: size } = cpu.registers;
  const ends: Point[] = [];
  const place = (glyphX: number, glyphY: number): Point => {
    const [dx, dy] = [cursor.right + glyphX * size, glyphY * size - cursor.down];
    const { x, y } = cpu.toPixel(cpu.offset(cursor.start, dx, dy * cpu.up));
    ends.push({ x, y: (y * cpu.up) | 0 });
    return ends[ends.length - 1];
  };
  const lines = linesOf(glyph).map(({ x0, y0, x1, y1 }) =>
    lineBetween(place(x0, y0), place(x1, y1)),
  );
  return linesShape(cpu.registers, lines, boundsOf(ends), SOLID_DASH);
}

function mirroredShape(shape: Shape): Shape {
  return {
    ...shape,
    bounds: mirroredBox(shape.bounds),
    outline: (surface, observe) => shape.outline?.(mirroredSurface(surface), observe),
  };
}

function mirroredBox(box: Box): Box {
  return { ...box, yMin: 0 - box.yMax, yMax: 0 - box.yMin };
}

function mirroredSurface(surface: Surface): Surface {
  return {
    clip: mirroredBox(surface.clip),
    plot: (x, y) => surface.plot(x, 0 - y),
    span: (from, to, y) => surface.span(from, to, 0 - y),
  };
}
