/** Answers in a table, whose header says which columns hold the pixels. */
import { failAt } from "../../text/cells.ts";
import { parseNumber } from "../../text/numbers.ts";
import { counted, quote } from "../../text/printable.ts";
import { type Given, pixelFrom, pixelsOnRow } from "./entry.ts";
import { type Field, isNumber, type Row, textOf, type Word } from "./fields.ts";

export interface Header {
  readonly row: Row;
  readonly x?: number;
  readonly y?: number;
  /** A column of points, such as (3, 4). */
  readonly pair?: number;
  readonly spans?: number;
  readonly p?: number;
}

const NEXT = "(?:[kin]\\+1|next|new)";
const PLOTTED = "(?:round(?:ed)?|plot(?:ted)?|pixel)";
const INDEX = "(?:[kin]|coord(?:inate)?s?|values?)?";

/** The names of a coordinate's column. Where a table has several, the first kind is the pixel. */
function namesOf(axis: "x" | "y"): RegExp[] {
  return [
    new RegExp(`^(${PLOTTED}${axis}(${NEXT}|${INDEX})|${axis}${PLOTTED})$`),
    new RegExp(`^(${axis}${NEXT}|${NEXT}${axis})$`),
    new RegExp(`^${axis}${INDEX}$`),
  ];
}

const X_NAMES = namesOf("x");
const Y_NAMES = [...namesOf("y"), /^(row|scanline)$/];
const PAIR_NAMES = [
  /^(plot(ted)?|pixels?|points?){1,2}(plotted)?(xy)?$|^round(x(round)?y)$/,
  new RegExp(`^x${NEXT}y${NEXT}$`),
  /^x[kin]?y[kin]?$/,
];
const SPAN_NAMES = [/^(filled|spans?)$/];
const DECISION_NAMES = [/^([pd][12]?[kin]?|decision(parameter|value|variable)?)$/];

/** The header that a row is, if it names the columns of the pixels. */
export function headerOf(row: Row): Header | undefined {
  if (row.fields.some(({ words }) => words.length === 1 && isNumber(words[0]))) return undefined;
  const names = row.fields.map((field) =>
    textOf(field)
      .toLowerCase()
      .replace(/[^a-z\d+]/g, ""),
  );
  const find = (kinds: readonly RegExp[]): number | undefined => {
    const kind = kinds.find((pattern) => names.some((name) => pattern.test(name)));
    const [first, second] = names.flatMap((name, i) => (kind?.test(name) ? i : []));
    if (second === undefined || kinds === DECISION_NAMES) return first;
    const field = row.fields[second];
    return failAt(
      field.words[0],
      `${quote(textOf(field))} is a second column of its kind; keep only the pixel's`,
    );
  };
  const [x, y, pair, spans, p] = [X_NAMES, Y_NAMES, PAIR_NAMES, SPAN_NAMES, DECISION_NAMES].map(
    find,
  );
  const hasColumns = y !== undefined && (x !== undefined || spans !== undefined);
  if (hasColumns) return { row, x, y, pair, spans, p };
  // Among words that only spaces part, "pixels" is more likely to be in a title.
  const isTable = row.delimiter !== " " || p !== undefined || names.includes("k");
  return pair !== undefined && isTable ? { row, pair, p } : undefined;
}

/** Whether a row is laid out like the header, so that its fields are under their names. */
export function fits(header: Header, row: Row): boolean {
  const { fields, delimiter } = header.row;
  if (delimiter !== " " && row.delimiter === delimiter) return row.fields.length <= fields.length;
  return row.fields.length === fields.length;
}

export function readUnder(header: Header, row: Row): Given[] {
  if (!fits(header, row)) {
    failAt(
      { column: 1 },
      `this line has ${counted(row.fields.length, "column")} ` +
        `and the header has ${header.row.fields.length}; ` +
        "part the columns with commas or tabs, and leave none out",
    );
  }
  const wordsAt = (column: number | undefined): readonly Word[] =>
    (column === undefined ? undefined : row.fields[column]?.words) ?? [];
  const [x, y, pair, spans, decision] = [
    header.x,
    header.y,
    header.pair,
    header.spans,
    header.p,
  ].map(wordsAt);
  const p = decision.length === 1 ? parseNumber(decision[0].text) : undefined;

  if (pair.length === 2 && pair.every(isNumber)) return [{ ...pixelFrom(pair[0], pair[1]), p }];
  if (header.x === undefined && header.spans !== undefined) {
    // The first phase of a fill's own table has no pixels yet.
    if (y.length + spans.length === 0) return [];
    if (y.length === 1) return pixelsOnRow(y[0], spans);
  }
  if (y.length === 1 && x.some(({ text }) => text.includes(".."))) return pixelsOnRow(y[0], x);
  if (x.length === 1 && y.length === 1) return [{ ...pixelFrom(x[0], y[0]), p }];
  return failAt(firstWord(row.fields), "this line needs one x and one y, under their headings");
}

function firstWord(fields: readonly Field[]): Word {
  return fields.flatMap(({ words }) => words)[0];
}
