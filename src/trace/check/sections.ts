/** Finds the tables and lists in an answer, and leaves out the titles and the prose. */
import { failAt } from "../../text/cells.ts";
import { LineCursor } from "../../text/lines.ts";
import { plainDigits } from "../../text/numbers.ts";
import { counted } from "../../text/printable.ts";
import { attempt, formatProblem, InputError } from "../../text/problem.ts";
import { blank, type Field, isFurniture, isRule, unwrapped } from "../../text/table.ts";
import { type Given, isNumber } from "./entry.ts";
import { type Columns, columnsIn, readUnder, rowUnder } from "./header.ts";
import { isSpoiltPixel, plainReader, spansOn, tidy, wordsIn } from "./plain.ts";

interface Line {
  readonly number: number;
  readonly text: string;
}

/** The lines under one header, or before the first. */
interface Section {
  /** The ways to read its header. None if it names no column of points. */
  readonly headers: readonly Columns[];
  readonly lines: Line[];
  /** The dashes under the header, and the first blank line after them. */
  rule?: string;
  end?: number;
}

/** Gives the points of each line in turn, or undefined for a line that is skipped. */
type LineReader = (line: Line, index: number) => Given[] | undefined;

const MAX_NOTES = 5;
/** What LaTeX, Markdown and HTML put around numbers. */
const MARKUP = /\\(?:left|right|hline|text\w*|math\w*|[\\,;! ()])|\$|\*\*|`|<\/?\w+>/g;
const SPAN = /\d\.\.\S?\d/;
/** Outside the table of a worked answer, only a line of bare numbers can be pixels. */
const PROSE = /[\p{L}=]|^\D*$|[.:]\s*$/u;
const TOTAL = /^\W*(total|sum)/i;

/** `add` turns a point as it was typed into what the caller keeps. */
export function readSections<T>(
  text: string,
  file: string,
  add: (given: Given, line: number, points: T[]) => void,
): { sections: { points: T[] }[]; notes: string[] } {
  const all = sectionsOf(text);
  // A worked answer, such as our own, has prose and other tables around its table of points.
  const isWorked = all.some(({ headers, rule }) => headers.length > 0 && rule !== undefined);
  const skipped: number[] = [];
  const sections = all.map((section, index) => {
    const tables: T[][] = [];
    let line = section.lines[0];
    try {
      const isAboveHeader = all[index + 1]?.headers.length > 0 && index === 0;
      const read =
        rowsAcross(section.lines) ??
        tableReader(section) ??
        listReader(section, isWorked, isAboveHeader);
      for (let i = 0; i < section.lines.length; i++) {
        line = section.lines[i];
        const points = read(line, i);
        if (!points && /\d/.test(line.text)) skipped.push(line.number);
        for (const given of points ?? []) {
          tables[given.table ?? 0] ??= [];
          add(given, line.number, tables[given.table ?? 0]);
        }
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const cursor = new LineCursor(text);
      while (cursor.number < line.number) cursor.next();
      throw new InputError({ ...error.problems[0], file, line: line.number, source: cursor.text });
    }
    return { points: tables.flat() };
  });
  const note = (line: number, message: string): string => formatProblem({ file, line, message });
  if (isWorked && skipped.length > 1) {
    const others = counted(skipped.length - 1, "other line");
    const message = `note: this line and ${others} are outside the table of points, and are not marked`;
    return { sections, notes: [note(skipped[0], message)] };
  }
  const message = "note: this line was taken for a title, not for pixels";
  return { sections, notes: skipped.slice(0, MAX_NOTES).map((line) => note(line, message)) };
}

function sectionsOf(whole: string): Section[] {
  const sections: Section[] = [{ headers: [], lines: [] }];
  let previous = "";
  for (const cursor = new LineCursor(whole); cursor.next(); previous = cursor.text) {
    const { number } = cursor;
    const section = sections[sections.length - 1];
    const text = withoutMarkup(cursor.text);
    const above = section.lines.at(-1);
    if (isRule(text)) {
      if (section.headers.length > 0 && !section.rule && !/\d/.test(above?.text ?? "")) {
        section.rule = text;
      } else if (
        above?.number === number - 1 &&
        /\p{L}/u.test(above.text) &&
        /[-─]{3}.*[ |].*[-─]|─ +─/.test(text)
      ) {
        sections.push({ headers: [], lines: section.lines.splice(-1), rule: text });
      }
    } else if (
      /^[\s,;"_]*(?:$|\/\/|#(?!"?\s*[,;|\t]|[A-Z/0]+[!?]|N\/A|\d+[,;\t]))/.test(text) ||
      isFurniture(cursor.text)
    ) {
      if (section.lines.length > 0) section.end ??= number;
    } else if (!/ │ [·●○+S]|└─/.test(text) && !previous.includes("└─")) {
      const headers = /^\s*-?\d+[\s,;]/.test(text) ? [] : columnsIn(text);
      if (headers.length > 0) sections.push({ headers, lines: [] });
      else section.lines.push({ number, text });
    }
  }
  return sections;
}

function withoutMarkup(line: string): string {
  if (/^[-\d\s,]*$/.test(line) && !line.endsWith(",")) return line;
  return unwrapped(plainDigits(line))
    .replace(MARKUP, blank)
    .replace(/(?<!,),+\s*$/, "")
    .replace(/[\u2080-\u209c]/g, (subscript) => subscript.normalize("NFKC"))
    .replace(/\\?[[{]/g, (open) => "(".padStart(open.length))
    .replace(/\\?[\]}]/g, (close) => ")".padEnd(close.length));
}

/** Reads by the header that most rows fit. Undefined if none does, or if it adds nothing. */
function tableReader({ headers, lines, rule, end = Infinity }: Section): LineReader | undefined {
  const sample = lines.slice(0, 20);
  const fits = headers.map(
    (header) =>
      sample.filter(
        ({ text }) => rowUnder(header, text, rule) && attempt(() => readUnder(header, text, rule)),
      ).length,
  );
  const columns =
    headers[fits.indexOf(Math.max(1, ...fits))] ??
    headers.find((header) => sample.some(({ text }) => rowUnder(header, text, rule)));
  // Two numbers a line need no header, unless they have working or decimal commas.
  const isPlain =
    columns?.names.join() === "x,y" &&
    !sample.some(({ text }) => /^[^(]*(\d ?=|[;\t].*\d,\d|\d,\d.*[;\t])/.test(text.slice(0, 99)));
  if (!columns || isPlain) return undefined;
  let lastY: Field | undefined;
  return ({ text, number }) => {
    if (TOTAL.test(text)) return undefined;
    const isProse = (): boolean =>
      rule !== undefined && number > end ? PROSE.test(text) : tidy(text).role === "title";
    try {
      const points = readUnder(columns, text, rule, lastY);
      if (number < end && columns.spans.length === 0 && !/\p{L}/u.test(text)) return points;
      const isSound = points.every(({ x, y }) => isNumber(y) && (isNumber(x) || SPAN.test(x.text)));
      const isRow = rowUnder(columns, text, rule) !== undefined;
      if (!(isSound && isRow) && isProse() && !(isRow && isSpoiltPixel(text))) return undefined;
      lastY = points.at(-1)?.y ?? lastY;
      return points;
    } catch (error) {
      if (error instanceof InputError && isProse()) return undefined;
      throw error;
    }
  };
}

/** A point or more to each line, or the spans of a row. */
function listReader(
  { headers, lines, rule }: Section,
  isWorked: boolean,
  isAboveHeader: boolean,
): LineReader {
  if (isWorked && rule !== undefined && headers.length === 0) return () => undefined;
  if (!isWorked && lines.some(({ text }) => SPAN.test(text))) return readSpans;
  let firstPlain = -1;
  const texts = lines.map((line, i) => {
    if (isWorked && PROSE.test(line.text.replace(/ #.*|\/\/.*/, ""))) return undefined;
    const { text, role } = tidy(line.text);
    if (role === "title" && (isAboveHeader || !isSpoiltPixel(text))) return undefined;
    if (role !== "labelled" && firstPlain < 0) firstPlain = i;
    return text;
  });
  // "Ends: (0, 0) (8, 3)" above plain lines is a title, but labelled lines alone are the answer.
  if (firstPlain >= 0 || isAboveHeader)
    texts.fill(undefined, 0, firstPlain < 0 ? undefined : firstPlain);
  const read = plainReader(texts.filter((text) => text !== undefined));
  return (_, i) => (texts[i] === undefined ? undefined : read(texts[i]));
}

function readSpans(line: Line): Given[] | undefined {
  const text = line.text.replace(/^\s*(y|row)\s*=?(?=\s*-?\d)|:|#.*|\/\/.*/gi, blank);
  if (tidy(text).role === "title") return undefined;
  const [y, ...spans] = wordsIn({ text, column: 1 });
  return spansOn(y, spans);
}

/** A row of x values over a row of y values. */
function rowsAcross(lines: readonly Line[]): LineReader | undefined {
  const valuesOf = ({ text }: Line): Field[] =>
    wordsIn({ text: text.replace(/[:=]|#.*|\/\/.*/g, " "), column: 1 }).slice(1);
  const [xRows, yRows] = [/^\W*x\b/i, /^\W*y\b/i].map((name) =>
    lines.filter(
      (line) => name.test(line.text) && /\d/.test(line.text) && valuesOf(line).every(isNumber),
    ),
  );
  if (xRows.length !== 1 || yRows.length !== 1) return undefined;
  const [xs, ys] = [xRows[0], yRows[0]].map(valuesOf);
  return (line) => {
    if (line !== yRows[0]) return line === xRows[0] ? [] : undefined;
    if (xs.length === ys.length) return xs.map((x, i) => ({ x, y: ys[i] }));
    return failAt(
      { column: 1 },
      `this row has ${counted(ys.length, "value")} and x has ${xs.length}`,
    );
  };
}
