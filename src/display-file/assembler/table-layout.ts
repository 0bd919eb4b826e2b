/** Header rows, and the other furniture that comes with a table from a book or a spreadsheet. */

/** Which cells of a row hold its op, x and y. */
export interface Layout {
  readonly columns: readonly [op: number, x: number, y: number];
  /** How many columns the header names. Those after the last of op, x and y may be left empty. */
  readonly width: number;
  /** Whether the header leaves it to the first row to show if there is a row-number column. */
  readonly maybeNumbered?: boolean;
}

export const PLAIN: Layout = { columns: [0, 1, 2], width: 3 };
export const NUMBERED: Layout = { columns: [1, 2, 3], width: 4 };

const COLUMN_NAMES = [
  /^(df)?(op(code|eration)?|command)$/,
  /^(df)?x(co-?ord(inate)?|operand|value|px|pixels?)?$/,
  /^(df)?y(co-?ord(inate)?|operand|value|px|pixels?)?$/,
];
const ROW_NUMBER = /^(#|n|i|k|id|nr|num(ber)?|index|idx|step|(sr|sl|s|serial|row)?no|row|entry)$/;
const LONGEST_HEADER = 400;

/** A code fence, the rule under a Markdown header, or the line that tells Excel its separator. */
export function isFurniture(line: string): boolean {
  return (
    /^\s*(```|~~~|"?sep=.?"?\s*$)/i.test(line) ||
    (/^[-=+:|\s]+$/.test(line) && /--|==|\|/.test(line))
  );
}

/** The layout that a header row gives, or undefined if this is no header. */
export function layoutOf(line: string): Layout | undefined {
  if (line.length > LONGEST_HEADER || !/op|command/i.test(line)) return undefined;
  const text = line
    .replace(/\/\/.*/, "")
    .replace(/^\s*\|/, "")
    .replace(/\bdf\s+/gi, "df")
    .toLowerCase();
  const plain = (name: string): string => name.replace(/[^\p{L}\d#]/gu, "");

  const cells = text.split(/[,;|\t]/).map(plain);
  const delimited = /\d/.test(cells[0]) || /^#./.test(cells[0]) ? undefined : fromNames(cells);
  if (delimited) return delimited;

  // With only spaces to go by, the words before op, x and y must be one known name.
  const words = text
    .replace(/(?<=\w\s+)#.*/, "")
    .split(/[\s,;|]+/)
    .map(plain)
    .filter(Boolean);
  const leading = words.slice(0, -3).join("");
  if (leading === "") return fromNames(words);
  return ROW_NUMBER.test(leading) ? fromNames([leading, ...words.slice(-3)]) : undefined;
}

function fromNames(cells: readonly string[]): Layout | undefined {
  const names = cells.filter((name) => name !== "");
  const [op, x, y] = COLUMN_NAMES.map((column) => names.findIndex((name) => column.test(name)));
  if (Math.min(op, x, y) < 0) return undefined;
  // `# op x y` may be only a comment, and `,op,x,y` only an empty column.
  const unsure = names.length === 3 ? cells[0] === "" : names.length === 4 && names[0] === "#";
  if (!unsure) return { columns: [op, x, y], width: names.length };
  return x === op + 1 && y === op + 2
    ? { ...PLAIN, maybeNumbered: true }
    : fromNames(names.slice(-3));
}
