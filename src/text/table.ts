/**
 * The table reader, for display files and answers alike. A header fixes the separator and the
 * columns. Each row is then cut at that separator, and its fields are taken by position.
 */
import { parseNumber } from "./numbers.ts";

/** What stands in one column of a line, without the spaces and quotes around it. */
export interface Field {
  readonly text: string;
  readonly column: number;
  readonly quoted?: boolean;
}

export interface Header {
  readonly separator: string;
  /** In lower case, and without spaces or punctuation: `X (k+1)` is `xk+1`. */
  readonly names: readonly string[];
}

/** Two spaces or more, between names or values that have single spaces in them. */
export const WIDE_GAP = "  ";
const SEPARATORS = ["|", "\t", ";", ",", "&", WIDE_GAP, " "];
const LONGEST_HEADER = 400;
const LONGEST_ROW = 20_000;

/** Quotes, brackets and braces hold a field together. */
const GROUP = /(?<![^\s,;|])"(?:[^"]|"")*"|\([^()\t|]*(?:\([^()\t|]*\)[^()\t|]*)*\)|\{[^{}\t|]*\}/g;
/** The `#` in `Side #2` and in `Row #,op` starts no comment. */
const COMMENT = /\/\/.*|(?<=[^\s,;|] +)#(?!\d|[\da-f]{6}|\s*[,;|\t]).*|(?<=\| +)# [^|]*$/i;
const RULE = /^\s*[-=+:|─═][-=+:|─═,;\s]*$/;

/** Cuts a line at a separator. Only spaces cannot leave a field empty. */
export function fieldsOf(line: string, separator: string): Field[] {
  if (line.length > LONGEST_ROW) return [{ text: line, column: 1 }];
  const outline = line.replace(GROUP, (group) => "_".repeat(group.length)).replace(COMMENT, "");
  if (isSpaces(separator)) {
    const words = outline.matchAll(separator === WIDE_GAP ? /\S+(?: \S+)*/g : /\S+/g);
    return Array.from(words, ({ 0: word, index }) => fieldIn(line, index, index + word.length));
  }
  // Markdown starts a row with a pipe.
  let start = separator === "|" ? (/^\s*\|/.exec(line)?.[0].length ?? 0) : 0;
  return outline
    .slice(start)
    .split(separator)
    .map(({ length }) => {
      start += length + 1;
      return fieldIn(line, start - length - 1, start - 1);
    });
}

/** Cuts a line where the dashes of its table's rule start. Undefined if that would cut a word. */
export function fieldsUnder(line: string, rule: string): Field[] | undefined {
  const starts = Array.from(rule.matchAll(/\S+/g), ({ index }, i) => (i === 0 ? 0 : index));
  if (starts.length < 2 || starts.some((start) => line[start - 1]?.trim())) return undefined;
  return starts.map((start, i) => fieldIn(line, start, starts[i + 1]));
}

function fieldIn(line: string, start: number, end?: number): Field {
  const typed = line.slice(start, end);
  const text = typed.trim();
  const column = start + Math.max(0, typed.search(/\S/)) + 1;
  const inner = /^"((?:[^"]|"")*)"$/.exec(text)?.[1];
  return inner === undefined ? { text, column } : { text: inner.trim(), column, quoted: true };
}

/** Each way in which a line could be a header, the surest separator first. */
export function headersIn(line: string): Header[] {
  if (line.length > LONGEST_HEADER) return [];
  return SEPARATORS.flatMap((separator) => {
    const fields = fieldsOf(line, separator);
    if (fields.length < 2 || fields.some(({ text }) => parseNumber(text) !== undefined)) return [];
    const names = fields.slice(0, widthOf(fields)).map(({ text }) => bareName(text));
    return { separator, names };
  });
}

export function bareName(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[’′]/g, "'")
    .replace(/^'(.*)'$/, "$1")
    .replace(/[^\p{L}\d#+']/gu, "");
}

/** The columns that have the first of these kinds of name that any column has. */
export function columnsNamed(names: readonly string[], kinds: readonly RegExp[]): number[] {
  const kind = kinds.find((pattern) => names.some((name) => pattern.test(name)));
  return names.flatMap((name, column) => (kind?.test(name) ? column : []));
}

/** How many fields there are, less the empty ones that a spreadsheet pads a row with. */
export function widthOf(fields: readonly Field[]): number {
  return fields.findLastIndex(({ text }) => text !== "") + 1;
}

export function isSpaces(separator: string): boolean {
  return separator[0] === " ";
}

/** A line of dashes, such as `|---|---|`. */
export function isRule(line: string): boolean {
  return RULE.test(line);
}

/** A rule, a code fence, or the line that tells Excel its separator. */
export function isFurniture(line: string): boolean {
  return isRule(line) || /^\s*(```|~~~|"?sep=.?"?\s*$)/i.test(line);
}

/** Spaces in place of a text, so that the columns after it stay where they are. */
export function blank(text: string): string {
  return " ".repeat(text.length);
}

/** A spreadsheet puts quotes around a whole line that it holds in one cell. */
export function unwrapped(line: string): string {
  if (line.length > LONGEST_ROW || !line.includes('"')) return line;
  const cell =
    /^([\s,;]*")((?:[^"]|"")+)"(?:[\s,;]|"")*(?:(?:#\s|(?<=" +)#(?![\da-f]{6})|\/\/).*)?$/i.exec(
      line,
    );
  return cell ? blank(cell[1]) + cell[2].replaceAll('""', '"') : line;
}
