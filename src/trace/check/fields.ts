/** A line of an answer as fields: a column's worth each, such as `-3`, `exact x` or `(3, 4)`. */
import { failAt, splitCells } from "../../text/cells.ts";
import { parseNumber } from "../../text/numbers.ts";
import { quote } from "../../text/printable.ts";

export interface Word {
  readonly text: string;
  readonly column: number;
}

export interface Field {
  /** None if the field is blank. */
  readonly words: readonly Word[];
  /** Whether parentheses or quotes hold its words together. */
  readonly grouped: boolean;
}

export interface Row {
  readonly fields: readonly Field[];
  /** A space if there is no other, and then no field can be blank. */
  readonly delimiter: string;
}

const DELIMITERS = ["|", "\t", ";", ","];

/** A word, with the separators before it that stand outside parentheses. */
interface Placed extends Word {
  readonly gap: string;
  readonly grouped: boolean;
}

/** A line under a header is split as the header was, if it can be. */
export function rowOf(line: string, header?: Row): Row {
  const words = placeWords(line);
  const splits = (mark: string): boolean => words.some(({ gap }, i) => i > 0 && gap.includes(mark));
  const delimiter =
    [...DELIMITERS.filter((mark) => mark === header?.delimiter), ...DELIMITERS].find(splits) ?? " ";
  const fields: { words: Word[]; grouped: boolean }[] = [];
  words.forEach((word, i) => {
    const skipped = word.gap.split(delimiter).length - 1;
    const added =
      delimiter === " " ? Number(i === 0 || word.gap !== "") : skipped + Number(i === 0);
    for (let n = 0; n < added; n++) fields.push({ words: [], grouped: false });
    const field = fields[fields.length - 1];
    field.words.push(word);
    field.grouped ||= word.grouped;
  });
  // In a decimal such as 4,0 the comma is part of the number.
  const hasDecimalCommas = delimiter === ";" || delimiter === "\t";
  return {
    fields: hasDecimalCommas ? fields.map((field) => withDecimalComma(field, line)) : fields,
    delimiter,
  };
}

/** The line split at every separator outside parentheses and quotes. */
export function groupsOf(line: string): Field[] {
  const groups: { words: Word[]; grouped: boolean }[] = [];
  for (const word of placeWords(line)) {
    const last = groups.at(-1);
    if (last?.grouped && word.grouped && word.gap === "") last.words.push(word);
    else groups.push({ words: [word], grouped: word.grouped });
  }
  return groups;
}

function placeWords(line: string): Placed[] {
  let depth = 0;
  let gap = "";
  // An empty quoted cell has no word, so its separators wait for the next one.
  const takeGap = (): string => {
    const taken = gap;
    gap = "";
    return taken;
  };
  return splitCells(line).flatMap((cell) => {
    for (const char of cell.before) {
      if (char === "(") depth++;
      else if (char === ")") depth = Math.max(0, depth - 1);
      // A closing parenthesis parts two pairs even when nothing else is between them.
      if (depth === 0) gap += char;
    }
    if (!cell.quoted)
      return { text: cell.text, column: cell.column, gap: takeGap(), grouped: depth > 0 };
    const inner = placeWords(cell.text.replace(/["“”„‘']/g, " "));
    return inner.map((word, i) => ({
      text: word.text,
      column: cell.column + word.column,
      gap: i === 0 ? takeGap() : word.gap.replace(/[^)]/g, ""),
      grouped: inner.length > 1 || depth > 0,
    }));
  });
}

function withDecimalComma(field: Field, line: string): Field {
  if (field.words.length !== 2 || field.grouped) return field;
  const [whole, part] = field.words;
  const joined = line.slice(whole.column - 1, part.column - 1) === `${whole.text},`;
  if (!joined || !/^\d+$/.test(part.text)) return field;
  return { words: [{ text: `${whole.text}.${part.text}`, column: whole.column }], grouped: false };
}

export function textOf({ words }: Field): string {
  return words.map(({ text }) => text).join(" ");
}

export function isNumber({ text }: Word): boolean {
  return parseNumber(text) !== undefined;
}

export function wholeNumber(word: Word): number {
  const value = parseNumber(word.text) ?? failAt(word, `${quote(word.text)} is not a number`);
  if (Number.isInteger(value)) return value;
  return failAt(word, `${value} is not a whole number; give the pixel that it rounds to`);
}
