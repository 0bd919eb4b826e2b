/** Fits words, formulas and tables into a width. A trace has no wide characters. */
import wrapAnsi from "wrap-ansi";
import type { Formula, Table } from "../report.ts";

export const PAGE_WIDTH = 80;
export const COLUMN_GAP = 2;

/** Spaces, but for those within a point such as `(3, 4)`, after `y=3:` or around a comparison. */
const BREAKS =
  /(?<!\d:| [<>≤≥]|\b[a-z] =) (?![^()a-z]{0,32}\)|[^()]{0,8}\)|[<>≤≥] |(?<=\b[a-z] )= )/;

export function wrap(text: string, width: number): string[] {
  return text.length <= width ? [text] : pack(text.split(BREAKS), width);
}

/** No-break spaces hold each piece together. */
function pack(pieces: readonly string[], width: number): string[] {
  const text = pieces.map((piece) => piece.replaceAll(" ", "\u00a0")).join(" ");
  return wrapAnsi(text, width).replaceAll("\u00a0", " ").split("\n");
}

/** Remarks line up on the right. A long formula goes on below, at an equals sign. */
export function formulaLines(formulas: readonly Formula[], width: number): string[] {
  const margin = Math.max(...formulas.map(([math, remark]) => (remark ? math.length : 0)));
  return formulas.flatMap(([math, remark]) => {
    if (remark) return `${math.padEnd(margin)}    ${remark}`;
    if (math.length <= width) return math;
    const indent = " ".repeat(math.indexOf("="));
    const [name, first, ...rest] = math.split(/ (?==)/);
    return [`${name} ${first}`, ...pack(rest, width - indent.length).map((line) => indent + line)];
  });
}

export interface Column {
  readonly width: number;
  /** Numbers are set to the right, and anything else to the left. */
  readonly numeric: boolean;
  /** Whether it was narrowed, so that some cells take several lines. */
  readonly wraps: boolean;
}

/** Narrows the widest columns until the table fits, but none to less than its longest word. */
export function fitColumns({ columns, rows }: Table, width: number): Column[] {
  const cellsOf = (i: number): string[] => [columns[i], ...rows.map((row) => row[i])];
  const natural = columns.map((_, i) => longest(cellsOf(i)));
  const widths = natural.map((value) => Math.min(value, width));
  let excess = widths.reduce((sum, value) => sum + value + COLUMN_GAP, -COLUMN_GAP - width);
  if (excess > 0) {
    const least = columns.map((_, i) => longest(cellsOf(i).flatMap((cell) => cell.split(BREAKS))));
    for (; excess > 0; excess--) {
      const slack = widths.map((value, i) => (value > least[i] ? value : 0));
      if (Math.max(...slack) === 0) break;
      widths[slack.indexOf(Math.max(...slack))]--;
    }
  }
  return widths.map((value, i) => ({
    width: value,
    numeric: isNumeric(rows.map((row) => row[i])),
    wraps: value < natural[i],
  }));
}

export function isNumeric(cells: readonly string[]): boolean {
  return cells.every((cell) => /^(-?\d+([./]\d+)?|start|)$/.test(cell.trimEnd()));
}

function longest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, text.length), 0);
}
