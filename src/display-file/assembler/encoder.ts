/** Turns worded statements into `op x y` rows. */
import { BUILT_IN_FONT_NAMES } from "../../chargen/built-in.ts";
import type { Font } from "../../chargen/font.ts";
import { readFont } from "../../chargen/read-font.ts";
import { type Cell, failAt } from "../../text/cells.ts";
import { oneOf, quote } from "../../text/printable.ts";
import { InputError, type Problem } from "../../text/problem.ts";
import { didYouMean } from "../../text/suggest.ts";
import { OP, type Op } from "../ops/op.ts";
import { canonical, readNumber } from "../ops/operands.ts";
import { FIRST_DEFINED_FONT } from "../ops/text-ops.ts";
import { PATTERNS } from "../patterns.ts";
import type { DisplayFile } from "../program.ts";
import { Rows } from "../rows.ts";
import { addFontRows, addInstruction } from "./font-rows.ts";
import { readText } from "./strings.ts";

/** Gives the bytes of the font file that a program names, and what to call it in messages. */
export type FontLoader = (path: string) => { name: string; bytes: Uint8Array };

export class Encoder {
  readonly rows = new Rows();
  private readonly planes: number;
  private readonly loadFont: FontLoader | undefined;
  /** The rows that use each name. They get their numbers last, so as not to clash with bare rows. */
  private readonly segmentUses = new Map<string, number[]>();
  private readonly fontUses = new Map<string, number[]>();
  private readonly fonts = new Map<string, Font>();
  private line = 0;

  constructor(planes: number, loadFont?: FontLoader) {
    this.planes = planes;
    this.loadFont = loadFont;
  }

  /** Adds no row unless the whole statement is sound. */
  encode(op: Op, cells: readonly Cell[], line: number): void {
    this.line = line;
    switch (op.code) {
      case OP.line:
      case OP.polygon:
      case OP.polyline:
        this.encodePoints(op, cells);
        break;
      case OP.text:
        this.encodeText(op, cells);
        break;
      case OP.font:
        this.encodeFont(cells[0]);
        break;
      case OP.segment:
      case OP.call:
        this.addNamed(op.code, this.segmentUses, cells[0].text.toLowerCase());
        break;
      default: {
        const byName = op.code === OP.pattern && cells.length === 1;
        this.add(op.code, byName ? patternNamed(cells[0]) : this.values(op, cells));
      }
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

  private add(code: number, values: readonly number[]): void {
    addInstruction(this.rows, code, values, this.line);
  }

  private values(op: Op, cells: readonly Cell[]): number[] {
    return op.operands.map((operand, i) => {
      if (i >= cells.length) return operand.fallback ?? 0;
      const value = operand.read(cells[i], this.planes);
      const fault = operand.fault(value, this.planes);
      return fault ? failAt(cells[i], fault) : value;
    });
  }

  private encodePoints(op: Op, cells: readonly Cell[]): void {
    const numbers = cells.map((cell, i) => readNumber(cell, i % 2 === 0 ? "x" : "y"));
    const count = numbers.length / 2;
    const addPoint = (code: number, i: number): void =>
      this.rows.add(code, numbers[2 * i], numbers[2 * i + 1], this.line);

    if (op.code === OP.line) {
      if (count === 2) addPoint(OP.move, 0);
      addPoint(OP.line, count - 1);
    } else if (op.code === OP.polygon) {
      addPoint(count, 0);
      for (let i = 1; i <= count; i++) addPoint(OP.line, i % count);
    } else {
      this.add(OP.polyline, [count, 0].concat(numbers));
    }
  }

  private encodeText(op: Op, cells: readonly Cell[]): void {
    const position = this.values(op, cells);
    const text = readText(cells[2]);
    this.add(OP.text, position);
    for (const char of text) this.add(OP.char, [char.codePointAt(0) as number]);
  }

  private encodeFont(cell: Cell): void {
    const names: readonly string[] = BUILT_IN_FONT_NAMES;
    const name = canonical(cell.text).replace("×", "x");
    if (names.includes(name)) {
      this.add(OP.font, [names.indexOf(name)]);
      return;
    }
    if (!cell.quoted && !/\.(bdf|jhf)$/.test(name)) {
      const advice = didYouMean(name, names, `use ${oneOf([...names, 'a "FILE" in quotes'])}`);
      failAt(cell, `unknown font ${quote(cell.text)}${advice}`);
    }
    const path = cell.text.replace(/\\([\\"])/g, "$1");
    if (!this.fonts.has(path)) this.fonts.set(path, this.openFont(path, cell));
    this.addNamed(OP.font, this.fontUses, path);
  }

  private openFont(path: string, cell: Cell): Font {
    if (!this.loadFont) failAt(cell, "font files cannot be read here; use a built-in font");
    try {
      const { name, bytes } = this.loadFont(path);
      return readFont(bytes, name);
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

function patternNamed(cell: Cell): readonly number[] {
  const names = [...PATTERNS.keys()];
  const advice = (): string => didYouMean(cell.text, names, `use ${oneOf([...names, "8 bytes"])}`);
  return (
    PATTERNS.get(canonical(cell.text)) ??
    failAt(cell, `unknown pattern ${quote(cell.text)}${advice()}`)
  );
}
