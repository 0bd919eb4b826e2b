/** Reads `op x y` rows, by the columns that the latest header named. */
import { type Cell, checkOperands, EMPTY_CELL, endOf, failAt } from "../../text/cells.ts";
import { countWithDecimalCommas, type DecimalCommas } from "../../text/decimal-commas.ts";
import { parseNumber } from "../../text/numbers.ts";
import { counted } from "../../text/printable.ts";
import { type Field, widthOf } from "../../text/table.ts";
import { readNumber } from "../ops/operands.ts";
import { OP_ADVICE } from "./instruction-check.ts";
import type { Row, RowOfCells } from "./statement.ts";
import { type Columns, type Layout, PLAIN } from "./table-layout.ts";

/** Most lines of a long file are like this, and need no splitting into cells. */
const SIMPLE_ROW =
  /^ *(-?\d{1,9})( +|,|\t)(-?\d{1,9}(?:\.\d+)?)(?: +|\2)(-?\d{1,9}(?:\.\d+)?) *(?:\/\/|$)/;
const MAX_OP = 2 ** 31 - 1;
const COLUMN_NOUNS = ["the op", "x", "y"];

/** The row that an op, an x and a y make, once they are all numbers. */
export function rowOf(cells: readonly Cell[]): Row {
  const [op, x, y] = cells.map((cell, i) => readNumber(cell, COLUMN_NOUNS[i]));
  if (Number.isInteger(op) && Math.abs(op) <= MAX_OP) return { kind: "row", op, x, y };
  return failAt(cells[0], `${op} is not an op; ${OP_ADVICE}`);
}

export class Table {
  readonly layout: Layout;
  readonly commas: DecimalCommas;
  private readonly isArithmetic: (text: string) => boolean;
  /** Where op, x and y are among a line's words, which cannot show an empty column. */
  private columns: Columns;
  private width: number;
  /** Under `# op x y` or `,op,x,y`, only the first row shows whether the rows are numbered. */
  private maybeNumbered: boolean;

  constructor(layout: Layout, commas: DecimalCommas, isArithmetic: (text: string) => boolean) {
    this.layout = layout;
    this.commas = commas;
    this.isArithmetic = isArithmetic;
    this.maybeNumbered = layout.names[0] === "" || layout.names[0] === "#";
    const before = (column: number): number =>
      layout.names.slice(Number(this.maybeNumbered), column).filter(Boolean).length;
    const [op, x, y] = layout.tables[0].map(before);
    this.columns = [op, x, y];
    this.width = before(Infinity);
  }

  /** Whether a line's first cell may be a row number or a label. */
  get mayHaveLabels(): boolean {
    return this.maybeNumbered || !this.columns.includes(0);
  }

  /** A short cut that reads a line as the other ways would, or else gives undefined. */
  readSimple(text: string): Row | undefined {
    const [op, x, y] = this.columns;
    const match = op === 0 && x === 1 && y === 2 && !this.maybeNumbered && SIMPLE_ROW.exec(text);
    if (
      !match ||
      !this.commas.isClear(match[3], match[2]) ||
      !this.commas.isClear(match[4], match[2])
    )
      return undefined;
    // Adding 0 turns −0 into 0.
    return { kind: "row", op: +match[1], x: +match[3] + 0, y: +match[4] + 0 };
  }

  isValue({ text }: Field): boolean {
    return (
      parseNumber(text.replace(/(?<=\d),(?=\d)/, ".")) !== undefined || this.isArithmetic(text)
    );
  }

  /** Whether a line has its op, x and y under their names, and no number past the last column. */
  isRow(fields: readonly Field[], columns: Columns): boolean {
    const { names } = this.layout;
    const past = fields.slice(Math.max(...columns) + 1);
    const isRemark =
      past.length > 0 &&
      past[0].text !== "" &&
      !this.isValue(past[0]) &&
      (past[0].text[0] === "#" || names.length > Math.max(...columns) + 1);
    const hasValues = columns.every(
      (column) => column < fields.length && this.isValue(fields[column]),
    );
    return hasValues && (widthOf(fields) <= names.length || isRemark);
  }

  /** Reads a line that is cut at its header's separator. */
  readFields(fields: readonly Field[], columns: Columns, line: number): Row | RowOfCells {
    const { separator, names } = this.layout;
    if (this.maybeNumbered) this.setNumbered(fields[0].text !== "");
    const cells = columns.map((at, i): Cell => {
      const { text, column } = fields[at] ?? { ...fields[fields.length - 1], text: "" };
      if (text === "")
        failAt({ column }, `the cell for ${COLUMN_NOUNS[i]} is empty; put its number in`);
      return {
        text,
        column,
        quoted: text.includes(","),
        before: at === 0 ? "" : separator,
        after: separator,
      };
    });
    const row = this.rowFrom(this.commas.read(cells, line, () => false));
    if (this.isRow(fields, columns)) return row;
    return failAt(fields[names.length], miscount(widthOf(fields), names.length));
  }

  /** Reads a line word by word, whatever separates the words. */
  readWords(padded: Cell[], line: number): Row | RowOfCells {
    const typed = padded.slice(0, widthOf(padded));
    if (this.maybeNumbered) {
      const startsEmpty = /[,;\t]|\|\s*\|/.test(typed[0].before);
      this.setNumbered(
        !startsEmpty && countWithDecimalCommas(this.withoutRemark(typed)) > this.needed,
      );
    }
    const { columns, width, needed } = this;
    const cells = this.commas.read(
      this.withoutRemark(typed),
      line,
      ({ length }) => length === needed,
    );
    this.checkGaps(cells);
    columns.forEach((at, i) => {
      if (at < cells.length && !this.isArithmetic(cells[at].text))
        readNumber(cells[at], COLUMN_NOUNS[i]);
    });
    if (cells.length < needed || cells.length > width) {
      failAt(cells[width] ?? endOf(cells[cells.length - 1]), miscount(cells.length, width));
    }
    return this.rowFrom(columns.map((at) => cells[at]));
  }

  /** How many cells a row needs. Any columns after these hold remarks. */
  private get needed(): number {
    return Math.max(...this.columns) + 1;
  }

  private rowFrom(cells: readonly Cell[]): Row | RowOfCells {
    return cells.some(({ text }) => this.isArithmetic(text))
      ? { kind: "cells", operands: cells }
      : rowOf(cells);
  }

  private setNumbered(isNumbered: boolean): void {
    const shift = Number(isNumbered);
    const [op, x, y] = this.columns;
    this.columns = [op + shift, x + shift, y + shift];
    this.width += shift;
    this.maybeNumbered = false;
  }

  /** A remark may be many words, so it is cut off at its first. */
  private withoutRemark(cells: Cell[]): Cell[] {
    if (this.width === this.needed) return cells;
    const start = cells.findIndex(({ text }, i) => i >= this.needed && !/^\W?[\d.,]+$/.test(text));
    return start < 0 ? cells : cells.slice(0, start);
  }

  private checkGaps(cells: readonly Cell[]): void {
    const used = cells.slice(0, this.needed);
    checkOperands(used);
    // Two tabs often only line columns up, but in a short row a remark may have slid into the gap.
    if (this.width === this.needed || cells.length >= this.width) return;
    const afterGap = used.slice(1).find((cell) => cell.before.includes("\t\t"));
    if (afterGap) failAt(afterGap, EMPTY_CELL);
  }
}

function miscount(count: number, width: number): string {
  const has = `but this one has ${counted(count, "number")}`;
  if (width > PLAIN.names.length) return `the header names ${width} columns for a row, ${has}`;
  const advice =
    count === 4 ? '; if the first counts the rows, put the header "no op x y" above them' : "";
  return `a row is three numbers, op x y, ${has}${advice}`;
}
