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

  const rows = lines.map(wordsOf);
  const valuesAt = (column: number): (number | undefined)[] =>
    rows.map((words) => parseNumber(words[column]?.text ?? ""));
  const firsts = valuesAt(0);
  const isCounted =
    rows.length > 1 && firsts.every((value, i) => value === i + (firsts[0] === 0 ? 0 : 1));
  const areTriples =
    rows.every((words) => words.length === 3) && !lines.some((line) => line.includes("("));
  if (areTriples && rows.length > 1) {
    // `run --format pixels` prints x, y and a colour, which is the same all through one shape.
    const isColored = new Set(valuesAt(2)).size === 1;
    if (isCounted !== isColored) {
      return (line) => pairsIn(isCounted ? wordsOf(line).slice(1) : wordsOf(line).slice(0, 2));
    }
  }
  return (line) => readPairs(line, lines.length === 1);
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
