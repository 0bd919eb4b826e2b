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

const COLUMN_NAMES = [
  /^(df)?(op(code|eration)?|command)$/,
  /^(df)?x(co-?ord(inate)?|operand|value|px|pixels?)?$/,
  /^(df)?y(co-?ord(inate)?|operand|value|px|pixels?)?$/,
];
const ROW_NUMBER = /^(#|n|i|k|id|nr|num(ber)?|index|idx|step|(sr|sl|s|serial|row)?no|row|entry)$/;
const LONGEST_HEADER = 400;
/** From `//`, or from a `#` that follows a word and does not end a name such as `Row #`. */
const COMMENT = /\/\/.*|(?<=\w\s+)#(?!\s*[,;|\t]).*/;
/** A code fence, the line that tells Excel its separator, or a rule such as `|---|---|`. */
const FURNITURE = /^\s*(```|~~~|"?sep=.?"?\s*$|[-=+:|][-=+:|,;\s]*$)/i;

export function isFurniture(line: string): boolean {
  return FURNITURE.test(line);
}

export function isColumnName(word: string): boolean {
  const name = word.toLowerCase().replace("_", "");
  return COLUMN_NAMES.some((column) => column.test(name));
}

/** The layout that a header row gives, or undefined if this is no header. */
export function layoutOf(line: string): Layout | undefined {
  if (line.length > LONGEST_HEADER || !/\b(df.?)?op|command/i.test(line)) return undefined;
  const text = line
    .replace(COMMENT, "")
    .replace(/^\s*\|/, "")
    .replace(/\bdf\s+/gi, "df")
    .toLowerCase();
  return delimitedHeader(text) ?? spacedHeader(text);
}

/** The same columns, after one that counts the rows. */
export function numbered({ columns: [op, x, y], width }: Layout): Layout {
  return { columns: [op + 1, x + 1, y + 1], width: width + 1 };
}

/** Between delimiters, the other columns may have any names. */
function delimitedHeader(text: string): Layout | undefined {
  const cells = text.split(/[,;|\t]/).map(bare);
  const isStatementOrComment = /\d|^#./.test(cells[0]) || cells.some((cell) => /^\d+$/.test(cell));
  return isStatementOrComment ? undefined : layoutFromNames(cells);
}

/** With only spaces to go by, the words before op, x and y must be one name for a row number. */
function spacedHeader(text: string): Layout | undefined {
  const words = text
    .split(/[\s,;|]+/)
    .map(bare)
    .filter(Boolean);
  const leading = words.slice(0, -3).join("");
  if (leading === "") return layoutFromNames(words);
  return ROW_NUMBER.test(leading) ? layoutFromNames([leading, ...words.slice(-3)]) : undefined;
}

function layoutFromNames([first, ...rest]: readonly string[]): Layout | undefined {
  // `# op x y` may be only a comment, and `,op,x,y` only an empty column.
  const maybeNumbered = first === "" || first === "#";
  const names = (maybeNumbered ? rest : [first, ...rest]).filter(Boolean);
  const [op, x, y] = COLUMN_NAMES.map((column) => names.findIndex((name) => column.test(name)));
  if (Math.min(op, x, y) < 0) return undefined;
  return { columns: [op, x, y], width: names.length, maybeNumbered };
}

/** A column's name without its spaces and punctuation. */
function bare(name: string): string {
  return name.replace(/[^\p{L}\d#]/gu, "");
}
