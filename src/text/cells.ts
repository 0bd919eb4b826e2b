import { parseNumber } from "./numbers.ts";
import { grouped } from "./printable.ts";
import { InputError } from "./problem.ts";

/** A word, number or quoted string of a line. */
export interface Cell {
  /** Without its quotes. Backslash escapes are left as they were typed. */
  readonly text: string;
  readonly column: number;
  readonly quoted: boolean;
  /** The separators just before and after it, as typed. */
  readonly before: string;
  readonly after: string;
  /** Whether a comment follows it with no delimiter between. */
  readonly endsAtComment?: boolean;
}

/** Says whether `word`, which starts with `#`, is an operand rather than the start of a comment. */
export type HashRule = (cellsSoFar: readonly Cell[], word: string, column: number) => boolean;

/** Most lines of a long program are like this, and are quick to split. */
const PLAIN_WORDS = /^[\w.-]+(?: [\w.-]+)*$/;
const SEPARATORS = /[\s\u200b,;()|]*/y;
const WORD = /#?[^\s\u200b,;()|#"“”„]*/y;
/** An expression in braces is one word, or a part of one, whatever is in it. */
const WORD_WITH_BRACES = /(?:[^\s\u200b,;()|#"“”„{]{0,40}\{[^{}#"]*\}){1,4}[^\s\u200b,;()|#"“”„]*/y;
/** The cells of a line, or the characters of a string. Each takes far more memory than its text. */
const MAX_PARTS = 2_000_000;
const SPREADSHEET_ERROR = /^#(N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!)$/;
const THOUSANDS_SPACE = /^-?[1-9]\d{0,2}[\u00a0\u2009\u202f]\d{3}(?!\d)/;
const CLOSING_QUOTES: Readonly<Record<string, string>> = {
  '"': '"',
  "“": '”“"',
  "”": '”"',
  "„": '“”"',
  "'": "'",
  "‘": "’'",
};

/**
 * Splits a line at spaces, tabs, commas, semicolons, parentheses and Markdown pipes, up to its
 * comment. An unclosed string throws an InputError that has a column, but no file or line.
 */
export function splitCells(line: string, isOperand?: HashRule): Cell[] {
  if (line.length < 200 && PLAIN_WORDS.test(line)) return splitAtSpaces(line);
  const cells: Cell[] = [];
  let before = matchAt(SEPARATORS, line, 0);
  let at = before.length;
  while (at < line.length && !line.startsWith("//", at)) {
    const column = at + 1;
    if (cells.length > MAX_PARTS) failAt({ column }, overLimit("line", "operands"));
    const quoted = line[at] in CLOSING_QUOTES;
    let text: string;
    if (quoted) {
      ({ text, end: at } = readString(line, at));
    } else {
      text = wordAt(line, at);
      if (text[0] === "#" && !SPREADSHEET_ERROR.test(text) && !isOperand?.(cells, text, column))
        break;
      at += text.length;
    }
    const after = matchAt(SEPARATORS, line, at);
    cells.push({ text, column, quoted, before, after });
    before = after;
    at += after.length;
  }
  const last = cells.at(-1);
  if (last && at < line.length && !/[,;\t]/.test(last.after)) {
    cells[cells.length - 1] = { ...last, endsAtComment: true };
  }
  return cells;
}

function splitAtSpaces(line: string): Cell[] {
  const cells: Cell[] = [];
  for (let at = 0, end = 0; end >= 0; at = end + 1) {
    end = line.indexOf(" ", at);
    const [before, after] = [at > 0 ? " " : "", end < 0 ? "" : " "];
    const text = end < 0 ? line.slice(at) : line.slice(at, end);
    cells.push({ text, column: at + 1, quoted: false, before, after });
  }
  return cells;
}

/** Whether an empty cell, as in `2,,5`, comes just before this one. */
function followsEmptyCell(cell: Cell): boolean {
  return /[,;|]\s*[,;|]/.test(cell.before);
}

export const EMPTY_CELL = "the cell before this one is empty; put its number in";

/** Refuses what a spreadsheet does to numbers that would otherwise be misread without a word. */
export function checkOperands(cells: readonly Cell[]): void {
  cells.forEach((cell, i) => {
    const { text, before, after } = cell;
    if (i > 0 && followsEmptyCell(cell)) failAt(cell, EMPTY_CELL);
    if (cells.length === 1 || before === " ") return;
    if (/\(\s*$/.test(before) && /^\s*\)/.test(after) && parseNumber(text) !== undefined) {
      failAt(cell, `(${text}) could mean ${text} or -${text}; write it without brackets`);
    }
    if (/[;\t]/.test(before) && THOUSANDS_SPACE.test(`${text}${after}${cells[i + 1]?.text}`)) {
      const [apart, joined] = [" ", ""].map((gap) => text + gap + cells[i + 1].text);
      failAt(cell, `${apart} could be two numbers or ${joined}; write it with no thousands mark`);
    }
  });
}

/** The place just after a cell. */
export function endOf(cell: Cell): { column: number } {
  return { column: cell.column + cell.text.length + (cell.quoted ? 2 : 0) };
}

/** Fails at a cell. Whoever reads the lines adds the file and line. */
export function failAt(cell: { readonly column: number }, message: string): never {
  throw new InputError({ column: cell.column, message });
}

function matchAt(pattern: RegExp, line: string, at: number): string {
  pattern.lastIndex = at;
  pattern.test(line);
  return line.slice(at, pattern.lastIndex);
}

function wordAt(line: string, at: number): string {
  const plain = matchAt(WORD, line, at);
  const word = (plain.includes("{") && matchAt(WORD_WITH_BRACES, line, at)) || plain;
  const comment = word.indexOf("//");
  return comment < 0 ? word : word.slice(0, comment);
}

function overLimit(whole: string, parts: string): string {
  return `this ${whole} is over the limit of ${grouped(MAX_PARTS)} ${parts}; split it up`;
}

function readString(line: string, start: number): { text: string; end: number } {
  // An editor may have curled only the closing quote.
  const halfCurled = line[start] === '"' && !line.includes('"', start + 1);
  const closers = halfCurled ? "”“" : CLOSING_QUOTES[line[start]];
  for (let at = start + 1; at < line.length; at++) {
    if (at - start > MAX_PARTS + 1)
      failAt({ column: start + 1 }, overLimit("string", "characters"));
    // Spreadsheets double a quote inside a cell.
    if (line[at] === "\\" || line.startsWith('""', at)) at++;
    else if (closers.includes(line[at])) {
      const text = line.slice(start + 1, at).replace(/\\.|""/g, (s) => (s === '""' ? '"' : s));
      return { text, end: at + 1 };
    }
  }
  return failAt({ column: start + 1 }, 'this string is not closed; end it with "');
}
