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
}

/** Says whether `word`, which starts with `#`, is an operand rather than the start of a comment. */
export type HashRule = (cellsSoFar: readonly Cell[], word: string) => boolean;

const SEPARATORS = /[\s\u200b,;()|]*/y;
const WORD = /#?(?:[^\s\u200b,;()|#"“”„/]|\/(?!\/)){0,4096}/y;
const SPREADSHEET_ERROR = /^#(N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!)$/;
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
  const cells: Cell[] = [];
  let before = matchAt(SEPARATORS, line, 0);
  let at = before.length;
  while (at < line.length && !line.startsWith("//", at)) {
    const column = at + 1;
    const quoted = line[at] in CLOSING_QUOTES;
    let text: string;
    if (quoted) {
      ({ text, end: at } = readString(line, at));
    } else {
      text = matchAt(WORD, line, at);
      if (text[0] === "#" && !SPREADSHEET_ERROR.test(text) && !isOperand?.(cells, text)) break;
      at += text.length;
    }
    const after = matchAt(SEPARATORS, line, at);
    cells.push({ text, column, quoted, before, after });
    before = after;
    at += after.length;
  }
  return cells;
}

/** Whether an empty cell, as in `2,,5`, comes just before this one. */
export function followsEmptyCell(cell: Cell): boolean {
  return /[,;|]\s*[,;|]/.test(cell.before);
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

function readString(line: string, start: number): { text: string; end: number } {
  // An editor may have curled only the closing quote.
  const halfCurled = line[start] === '"' && !line.includes('"', start + 1);
  const closers = halfCurled ? "”“" : CLOSING_QUOTES[line[start]];
  for (let at = start + 1; at < line.length; at++) {
    // Spreadsheets double a quote inside a cell.
    if (line[at] === "\\" || line.startsWith('""', at)) at++;
    else if (closers.includes(line[at])) {
      const text = line.slice(start + 1, at).replace(/\\.|""/g, (s) => (s === '""' ? '"' : s));
      return { text, end: at + 1 };
    }
  }
  return failAt({ column: start + 1 }, 'this string is not closed; end it with "');
}
