/** Turns worded statements into `op x y` rows. */
import type { Font } from "../../chargen/font.ts";
import { readFont } from "../../chargen/read-font.ts";
import { type Cell, failAt } from "../../text/cells.ts";
import { InputError, type Problem } from "../../text/problem.ts";
import { type Assembly, OP, type Op } from "../ops/op.ts";
import type { Operand } from "../ops/operands.ts";
import { FIRST_DEFINED_FONT } from "../ops/text-ops.ts";
import type { DisplayFile } from "../program.ts";
import { Rows } from "../rows.ts";
import { addFontRows, addInstruction } from "./font-rows.ts";
import { variantOf } from "./keywords.ts";
import { readText } from "./strings.ts";

/** Gives the bytes of the font file that a program names, and what to call it in messages. */
export type FontLoader = (path: string) => { name: string; bytes: Uint8Array };

export class Encoder implements Assembly {
  readonly rows = new Rows();
  /** Warnings about font files. */
  readonly notes: Problem[] = [];
  private readonly planes: number;
  private readonly loadFont: FontLoader | undefined;
  /** The rows that use each name. They get their numbers last, so as not to clash with bare rows. */
  private readonly segmentUses = new Map<string, number[]>();
  private readonly fontUses = new Map<string, number[]>();
  private readonly fonts = new Map<string, Font>();
  /** The statement that is being encoded. */
  private variant = variantOf("move", 2);
  private line = 0;

  constructor(planes: number, loadFont?: FontLoader) {
    this.planes = planes;
    this.loadFont = loadFont;
  }

  /** Takes any op of the statement's name. Adds no row unless the whole statement is sound. */
  encode({ name }: Op, cells: readonly Cell[], line: number): void {
    this.line = line;
    this.variant = variantOf(name, cells.length);
    const { op } = this.variant;
    if (op.encode) op.encode(this, cells);
    else {
      const given = this.values(cells);
      const values = op.operands.map(({ fallback }, i) => given[i] ?? fallback);
      const fault = op.fault?.(...values);
      if (fault) failAt(cells[0], fault);
      this.add(op.code, values);
    }
  }

  /** Numbers the segments and fonts, and adds the glyphs that the texts use from font files. */
  finish(): DisplayFile["names"] {
    const segments = this.number(this.segmentUses, [OP.segment, OP.call], 1);
    const fonts = this.number(this.fontUses, [OP.font, OP.typeface], FIRST_DEFINED_FONT);
    if (fonts.size === 0) return { segments, fonts };

    const { rows } = this;
    const used = new Set(
      rows.x.subarray(0, rows.length).filter((_, row) => rows.op[row] === OP.char),
    );
    for (const [number, path] of fonts) {
      const [firstUse] = this.fontUses.get(path) as number[];
      addFontRows(rows, number, this.fonts.get(path) as Font, used, rows.line[firstUse]);
    }
    return { segments, fonts };
  }

  add(code: number, values: readonly number[]): void {
    addInstruction(this.rows, code, values, this.line);
  }

  values(cells: readonly Cell[]): number[] {
    return cells.map((cell, i) => {
      const operand = this.variant.form.operandAt(i, cells.length) as Operand;
      const value = operand.read(cell, this.planes);
      const fault = operand.fault(value, this.planes);
      if (!fault) return value;
      const looksBinary = operand.isBits && /^[01]+$/.test(cell.text);
      return failAt(cell, looksBinary ? `${fault}; for binary, write 0b${cell.text}` : fault);
    });
  }

  string(cell: Cell): string {
    return readText(cell);
  }

  addSegment(code: number, name: Cell): void {
    this.addNamed(code, this.segmentUses, name.text.toLowerCase());
  }

  addFontFile(cell: Cell): void {
    const path = cell.text.replace(/\\([\\"])/g, "$1");
    if (!this.fonts.has(path)) this.fonts.set(path, this.openFont(path, cell));
    this.addNamed(OP.font, this.fontUses, path);
  }

  private openFont(path: string, cell: Cell): Font {
    if (!this.loadFont) failAt(cell, "font files cannot be read here; use a built-in font");
    try {
      const { name, bytes } = this.loadFont(path);
      const font = readFont(bytes, name);
      this.notes.push(...(font.warnings ?? []));
      return font;
    } catch (error) {
      const fault: Problem = error instanceof InputError ? error.problems[0] : (error as Error);
      const { file = path, line, message } = fault;
      return failAt(cell, `cannot use the font ${file}${line ? `:${line}` : ""}: ${message}`);
    }
  }

  private addNamed(code: number, uses: Map<string, number[]>, name: string): void {
    if (!uses.has(name)) uses.set(name, []);
    uses.get(name)?.push(this.rows.length);
    this.add(code, [0]);
  }

  private number(uses: Map<string, number[]>, ops: number[], first: number): Map<number, string> {
    const { rows } = this;
    const names = new Map<number, string>();
    if (uses.size === 0) return names;
    const taken = new Set(
      rows.x.subarray(0, rows.length).filter((_, row) => ops.includes(rows.op[row])),
    );
    let next = first;
    for (const [name, where] of uses) {
      while (taken.has(next)) next++;
      for (const row of where) rows.x[row] = next;
      names.set(next++, name);
    }
    return names;
  }
}
