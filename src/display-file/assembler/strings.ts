import { type Cell, failAt } from "../../text/cells.ts";
import { quote } from "../../text/printable.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  "\\": "\\",
  '"': '"',
  "“": '"',
  "”": '"',
};

/** The characters that the string of a `text` statement stands for. */
export function readText(cell: Cell): string {
  if (!cell.quoted && !isWholeCell(cell)) {
    failAt(cell, `a text goes in quotes; write ${quote(cell.text)}`);
  }
  // A spreadsheet wraps a cell that was typed with its quotes in a second pair.
  const inner = /^"(.*)"$/s.exec(cell.text)?.[1] ?? cell.text;
  const text = inner.replace(/\\(.?)/gu, (typed, char: string, at: number) => {
    const message = `unknown escape ${quote(typed)}; use \\", \\\\ or \\n`;
    return ESCAPES[char] ?? failAt({ column: cell.column + 1 + at }, message);
  });
  // Some systems save "é" as an e and an accent, and a font has only the whole letter.
  return text.replace(/\P{M}\p{M}{1,8}/gu, (letter) => letter.normalize("NFC"));
}

/**
 * A spreadsheet drops the quotes from a cell that does not need them. Only delimiters may stand
 * around the word then, since a bracket, or a space before a `#`, was a part of the text.
 */
export function isWholeCell({ before, after, endsAtComment }: Cell): boolean {
  const delimiter = /^([,;\t]) *$/.exec(before)?.[1];
  return delimiter !== undefined && !endsAtComment && after.replaceAll(delimiter, "").trim() === "";
}
