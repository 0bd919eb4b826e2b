/** Reads lines, in any of the forms that people save them in, as rows and worded statements. */
import { type Cell, checkOperands, endOf, failAt, splitCells } from "../../text/cells.ts";
import { countWithDecimalCommas, DecimalCommas } from "../../text/decimal-commas.ts";
import { canonical } from "../ops/operands.ts";
import { intendedWord, isFirstWord, KEYWORDS, type Keyword, splitKeyword } from "./keywords.ts";
import { type Row, Table } from "./table.ts";
import { isColumnName, isFurniture, layoutOf } from "./table-layout.ts";

export interface Worded {
  readonly kind: "worded";
  readonly keyword: Keyword;
  readonly operands: readonly Cell[];
}

export type Statement = Row | Worded;

/** Only separators, or a comment that cannot be a header or a spreadsheet's `#N/A`. */
const BLANK = /^[\s,;]*(?:$|\/\/|#\s*$)/;
/** Hex digits, or with a digit in it a slip for them. */
const LIKE_A_COLOR = /^#([\da-f]{3,8}$|.*\d)/i;

export class Reader {
  readonly commas = new DecimalCommas();
  private readonly table = new Table(this.commas);

  /** Undefined if the line holds no statement. A fault throws an InputError with only a column. */
  read(text: string, line: number): Statement | undefined {
    const simple = this.table.readSimple(text);
    if (simple) return simple;
    if (BLANK.test(text) || isFurniture(text)) return undefined;
    const header = layoutOf(text);
    if (header) {
      this.table.setLayout(header);
      return undefined;
    }

    const cells = cellsOf(text);
    if (cells.length === 0) return undefined;
    const [first, second] = cells;
    if (isFirstWord(first.text)) return this.worded(cells, line);
    if (this.table.mayHaveLabels && second && isFirstWord(second.text)) {
      return this.worded(cells.slice(1), line);
    }
    if (this.startsRow(first.text)) return this.table.read(withoutPadding(cells), line);
    if (isColumnName(first.text)) failAt(first, 'a header names three columns; write "op x y"');
    return this.worded(cells, line);
  }

  private startsRow(word: string): boolean {
    if (/^\P{L}/u.test(word) && /\p{N}/u.test(word)) return true;
    // Taken for a label, the first word of `cirle 1 2 3` would leave a sound row.
    return this.table.mayHaveLabels && intendedWord(word) === undefined;
  }

  private worded(cells: Cell[], line: number): Worded {
    const { keyword, operands: typed } = splitKeyword(cells);
    const [numbers, string] =
      keyword.name === "text" ? splitOffString(typed) : [withoutPadding(typed), []];
    const fits = (reading: readonly Cell[]): boolean =>
      keyword.takes(reading.length + string.length);
    const operands = this.commas.read(numbers, line, fits).concat(string);
    checkOperands(operands);
    if (keyword.takes(operands.length)) return { kind: "worded", keyword, operands };

    const { name, needs, syntax } = keyword;
    const firstExtra = operands.findLast((_, count) => keyword.takes(count));
    return failAt(
      firstExtra ?? endOf(operands.at(-1) ?? cells[cells.length - 1]),
      `"${name}" takes ${needs}, but has ${operands.length}; write: ${name} ${syntax}`.trim(),
    );
  }
}

function cellsOf(text: string): Cell[] {
  const cells = splitCells(text, isColorOperand);
  const start = cells.findIndex((cell) => cell.text !== "");
  if (start < 0) return [];
  const first = cells[start];
  if (first.quoted && withoutPadding(cells).length === start + 1) {
    // A spreadsheet quotes a whole statement that it holds in one cell.
    const inner = splitCells(" ".repeat(first.column) + first.text, isColorOperand);
    return withoutPadding(inner).length === 0 ? [] : inner;
  }
  return start === 0 ? cells : cells.slice(start);
}

/** A spreadsheet pads a short row with empty cells. */
function withoutPadding(cells: Cell[], keep = 0): Cell[] {
  const end = Math.max(keep, cells.findLastIndex((cell) => cell.text !== "") + 1);
  return end >= cells.length ? cells : cells.slice(0, end);
}

/** A text's position, and its string, which may be empty and whose commas are only commas. */
function splitOffString(typed: Cell[]): [position: Cell[], string: Cell[]] {
  const cells = withoutPadding(typed, 3);
  return [cells.slice(0, -1), cells.slice(-1)];
}

/** Whether a word that starts with `#` stands where a colour can, and so starts no comment. */
function isColorOperand(cellsSoFar: readonly Cell[], word: string): boolean {
  // The keyword may follow a row number.
  const at = cellsSoFar.slice(0, 2).findIndex(({ text }) => isFirstWord(text));
  if (at < 0 || word === "#") return false;
  const operands = KEYWORDS.get(canonical(cellsSoFar[at].text))?.op?.operands ?? [];
  const place = operands.findIndex((operand) => operand.takesHex);
  const given = cellsSoFar.slice(at + 1);
  if (place < 0) return false;
  if (given.length === place && operands[place].fallback === undefined) return true;
  return countWithDecimalCommas(given) === place && LIKE_A_COLOR.test(word);
}
