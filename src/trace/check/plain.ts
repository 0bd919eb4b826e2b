/** Answers with no header to go by. Where a line could mean two things, it is refused. */
import { failAt } from "../../text/cells.ts";
import { parseNumber } from "../../text/numbers.ts";
import { counted, quote } from "../../text/printable.ts";
import { type Given, pixelFrom, pixelsOnRow, SPAN } from "./entry.ts";
import { groupsOf, isNumber, rowOf, type Word } from "./fields.ts";

export type LineReader = (line: string) => Given[];

const ADVICE = "write each pixel as (x, y), or name the columns in a header such as k,p,x,y";

/** Chooses how to read a run of lines, from what they have in common. */
export function plainReader(lines: readonly string[]): LineReader {
  if (lines.some((line) => SPAN.test(line))) return readSpans;

  const first = firstOfTriples(lines);
  if (first === undefined) return (line) => readPairs(line, lines.length === 1);
  return (line) => pairsIn(wordsOf(line).slice(first, first + 2));
}

/** Where x stands in lines of three numbers: after a row number, or before y and a colour. */
function firstOfTriples(lines: readonly string[]): 0 | 1 | undefined {
  const rows = lines.map((line) =>
    wordsOf(line).map(({ text }) => parseNumber(text) ?? Number.NaN),
  );
  const areBare = !lines.some((line) => line.includes("("));
  if (rows.length < 2 || !areBare || rows.some((row) => row.length !== 3)) return undefined;

  const changesBy = (column: number, change: number): boolean =>
    rows.every((row, i) => row[column] === rows[0][column] + i * change);
  if (!changesBy(2, 0)) return changesBy(0, 1) && [0, 1].includes(rows[0][0]) ? 1 : undefined;
  // One colour all through is what `run` prints, unless it is the y of a horizontal line.
  return changesBy(1, 1) || changesBy(1, -1) ? undefined : 0;
}

function wordsOf(line: string): Word[] {
  const { fields } = rowOf(line);
  const words = fields.flatMap((field) => field.words);
  // Among whole pixels, 3,4;5,6 is two pairs. Only 3,0;4,0 can be one pair with decimal commas.
  const areWhole = words.every(({ text }) => Number.isInteger(parseNumber(text)));
  const all = groupsOf(line).flatMap((group) => group.words);
  return areWhole && words.length <= 3 ? words : all;
}

function readSpans(line: string): Given[] {
  const [y, ...spans] = groupsOf(line).flatMap(({ words }) => words);
  return pixelsOnRow(y, spans);
}

function readPairs(line: string, isOnlyLine: boolean): Given[] {
  const words = wordsOf(line);
  const stray = words.find((word) => !isNumber(word) && word.text !== "-");
  if (stray) failAt(stray, `${quote(stray.text)} is not a number`);

  // Beside pairs in parentheses, bare numbers are the working, such as k and p.
  const groups = groupsOf(line).filter(({ grouped }) => grouped);
  const inPairs = groups.length > 0 && groups.every((group) => group.words.length === 2);
  if (inPairs) return groups.flatMap((group) => pairsIn(group.words));

  const joinedByCommas = /^\s*([^\s,;]+, ?[^\s,;]+([\s;]+|$))+$/.test(line);
  const isList = groups.length === 0 && words.length % 2 === 0 && (isOnlyLine || joinedByCommas);
  if (words.length === 2 || isList) return pairsIn(words);
  if (words.length === 1) failAt(words[0], "a pixel needs two numbers, x and y");
  return failAt(
    words[0],
    `it is not clear which of these ${counted(words.length, "number")} are x and y; ${ADVICE}`,
  );
}

function pairsIn(words: readonly Word[]): Given[] {
  return words.flatMap((x, i) => (i % 2 === 0 ? pixelFrom(x, words[i + 1]) : []));
}
