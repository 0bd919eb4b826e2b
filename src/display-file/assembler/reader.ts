/** Reads lines, in any of the forms that people save them in, as rows and worded statements. */
import { type Cell, failAt, followsEmptyCell, splitCells } from "../../text/cells.ts";
import { DecimalCommas } from "../../text/decimal-commas.ts";
import { parseNumber } from "../../text/numbers.ts";
import { counted } from "../../text/printable.ts";
import { canonical, readNumber } from "../ops/operands.ts";
import { FIRST_WORDS, isColorOperand, type Keyword, splitKeyword } from "./keywords.ts";
import { isFurniture, type Layout, layoutOf, NUMBERED, PLAIN } from "./table-layout.ts";

export interface RowStatement {
  readonly kind: "row";
  readonly op: number;
  readonly x: number;
  readonly y: number;
}

export interface WordedStatement {
  readonly kind: "worded";
  readonly keyword: Keyword;
  readonly operands: readonly Cell[];
}

/** Most lines of a long file are like this, and need no splitting into cells. */
const SIMPLE_ROW = /^ *(-?\d{1,9}) +(-?\d{1,9}) +(-?\d{1,9}) *(?:\/\/|$)/;
const MAX_OP = 2 ** 31 - 1;

export class Reader {
  readonly commas = new DecimalCommas();
  private layout: Layout = PLAIN;

  /** Undefined if the line holds no statement. A fault throws an InputError with only a column. */
  read(text: string, line: number): RowStatement | WordedStatement | undefined {
    const simple = this.layout === PLAIN ? SIMPLE_ROW.exec(text) : null;
    if (simple) return { kind: "row", op: +simple[1], x: +simple[2] + 0, y: +simple[3] + 0 };
    if (isFurniture(text)) return undefined;
    const header = headerOf(text);
    if (header) {
      this.layout = header;
      return undefined;
    }

    const cells = cellsOf(text);
    if (cells.length === 0) return undefined;
    const isWord = (cell?: Cell): boolean => FIRST_WORDS.includes(canonical(cell?.text ?? ""));
    const hasFirstColumn = !this.layout.columns.includes(0);
    if (isWord(cells[0])) return this.worded(cells, line);
    if ((hasFirstColumn || this.layout.maybeNumbered) && isWord(cells[1])) {
      return this.worded(cells.slice(1), line);
    }
    const startsLikeNumber = /^[^\p{L}]/u.test(cells[0].text) && /\p{N}/u.test(cells[0].text);
    return hasFirstColumn || startsLikeNumber ? this.row(cells, line) : this.worded(cells, line);
  }

  private worded(cells: Cell[], line: number): WordedStatement {
    const { keyword, operands: typed } = splitKeyword(cells);
    // A text may be empty, but other empty cells at the end are a spreadsheet's padding.
    dropEmptyEnd(typed, keyword.name === "text" ? 3 : 0);
    const [numbers, string] =
      keyword.name === "text" ? [typed.slice(0, -1), typed.slice(-1)] : [typed, []];
    const fits = (reading: readonly Cell[]): boolean =>
      keyword.takes(reading.length + string.length);
    const operands = [...this.commas.read(numbers, line, fits), ...string];
    checkCells(operands);
    if (keyword.takes(operands.length)) return { kind: "worded", keyword, operands };

    const { name, needs, syntax } = keyword;
    const extra = operands.findLast((_, count) => keyword.takes(count));
    return failAt(
      extra ?? endOf(operands.at(-1) ?? cells[cells.length - 1]),
      `"${name}" takes ${needs}, but has ${operands.length}; write: ${name} ${syntax}`.trim(),
    );
  }

  private row(typed: Cell[], line: number): RowStatement {
    dropEmptyEnd(typed, 0);
    const needed = (): number => Math.max(...this.layout.columns) + 1;
    const hasRemarks = this.layout.width > needed();
    const firstWord = typed.findIndex(
      (cell, i) => i >= needed() && !/^\W?[\d.,]+$/.test(cell.text),
    );
    const numbers = hasRemarks && firstWord >= 0 ? typed.slice(0, firstWord) : typed;
    const most = this.layout.width + (this.layout.maybeNumbered ? 1 : 0);
    const cells = this.commas.read(
      numbers,
      line,
      ({ length }) => length >= needed() && length <= most,
    );
    if (this.layout.maybeNumbered) this.layout = cells.length === 4 ? NUMBERED : PLAIN;

    checkCells(cells.slice(0, needed()));
    if (hasRemarks && cells.length < this.layout.width) {
      const afterGap = cells.slice(1, needed()).find((cell) => cell.before.includes("\t\t"));
      if (afterGap && firstWord < 0) failAt(afterGap, EMPTY_CELL);
    }
    const [op, x, y] = this.layout.columns.map((column, i) =>
      column < cells.length ? readNumber(cells[column], ["the op", "x", "y"][i]) : Number.NaN,
    );
    if (cells.length < needed() || cells.length > this.layout.width) {
      failAt(
        cells[this.layout.width] ?? endOf(cells[cells.length - 1]),
        this.miscount(cells.length),
      );
    }
    if (!Number.isInteger(op) || Math.abs(op) > MAX_OP) {
      failAt(
        cells[this.layout.columns[0]],
        `${op} is not an op; use 1 to move, 2 for a line, or a polygon's number of sides`,
      );
    }
    return { kind: "row", op, x, y };
  }

  private miscount(count: number): string {
    const has = `but this one has ${counted(count, "number")}`;
    if (this.layout.width > 3)
      return `the header names ${this.layout.width} columns for a row, ${has}`;
    const advice =
      count === 4 ? '; if the first counts the rows, put the header "no op x y" above them' : "";
    return `a row is three numbers, op x y, ${has}${advice}`;
  }
}

/** The layout that a line gives, if it is a header row. */
export function headerOf(text: string): Layout | undefined {
  return /^\W*text\b/i.test(text) ? undefined : layoutOf(text);
}

export function cellsOf(text: string): Cell[] {
  const cells = splitCells(text, isColorOperand);
  while (cells[0]?.quoted && cells[0].text === "") cells.shift();
  // A spreadsheet quotes a whole statement that it holds in one cell.
  const [first, ...rest] = cells;
  if (!first?.quoted || !/[\s#]/.test(first.text) || rest.some((cell) => cell.text !== ""))
    return cells;
  return splitCells(" ".repeat(first.column) + first.text, isColorOperand);
}

const EMPTY_CELL = "the cell before this one is empty; put its number in";

function checkCells(cells: readonly Cell[]): void {
  cells.forEach((cell, i) => {
    if (i > 0 && followsEmptyCell(cell)) failAt(cell, EMPTY_CELL);
    const inBrackets = /\(\s*$/.test(cell.before) && /^\s*\)/.test(cell.after);
    if (inBrackets && cells.length > 1 && parseNumber(cell.text) !== undefined) {
      failAt(
        cell,
        `(${cell.text}) could mean ${cell.text} or -${cell.text}; write it without brackets`,
      );
    }
  });
}

function dropEmptyEnd(cells: Cell[], keep: number): void {
  while (cells.length > keep && cells[cells.length - 1].text === "") cells.pop();
}

function endOf(cell: Cell): { column: number } {
  return { column: cell.column + cell.text.length + (cell.quoted ? 2 : 0) };
}
