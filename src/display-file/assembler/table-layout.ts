/** The names that books and spreadsheets give to the columns of a display file. */
import { bareName, columnsNamed, type Header, headersIn, isSpaces } from "../../text/table.ts";

export type Columns = readonly [op: number, x: number, y: number];

export interface Layout extends Header {
  /** More than one, if tables stand side by side. */
  readonly tables: readonly Columns[];
  /** Whether it starts with `# `, and so may be only a comment. */
  readonly isComment?: boolean;
}

export const PLAIN: Layout = { separator: " ", names: ["op", "x", "y"], tables: [[0, 1, 2]] };

const AXIS = "(co-?ord(inate)?|operand|value|px|pixels?)?";
/** For each of op, x and y, the best kind of name first. */
const COLUMN_NAMES = [
  [/^(df)?op(code|eration)?$/, /^(df)?command$/, /^(instruction|cmd|operationcode)$/],
  [new RegExp(`^(df)?x${AXIS}$`), /^((operand|arg(ument)?)(1|x)|firstoperand)$/],
  [new RegExp(`^(df)?y${AXIS}$`), /^((operand|arg(ument)?)(2|y)|secondoperand)$/],
];
/** The `D_` of `D_OP`, and the index of `DF_OP[i]`. */
const DECORATION =
  /\bd\\?[-_](?=op|[xy]\b)|\bdf +(?=op|[xy]|command)|\[\w{0,5}\]|(?<=op|[xy])\([a-z]\)/gi;
export const ROW_NUMBER =
  /^(#|n|i|k|id|nr|num(ber)?|index|idx|step|(sr|sl|s|serial|row)?no|row|entry)$/;
const REMARK = /^(name|label|point|vertex|notes?|remarks?|comments?|meaning|description)$/;

/** 0, 1 or 2 for a name of the op, x or y column, and otherwise −1. */
export function columnNamed(word: string): number {
  const name = bareName(word.slice(0, 40).replace(DECORATION, ""));
  return COLUMN_NAMES.findIndex((kinds) => kinds.some((kind) => kind.test(name)));
}

/** The layout that a header row gives, or undefined if this is no header. */
export function layoutOf(line: string): Layout | undefined {
  if (line.length > 400 || !/op|command|instruction|cmd/i.test(line)) return undefined;
  const text = line.replace(DECORATION, "").replace(/(operand) ([12])\b/gi, "$1$2");
  const delimited = headersIn(text).filter(
    ({ separator, names: [first] }) =>
      separator !== " " && !(/\d|^#./.test(first) && columnNamed(first) < 0),
  );
  for (const header of [...delimited, ...spacedHeader(text)]) {
    const [ops, xs, ys] = COLUMN_NAMES.map((kinds) => columnsNamed(header.names, kinds));
    const count = Math.min(ops.length, xs.length, ys.length);
    const tables = ops.slice(0, count).map((op, i): Columns => [op, xs[i], ys[i]]);
    if (count > 0)
      return { ...header, tables, isComment: /^\s*#\s/.test(line) && isSpaces(header.separator) };
  }
  return undefined;
}

/** With only spaces to go by, every word must be a known name, or this may be a title. */
function spacedHeader(text: string): Header[] {
  const words = text
    .replace(/\/\/.*|(?<=\w\s+)#.*/, "")
    .split(/[\s,;|]+/)
    .map(bareName)
    .filter(Boolean);
  const start = words.findIndex((word) => columnNamed(word) >= 0);
  const [first, rest] = [words.slice(0, start).join(""), words.slice(start)];
  const isKnown = (word: string): boolean => columnNamed(word) >= 0 || REMARK.test(word);
  const isHeader = start >= 0 && (first === "#" ? rest.length === 3 : rest.every(isKnown));
  if (!isHeader || !(first === "" || ROW_NUMBER.test(first) || REMARK.test(first))) return [];
  return [{ separator: " ", names: first === "" ? rest : [first, ...rest] }];
}
