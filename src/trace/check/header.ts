/** Answers in a table, whose header says which columns hold the points. */
import { failAt } from "../../text/cells.ts";
import { counted } from "../../text/printable.ts";
import {
  columnsNamed,
  type Field,
  fieldsOf,
  fieldsUnder,
  type Header,
  headersIn,
  isSpaces,
  widthOf,
} from "../../text/table.ts";
import { type Given, isNumber, numberIn } from "./entry.ts";
import { pairsIn, spansOn, wordsIn } from "./plain.ts";

/** The columns of each kind. Tables side by side have several. */
export interface Columns extends Header {
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** Columns of points, such as (3, 4). */
  readonly pair: readonly number[];
  readonly spans: readonly number[];
  readonly p: readonly number[];
}

const NEXT = "(?:[kin]\\+1|next|new|')";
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
const Y_NAMES = [...namesOf("y"), /^(row|scanline)$/, /^seed$/];
const PAIR_NAMES = [
  /^(image|result|after|p')$/,
  /^(plot(ted)?|pixels?|points?){1,2}(plotted)?(xy)?$|^round(x(round)?y)$/,
  new RegExp(`^(x${NEXT}y${NEXT}|y${NEXT}x${NEXT})$`),
  /^(x[kin]?y[kin]?|y[kin]?x[kin]?|(octant|quadrant)\d)$/,
];
const SPAN_NAMES = [/^(filled|spans?)$/];
const DECISION_NAMES = [/^([pd][12]?[kin]?|decision(parameter|value|variable)?)$/];
const PROSE = /^(the|is|are|and|each|with|for|so|that|it|when)$/;

/** Each way in which a line is a header that names the columns of the points. */
export function columnsIn(line: string): Columns[] {
  if (!/[xy]|p(ixel|oint|lot)|filled|span|image|result|ant/i.test(line)) return [];
  if (pairsIn({ text: line.slice(0, 400), column: 1 }).length > 0) return [];
  return headersIn(line).flatMap((header) => {
    const { names, separator } = header;
    if (names.some((name) => PROSE.test(name))) return [];
    const kinds = [X_NAMES, Y_NAMES, PAIR_NAMES, SPAN_NAMES, DECISION_NAMES];
    const [x, y, points, spans, p] = kinds.map((kind) => columnsNamed(names, kind));
    // Beside x' and y', a column of points holds them as they were before.
    const pair = names[x[0]] === "x'" ? [] : points;
    if (y.length > 0 && x.length + spans.length > 0) return { ...header, x, y, pair, spans, p };
    // Among words that only spaces separate, "pixels" is more likely to be in a title.
    const isTable = separator !== " " || p.length > 0 || names.includes("k") || pair.length > 1;
    return pair.length > 0 && isTable ? { ...header, x: [], y: [], pair, spans: [], p } : [];
  });
}

/** A line's fields under their names, if it is laid out like the header. */
export function rowUnder(columns: Columns, line: string, rule = ""): Field[] | undefined {
  const { names, separator, x, pair } = columns;
  const fields = fieldsOf(line, separator);
  if (!isSpaces(separator) && fields.length > 1) {
    return widthOf(fields) <= names.length ? fields : undefined;
  }
  // A row may lack the next decision value, or its part of the last table side by side.
  const tableWidth = names.length / Math.max(x.length, pair.length, 1);
  const isWhole = ({ length }: Field[]): boolean =>
    length <= names.length && (length % tableWidth === 0 || /^next/.test(names[length]));
  // Working such as "-1 + 2 = 1" is one field.
  const joined = line.includes("=") ? line.replace(/ ([-+*=]) /g, "\0$1\0") : line;
  const words = (): Field[] =>
    fieldsOf(joined, " ").map((word) => ({ ...word, text: word.text.replaceAll("\0", " ") }));
  const byMarks = ["|", "\t", ";", ","].map((other) => fieldsOf(line, other));
  const ruled = (isSpaces(separator) && fieldsUnder(line, rule)) || [];
  // Only a table that we printed is sure to be in line with its rule.
  if (rule.includes("─") && ruled.length === names.length) return ruled;
  return (
    [
      ...byMarks.filter(({ length }) => length === names.length && !line.includes("..")),
      fields,
      words(),
    ].find(isWhole) ?? (ruled.length === names.length ? ruled : undefined)
  );
}

/** The points of one row. `lastY` is for a row of spans that goes on from the line above. */
export function readUnder(columns: Columns, line: string, rule?: string, lastY?: Field): Given[] {
  const fields = rowUnder(columns, line, rule) ?? [];
  if (fields.length === 0) return readShortRow(columns, line);
  const at = (column: number | undefined): Field => fields[column ?? -1] ?? { text: "", column: 1 };
  const goesOn = rule?.includes("─") && fields[0].text === "";

  if (columns.x.length === 0 && columns.spans.length > 0) {
    const [y, spans] = [at(columns.y[0]), at(columns.spans[0])];
    // The first phase of a fill's own table has no pixels yet.
    if (spans.text === "") return [];
    return spansOn(goesOn && lastY ? lastY : (pairsIn(y)[0]?.y ?? y), wordsIn(spans));
  }
  if (columns.x.length !== columns.y.length) {
    failAt({ column: 1 }, "the header has a second column for x or y; keep only the pixel's");
  }
  const points: Given[] = [];
  for (let table = 0; table < (columns.pair.length || columns.x.length); table++) {
    const [x, y, pair, decision] = [columns.x, columns.y, columns.pair, columns.p].map((kind) =>
      at(kind[table]),
    );
    const p = numberIn(decision)?.value;
    const found = pointsIn(pair);
    if (found.length === 0 && x.text !== "" && y.text !== "") {
      found.push(...(x.text.includes("..") ? spansOn(y, wordsIn(x)) : [{ x, y }]));
    }
    if (found.length === 0 && /[^-]/.test(x.text + y.text + pair.text)) return needsPoint(fields);
    for (const point of found) points.push({ x: point.x, y: point.y, p, table });
  }
  return points.length > 0 || goesOn ? points : needsPoint(fields);
}

/** The points in a field of a column of points, after any working. */
function pointsIn({ text, column }: Field): Given[] {
  if (text === "") return [];
  const pairs = pairsIn({ text: text.replace(/\)\s*≈.*/, ")"), column });
  if (pairs.length > 0) return /\)\s*=/.test(text) ? pairs.slice(-1) : pairs;
  const words = wordsIn({ text, column });
  return words.length === 2 && words.every(isNumber) ? [{ x: words[0], y: words[1] }] : [];
}

/** Spaces cannot show an empty cell, but parentheses still show a point. */
function readShortRow({ names, separator, pair }: Columns, text: string): Given[] {
  const pairs = pairsIn({ text, column: 1 });
  if (pairs.length > 0 && pairs.length <= pair.length) return pairs;
  const count = widthOf(fieldsOf(text, isSpaces(separator) ? " " : separator));
  return failAt(
    { column: 1 },
    `this line has ${counted(count, "column")} and the header has ${names.length}; ` +
      "separate the columns with commas or tabs, and leave none out",
  );
}

function needsPoint(fields: readonly Field[]): never {
  const first = fields.find(({ text }) => text !== "") ?? fields[0];
  return failAt(first, "this line needs one x and one y, under their headings");
}
