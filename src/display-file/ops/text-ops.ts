import { BUILT_IN_FONT_NAMES, builtInFont } from "../../chargen/built-in.ts";
import type { Font } from "../../chargen/font.ts";
import { MAX_COORDINATE } from "../../primitives/geometry.ts";
import { type Cell, failAt } from "../../text/cells.ts";
import { oneOf, printable, quote } from "../../text/printable.ts";
import { didYouMean } from "../../text/suggest.ts";
import { glyphShape } from "../shapes/glyph-shapes.ts";
import { choose } from "./attribute-ops.ts";
import { exactly, XY } from "./forms.ts";
import { type Assembly, type Dpu, type Listed, OP, type Op, pointIn, skipBlock } from "./op.ts";
import { canonical, type Operand, real, whole } from "./operands.ts";

/** Lower numbers are kept for built-in fonts. */
export const FIRST_DEFINED_FONT = 100;
/** The code point of the glyph that stands for any that a font lacks. */
export const MISSING_GLYPH = -1;
export const DOTS_PER_OPERAND = 32;
const NEW_LINE = 10;

function codePoint(min: number): Operand {
  return {
    ...whole("code", "a code point", min, 0x10ffff),
    show(code) {
      if (code === MISSING_GLYPH) return "for missing characters";
      return code === NEW_LINE ? "new line" : `"${printable(String.fromCodePoint(code))}"`;
    },
  };
}

const metric = (name: string, min = -MAX_COORDINATE): Operand =>
  whole(name, `a font's ${name}`, min, MAX_COORDINATE);

/** The rows that one row of a bitmap takes: x and y hold 32 dots each. */
export function rowsPerBitmapRow(width: number): number {
  return Math.ceil(width / (2 * DOTS_PER_OPERAND));
}

const DOTS = real("dots", (dots) =>
  dots === dots >>> 0 ? undefined : `a glyph's dots are whole numbers of 32 bits, not ${dots}`,
);

function explainDots({ rows }: Listed, row: number, index: number, start: number): string {
  const width = rows.operand(start, 2);
  const dotsLeft = width - (index % rowsPerBitmapRow(width)) * 2 * DOTS_PER_OPERAND;
  return dotsOf(rows.x[row], dotsLeft) + dotsOf(rows.y[row], dotsLeft - DOTS_PER_OPERAND);
}

function dotsOf(bits: number, dotsLeft: number): string {
  const count = Math.min(DOTS_PER_OPERAND, dotsLeft);
  if (count <= 0) return "";
  const digits = (bits >>> 0).toString(2).padStart(count, "0").slice(-count);
  return digits.replaceAll("0", ".").replaceAll("1", "#");
}

function encodeFont(assembly: Assembly, [cell]: readonly Cell[]): void {
  const names: readonly string[] = BUILT_IN_FONT_NAMES;
  const name = canonical(cell.text).replace("×", "x");
  if (names.includes(name)) assembly.add(OP.font, [names.indexOf(name)]);
  else if (cell.quoted || /\.(bdf|jhf)$/.test(name)) assembly.addFontFile(cell);
  else {
    const advice = didYouMean(name, names, `use ${oneOf([...names, 'a "FILE" in quotes'])}`);
    failAt(cell, `unknown font ${quote(cell.text)}${advice}`);
  }
}

function currentFont({ links, registers }: Dpu): Font {
  return links.fonts.get(registers.font) ?? builtInFont(BUILT_IN_FONT_NAMES[registers.font]);
}

/** How far right of the text's start its next line begins. To align it, the line is read ahead. */
function indentOfLine(dpu: Dpu): number {
  const { rows, registers } = dpu;
  if (registers.align === "left") return 0;
  const font = currentFont(dpu);
  let length = 0;
  for (let row = registers.next; row < rows.length; row++) {
    if (rows.op[row] !== OP.char || rows.x[row] === NEW_LINE) break;
    length += (font.glyphs.get(rows.x[row]) ?? font.missing).advance * registers.textSize;
  }
  return 0 - (registers.align === "right" ? length : Math.floor(length / 2));
}

function drawCharacter(dpu: Dpu, codePoint: number): void {
  const { registers } = dpu;
  const { cursor, textSize } = registers;
  const font = currentFont(dpu);
  if (codePoint === NEW_LINE) {
    const down = cursor.down + font.lineHeight * textSize;
    registers.cursor = { ...cursor, right: indentOfLine(dpu), down };
    return;
  }
  const glyph = font.glyphs.get(codePoint) ?? font.missing;
  dpu.devices.draw(glyphShape(dpu, { codePoint, font, glyph }));
  const right = cursor.right + glyph.advance * textSize;
  registers.cursor = { start: cursor.start, right, down: cursor.down };
}

export const TEXT_OPS: readonly Op[] = [
  {
    code: OP.text,
    name: "text",
    operands: XY,
    summary: "Starts a text at the left end of its baseline",
    draws: true,
    form: exactly('x y "TEXT"', [3], (index) => XY[index]),
    encode(assembly, cells) {
      const [position, text] = [assembly.values(cells.slice(0, 2)), assembly.string(cells[2])];
      assembly.add(OP.text, position);
      for (const char of text) assembly.add(OP.char, [char.codePointAt(0) as number]);
    },
    execute(dpu, x, y) {
      dpu.registers.cursor = { start: dpu.locate(x, y), right: indentOfLine(dpu), down: 0 };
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
    form: exactly('NAME|"FILE"', [1]),
    encode: encodeFont,
    explain({ rows, names }, row) {
      const number = rows.x[row];
      return printable(`font ${BUILT_IN_FONT_NAMES[number] ?? names.fonts.get(number) ?? number}`);
    },
    execute(dpu, number) {
      dpu.registers.font = number;
    },
  },
  {
    code: -33,
    name: "textsize",
    operands: [whole("N", "a text size", 1, MAX_COORDINATE)],
    summary: "Sets how many pixels a dot or unit of a glyph takes",
    execute(dpu, size) {
      dpu.registers.textSize = size;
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
    execute: skipBlock,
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
    data: {
      count: (rows, start) => rowsPerBitmapRow(rows.operand(start, 2)) * rows.operand(start, 3),
      operand: DOTS,
      explain: explainDots,
    },
    execute: skipBlock,
  },
  {
    code: OP.strokeGlyph,
    name: "stroke glyph",
    operands: [codePoint(MISSING_GLYPH), metric("advance"), whole("n", "a count", 0, Infinity)],
    summary: "Its n strokes follow, as rows of op 1 and 2",
    rowsOnly: true,
    data: {
      count: (rows, start) => rows.operand(start, 2),
      ops: [OP.move, OP.line],
      explain: (program, row) =>
        `${program.rows.op[row] === OP.move ? "move" : "line"} to ${pointIn(program, row)}`,
    },
    execute: skipBlock,
  },
  choose(-37, "textdirection", "textDirection", "direction of text", ["across", "up"]),
];
