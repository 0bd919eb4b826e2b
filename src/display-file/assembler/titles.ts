/** A table may have a title above its header. It must not swallow a statement with a slip in it. */
import { LineCursor } from "../../text/lines.ts";
import { parseNumber } from "../../text/numbers.ts";
import { intendedWord, isFirstWord } from "./keywords.ts";
import { layoutOf } from "./table-layout.ts";

/** How far down a header may stand, with a title and the like above it. */
const LONGEST_PREAMBLE = 40;

/** The number of the first header's line, or 0. One that may be only a comment does not count. */
export function headerLine(text: string): number {
  const line = new LineCursor(text);
  while (line.next() && line.number <= LONGEST_PREAMBLE) {
    if (layoutOf(line.text) && !/^\s*#\s/.test(line.text)) return line.number;
  }
  return 0;
}

/** The first few words of a line that could not be read. There is always one. */
export function looseWords(text: string): string[] {
  return text.slice(0, 400).match(/[^\s,;|()"]+/g) ?? [""];
}

/** Tells a faulty `scren 32x24` from a title, such as `Polygon 1: a hexagon`. */
export function looksLikeStatement([first, ...rest]: readonly string[]): boolean {
  const isNumeric = (word: string): boolean => /^[-.]?\d/.test(word);
  if (parseNumber(first) !== undefined) return rest.length > 0 && isNumeric(rest[0]);
  if (intendedWord(first) === undefined) return false;
  if (rest.length > 1 && rest.every(isNumeric)) return true;
  // Titles start with a capital.
  return /^[a-z]/.test(first) && (rest.length === 1 || (rest.length > 1 && isFirstWord(first)));
}
