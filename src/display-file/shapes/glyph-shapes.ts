/** Drives the character generators: one glyph is one shape. */
import {
  drawBitmapGlyph,
  fullIntensity,
  shadeBitmapGlyph,
} from "../../chargen/bitmap-generator.ts";
import type { BitmapGlyph, Glyph, StarburstGlyph, StrokeGlyph } from "../../chargen/font.ts";
import { linesOf } from "../../chargen/glyph-lines.ts";
import { boundsOf } from "../../primitives/geometry.ts";
import { lineBetween } from "../../primitives/lines/line.ts";
import type { Box, Point, Surface } from "../../primitives/surface.ts";
import { linesShape, thin } from "./lines.ts";
import { type Pipeline, toPixel } from "./pipeline.ts";
import { shadable, through } from "./shading.ts";
import type { Shape } from "./shape.ts";
import { stepFrom } from "./transform.ts";

/** A glyph at the text cursor. */
export function glyphShape(pipeline: Pipeline, glyph: Glyph): Shape {
  // Glyphs are made with y up, and then mirrored if need be, so they look alike under every origin.
  const shape =
    glyph.kind === "bitmap" ? bitmapShape(pipeline, glyph) : strokedShape(pipeline, glyph);
  return pipeline.up === 1 ? shape : mirroredShape(shape);
}

function bitmapShape({ registers, up }: Pipeline, glyph: BitmapGlyph): Shape {
  const { cursor, textSize: size, textDirection } = registers;
  const start = toPixel(cursor.start);
  // For text that runs up, the glyph is made in axes that are turned a quarter.
  const [along, across] =
    textDirection === "up" ? [start.y * up, -start.x] : [start.x, start.y * up];
  const { x, y } = toPixel({ x: along + cursor.right, y: across - cursor.down });
  const xMin = x + glyph.left * size;
  const yMin = y + glyph.bottom * size;
  const isSoft = fullIntensity(glyph) > 1;
  const shape: Shape = {
    bounds: {
      xMin,
      yMin,
      xMax: xMin + glyph.width * size - 1,
      yMax: yMin + glyph.height * size - 1,
    },
    outline(surface) {
      if (isSoft) shadeBitmapGlyph(shadable(surface), glyph, x, y, size);
      else drawBitmapGlyph(surface, glyph, x, y, size);
    },
    shadedBy: isSoft ? "font smooth" : undefined,
    outlinePasses: Math.min(glyph.width, glyph.height) * size,
  };
  return textDirection === "up" ? quarterTurnedShape(shape) : shape;
}

function strokedShape(pipeline: Pipeline, glyph: StrokeGlyph | StarburstGlyph): Shape {
  const { registers, toScreen, up } = pipeline;
  const { cursor, textSize: size, textDirection } = registers;
  const ends: Point[] = [];
  const place = (glyphX: number, glyphY: number): Point => {
    const [along, across] = [cursor.right + glyphX * size, glyphY * size - cursor.down];
    const [dx, dy] = textDirection === "up" ? [-across, along] : [along, across];
    const { x, y } = toPixel(stepFrom(cursor.start, toScreen, dx, dy * up));
    ends.push({ x, y: (y * up) | 0 });
    return ends[ends.length - 1];
  };
  const lines = linesOf(glyph).map(({ x0, y0, x1, y1 }) =>
    lineBetween(place(x0, y0), place(x1, y1)),
  );
  return linesShape(thin(registers), lines, boundsOf(ends));
}

/** Takes (x, y) to (x, −y). */
function mirroredShape(shape: Shape): Shape {
  return {
    ...shape,
    bounds: mirroredBox(shape.bounds),
    outline: (surface, observe) => shape.outline?.(through(surface, mirroredSurface), observe),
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

/** Takes (x, y) to (−y, x). */
function quarterTurnedShape(shape: Shape): Shape {
  const turned = (surface: Surface): Surface => {
    const { xMin, yMin, xMax, yMax } = surface.clip;
    return {
      clip: { xMin: yMin, xMax: yMax, yMin: 0 - xMax, yMax: 0 - xMin },
      plot: (x, y) => surface.plot(0 - y, x),
      span(from, to, y) {
        for (let x = Math.max(from, yMin); x <= Math.min(to, yMax); x++) surface.plot(0 - y, x);
      },
    };
  };
  const { xMin, yMin, xMax, yMax } = shape.bounds;
  return {
    ...shape,
    bounds: { xMin: 0 - yMax, xMax: 0 - yMin, yMin: xMin, yMax: xMax },
    outline: (surface) => shape.outline?.(through(surface, turned)),
  };
}
