import { BUILT_IN_FONT_NAMES } from "../../chargen/built-in.ts";
import { MAX_COORDINATE } from "../../primitives/geometry.ts";
import { printable } from "../../text/printable.ts";
import type { Processor } from "../processor/processor.ts";
import { drawCharacter } from "../processor/text.ts";
import { OP, type Op } from "./op.ts";
import { type Operand, real, whole } from "./operands.ts";

/** Lower numbers are kept for built-in fonts. */
export const FIRST_DEFINED_FONT = 100;
/** The code point of the glyph that stands for any that a font lacks. */
export const MISSING_GLYPH = -1;
export const DOTS_PER_OPERAND = 32;

function codePoint(min: number): Operand {
  return {
    ...whole("code", "a code point", min, 0x10ffff),
    show(code) {
      if (code === MISSING_GLYPH) return "for missing characters";
      return code === 10 ? "new line" : `"${printable(String.fromCodePoint(code))}"`;
    },
  };
}

const metric = (name: string, min = -MAX_COORDINATE): Operand =>
  whole(name, `a font's ${name}`, min, MAX_COORDINATE);

/** The rows that one row of a bitmap takes: x and y hold 32 dots each. */
export function rowsPerBitmapRow(width: number): number {
  return Math.ceil(width / (2 * DOTS_PER_OPERAND));
}

function skipDefinition(cpu: Processor): void {
  cpu.skipBlock();
}

export const TEXT_OPS: readonly Op[] = [
  {
    code: OP.text,
    name: "text",
    operands: [real("x"), real("y")],
    summary: "Starts a text at the left end of its baseline",
    draws: true,
    execute(cpu, x, y) {
      cpu.registers.cursor = { start: cpu.locate(x, y), right: 0, down: 0 };
    },
  },
  {
    code: OP.char,
    name: "char",
    operands: [codePoint(0)],
    summary: "Draws the next character of the text; code 10 starts a new line",
    draws: true,
    rowsOnly: true,
    execute: drawCharacter,
  },
  {
    code: OP.font,
    name: "font",
    operands: [whole("number", "a font's number", 0, Infinity)],
    summary: `Chooses a font: ${BUILT_IN_FONT_NAMES.map((name, i) => `${i} ${name}`).join(", ")}, or a typeface`,
    execute(cpu, number) {
      cpu.registers.font = number;
    },
  },
  {
    code: -33,
    name: "textsize",
    operands: [whole("N", "a text size", 1, MAX_COORDINATE)],
    summary: "Sets how many pixels a dot or unit of a glyph takes",
    execute(cpu, size) {
      cpu.registers.textSize = size;
    },
  },
  {
    code: OP.typeface,
    name: "typeface",
    operands: [
      whole("number", "a typeface's number", FIRST_DEFINED_FONT, Infinity),
      metric("height"),
    ],
    summary: "Defines a font, numbered from 100, as the glyphs that follow",
    rowsOnly: true,
    execute: skipDefinition,
  },
  {
    code: OP.bitmapGlyph,
    name: "bitmap glyph",
    operands: [
      codePoint(MISSING_GLYPH),
      metric("advance"),
      metric("width", 0),
      metric("height", 0),
      metric("left"),
      metric("bottom"),
    ],
    summary: "Its dots follow from the top, in op -1 rows: 32 dots in x and the next 32 in y",
    rowsOnly: true,
    dataRows: (rows, row) => rowsPerBitmapRow(rows.operand(row, 2)) * rows.operand(row, 3),
    execute: skipDefinition,
  },
  {
    code: OP.strokeGlyph,
    name: "stroke glyph",
    operands: [codePoint(MISSING_GLYPH), metric("advance"), whole("n", "a count", 0, Infinity)],
    summary: "Its n strokes follow, as rows of op 1 and 2",
    rowsOnly: true,
    dataRows: (rows, row) => rows.operand(row, 2),
    execute: skipDefinition,
  },
];
