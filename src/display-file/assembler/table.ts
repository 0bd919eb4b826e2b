/** Reads `op x y` rows, by the columns that the latest header named. */
import { type Cell, checkOperands, EMPTY_CELL, endOf, failAt } from "../../text/cells.ts";
import { countWithDecimalCommas, type DecimalCommas } from "../../text/decimal-commas.ts";
import { counted } from "../../text/printable.ts";
import { readNumber } from "../ops/operands.ts";
import { OP_ADVICE } from "./instruction-check.ts";
import { type Layout, numbered, PLAIN } from "./table-layout.ts";

export interface Row {
  readonly kind: "row";
  readonly op: number;
  readonly x: number;
  readonly y: number;
}

/** Most lines of a long file are like this, and need no splitting into cells. */
const SIMPLE_ROW =
  /^ *(-?\d{1,9})( +|,|\t)(-?\d{1,9}(?:\.\d+)?)(?: +|\2)(-?\d{1,9}(?:\.\d+)?) *(?:\/\/|$)/;
const MAX_OP = 2 ** 31 - 1;
const COLUMN_NOUNS = ["the op", "x", "y"];

export class Table {
  private readonly commas: DecimalCommas;
  private layout = PLAIN;
  /** How many cells a row needs. Any columns after these hold remarks. */
  private needed = 3;
  private isPlain = true;

  constructor(commas: DecimalCommas) {
    this.commas = commas;
  }

  setLayout(layout: Layout): void {
    this.layout = layout;
    this.needed = Math.max(...layout.columns) + 1;
    this.isPlain = !layout.maybeNumbered && layout.columns.every((column, i) => column === i);
  }

  /** Whether a line's first cell may be a row number or a label. */
  get mayHaveLabels(): boolean {
    return this.layout.maybeNumbered === true || !this.layout.columns.includes(0);
  }

  /** A short cut that reads a line as `read` would, or else gives undefined. */
  readSimple(text: string): Row | undefined {
    const match = this.isPlain ? SIMPLE_ROW.exec(text) : null;
    if (!match) return undefined;
    if (match[3].includes(".") || match[4].includes(".")) this.commas.notePoint();
    // Adding 0 turns −0 into 0.
    return { kind: "row", op: +match[1], x: +match[3] + 0, y: +match[4] + 0 };
  }

  read(typed: Cell[], line: number): Row {
    if (this.layout.maybeNumbered) this.settleNumbering(typed);
    const fits = (reading: readonly Cell[]): boolean => reading.length === this.needed;
    const cells = this.commas.read(this.withoutRemark(typed), line, fits);
    this.checkGaps(cells);

    const { columns, width } = this.layout;
    const [op, x, y] = columns.map((column, i) =>
      column < cells.length ? readNumber(cells[column], COLUMN_NOUNS[i]) : Number.NaN,
    );
    if (cells.length < this.needed || cells.length > width) {
      failAt(cells[width] ?? endOf(cells[cells.length - 1]), miscount(cells.length, width));
    }
    if (!Number.isInteger(op) || Math.abs(op) > MAX_OP) {
      failAt(cells[columns[0]], `${op} is not an op; ${OP_ADVICE}`);
    }
    return { kind: "row", op, x, y };
  }

  /** Under a first column with no name, a row that fills it and has a number to spare is counted. */
  private settleNumbering(firstRow: Cell[]): void {
    const startsEmpty = /[,;\t]|\|\s*\|/.test(firstRow[0].before);
    const isCounted =
      !startsEmpty && countWithDecimalCommas(this.withoutRemark(firstRow)) > this.needed;
    this.setLayout(isCounted ? numbered(this.layout) : { ...this.layout, maybeNumbered: false });
  }

  /** A remark may be many words, so it is cut off at its first. */
  private withoutRemark(cells: Cell[]): Cell[] {
    if (this.layout.width === this.needed) return cells;
    const start = cells.findIndex(({ text }, i) => i >= this.needed && !/^\W?[\d.,]+$/.test(text));
    return start < 0 ? cells : cells.slice(0, start);
  }

  private checkGaps(cells: readonly Cell[]): void {
    const used = cells.slice(0, this.needed);
    checkOperands(used);
    // Two tabs often only line columns up, but in a short row a remark may have slid into the gap.
    if (this.layout.width === this.needed || cells.length >= this.layout.width) return;
    const afterGap = used.slice(1).find((cell) => cell.before.includes("\t\t"));
    if (afterGap) failAt(afterGap, EMPTY_CELL);
  }
}

function miscount(count: number, width: number): string {
  const has = `but this one has ${counted(count, "number")}`;
  if (width > 3) return `the header names ${width} columns for a row, ${has}`;
  const advice =
    count === 4 ? '; if the first counts the rows, put the header "no op x y" above them' : "";
  return `a row is three numbers, op x y, ${has}${advice}`;
}
