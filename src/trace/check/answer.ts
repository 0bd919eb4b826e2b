/** Reads a student's pixels from a file, however they were typed or saved. */
import { failAt } from "../../text/cells.ts";
import { splitLines } from "../../text/decode.ts";
import { counted } from "../../text/printable.ts";
import { formatProblem, InputError } from "../../text/problem.ts";
import { type Entry, MAX_PIXELS, pixelFrom, SPAN, tooManyPixels } from "./entry.ts";
import { groupsOf, isNumber, rowOf, type Word } from "./fields.ts";
import { fits, type Header, headerOf, readUnder } from "./header.ts";
import { type LineReader, plainReader } from "./plain.ts";
import { type TidyLine, tidy } from "./tidy.ts";

export interface Answer {
  readonly entries: readonly Entry[];
  /** The lines with digits in them that were passed over, so that none is lost unseen. */
  readonly notes: readonly string[];
}

interface Place {
  readonly file: string;
  readonly number: number;
  readonly source: string;
}

interface Line extends Place, TidyLine {
  readonly words: readonly Word[];
}

/** The lines under one header, or before the first. */
interface Section {
  readonly header?: Header;
  readonly lines: Line[];
}

/** Several times what the pixels of the longest line or curve take to write. */
const MAX_CHARACTERS = 16 * 2 ** 20;
const MAX_NOTES = 5;
const TOTAL = /^(total|sum)/i;
/** Spreadsheets can write −2 as (2). */
const LONE_IN_PARENTHESES = /(?<=^|[\s,;|"])\([\d.]+\)/;
const SKIPPED = "note: this line was taken for a title, not for pixels";

export function readAnswer(text: string, file: string): Answer {
  const refuse = (message: string): never => {
    throw new InputError({ file, message });
  };
  if (text.length > MAX_CHARACTERS) refuse("this file is over the limit of 16 MiB for an answer");

  const entries: Entry[] = [];
  const notes: string[] = [];
  const sections = sectionsOf(text, file);
  for (const section of sections) {
    const isAboveHeader = !section.header && sections.length > 1;
    const { data, read } = rowsAcross(section.lines) ?? rowsDown(section, isAboveHeader);
    const isData = new Set(data);
    for (const line of section.lines) {
      if (isData.has(line)) {
        locating(line, () => {
          refuseLoneNumber(line);
          for (const given of read(line.text)) entries.push({ ...given, line: line.number });
          if (entries.length > MAX_PIXELS) failAt(line.words[0], tooManyPixels());
        });
      } else if (notes.length < MAX_NOTES && /\d/.test(line.source)) {
        notes.push(formatProblem({ file, line: line.number, message: SKIPPED }));
      }
    }
  }
  if (entries.length === 0) refuse("there are no pixels here; write one a line, as 3 4 or (3, 4)");
  return { entries, notes };
}

function sectionsOf(text: string, file: string): Section[] {
  const hasSpans = SPAN.test(text);
  const sections: Section[] = [{ lines: [] }];
  splitLines(text).forEach((source, i) => {
    const place = { file, number: i + 1, source };
    locating(place, () => {
      const tidied = tidy(source, hasSpans);
      const words = groupsOf(tidied.text).flatMap((group) => group.words);
      if (words.length === 0) return;
      const header = isNumber(words[0]) ? undefined : headerOf(rowOf(tidied.text));
      if (header) sections.push({ header, lines: [] });
      else sections[sections.length - 1].lines.push({ ...place, ...tidied, words });
    });
  });
  return sections;
}

/** Runs a reader of one line, and says where any fault is. */
function locating({ file, number, source }: Place, read: () => void): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError({ ...error.problems[0], file, line: number, source });
  }
}

function refuseLoneNumber({ text }: Line): void {
  const column = text.search(LONE_IN_PARENTHESES) + 1;
  if (column > 0) failAt({ column }, "a number alone in parentheses is unclear; write 2 or -2");
}

interface Reading {
  /** The lines that are not titles. */
  readonly data: readonly Line[];
  readonly read: LineReader;
}

/** The usual table, a pixel or more to each line. */
function rowsDown({ header, lines }: Section, isAboveHeader: boolean): Reading {
  if (header && !isJustXY(header)) {
    const rows = lines.filter((line) => !isHeading(line) || isRowOf(header, line));
    if (rows.some(({ text }) => fits(header, rowOf(text, header.row)))) {
      return { data: rows, read: (text) => readUnder(header, rowOf(text, header.row)) };
    }
  }
  const candidates = lines.filter(
    (line) => !isHeading(line) || (!isAboveHeader && isSpoiltPixel(line)),
  );
  // "Ends: (0, 0) (8, 3)" above plain lines is a title, but labelled lines alone are the answer.
  const firstPlain = candidates.findIndex(({ labeled }) => !labeled);
  const data = firstPlain < 0 && isAboveHeader ? [] : candidates.slice(Math.max(0, firstPlain));
  return { data, read: plainReader(data.map(({ text }) => text)) };
}

/** A row of x values over a row of y values. */
function rowsAcross(lines: readonly Line[]): Reading | undefined {
  const rowNamed = (name: string): Line[] =>
    lines.filter(
      ({ words }) => words[0].text.toLowerCase() === name && words.slice(1).every(isNumber),
    );
  const [xRows, yRows] = [rowNamed("x"), rowNamed("y")];
  if (xRows.length !== 1 || yRows.length !== 1) return undefined;
  const [xs, ys] = [xRows[0].words.slice(1), yRows[0].words.slice(1)];
  const read: LineReader = (text) => {
    if (text === xRows[0].text) return [];
    if (xs.length === ys.length) return xs.map((x, i) => pixelFrom(x, ys[i]));
    return failAt(
      yRows[0].words[0],
      `this row has ${counted(ys.length, "value")} and x has ${xs.length}`,
    );
  };
  return { data: [...xRows, ...yRows], read };
}

/** Such a header says nothing that two numbers a line do not. */
function isJustXY({ row, x, y, pair }: Header): boolean {
  return row.fields.length === 2 ? x === 0 && y === 1 : row.fields.length === 1 && pair === 0;
}

/** A title, or a heading such as "Region 2". A mistyped number is neither. */
function isHeading({ words }: Line): boolean {
  const hasWord = words.some(({ text }) => /\p{L}{3}/u.test(text));
  if (/^\p{L}/u.test(words[0].text)) return hasWord || words.length === 1;
  return hasWord && !words.slice(0, 2).every(isNumber) && !/^[-+\d]/.test(words[0].text);
}

/** One word and then numbers, such as "NaN,15" or "about 3 4", which must not pass for a title. */
function isSpoiltPixel({ text, words }: Line): boolean {
  const [first, ...rest] = words;
  if (rest.length === 0 || !rest.every(isNumber) || text.includes("(") || TOTAL.test(first.text))
    return false;
  return rest.length > 1 || rowOf(text).delimiter !== " " || /^(nan|inf|null)/i.test(first.text);
}

/** A row may start with a word, such as "start" or "E1", and still have its pixel. */
function isRowOf(header: Header, { text, words }: Line): boolean {
  const row = rowOf(text, header.row);
  const hasNumbers = words.filter(isNumber).length >= 2 && !TOTAL.test(words[0].text);
  return (
    hasNumbers &&
    row.delimiter === header.row.delimiter &&
    fits(header, row) &&
    row.fields.length > (header.y ?? header.pair ?? 0)
  );
}
