/** The words that start statements, and how many operands follow each. */
import { type Cell, failAt } from "../../text/cells.ts";
import { counted, oneOf, quote } from "../../text/printable.ts";
import { didYouMean, nearMiss } from "../../text/suggest.ts";
import type { Op } from "../ops/op.ts";
import { OP_TABLE } from "../ops/op-table.ts";
import { canonical } from "../ops/operands.ts";
import { SETUP_SYNTAX } from "./setup.ts";

export interface Keyword {
  /** One word or two, such as `use line`. */
  readonly name: string;
  /** Undefined for a set-up statement. */
  readonly op: Op | undefined;
  /** How its operands are written. */
  readonly syntax: string;
  /** The counts of operands that it takes, in words. */
  readonly needs: string;
  takes(count: number): boolean;
}

type Form = Pick<Keyword, "syntax" | "needs" | "takes">;

function exactly(syntax: string, ...counts: number[]): Form {
  const last = counts[counts.length - 1];
  const needs = oneOf([...counts.slice(0, -1).map(String), counted(last, "operand")]);
  return { syntax, needs, takes: (count) => counts.includes(count) };
}

function points(least: number): Form {
  return {
    syntax: `${"x y ".repeat(least)}...`,
    needs: `an x and a y for each of ${least} or more points`,
    takes: (count) => count % 2 === 0 && count >= 2 * least,
  };
}

/** The statements that are not simply their op's operands. */
const OWN_FORMS: Readonly<Record<string, Form>> = {
  line: exactly("[x0 y0] x y", 2, 4),
  polyline: points(2),
  polygon: points(3),
  text: exactly('x y "TEXT"', 3),
  font: exactly('NAME|"FILE"', 1),
  pattern: exactly("NAME|8 BYTES", 1, 8),
  dash: exactly("NAME|BITS", 1),
};

function formOf({ operands }: Op): Form {
  const names = operands.map(({ name, fallback }) => (fallback === undefined ? name : `[${name}]`));
  const required = operands.filter(({ fallback }) => fallback === undefined).length;
  return exactly(names.join(" "), ...new Set([required, operands.length]));
}

export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map(
  [
    ...Object.entries(SETUP_SYNTAX).map(([name, syntax]) => ({
      name,
      op: undefined,
      ...exactly(syntax, 1),
    })),
    ...OP_TABLE.filter((op) => !op.rowsOnly).map((op) => ({
      name: op.name,
      op,
      ...(OWN_FORMS[op.name] ?? formOf(op)),
    })),
  ].map((keyword) => [keyword.name, keyword]),
);

const FIRST_WORDS: readonly string[] = [
  ...new Set([...KEYWORDS.keys()].map((name) => name.split(" ")[0])),
];

/** Whether a statement can start with this word. */
export function isFirstWord(word: string): boolean {
  return FIRST_WORDS.includes(canonical(word));
}

/** The first word of a statement that this one is, or is probably a slip for. */
export function intendedWord(word: string): string | undefined {
  const typed = canonical(word);
  return nearMiss(OTHER_NAMES.get(typed) ?? typed, FIRST_WORDS);
}

/** Words from other graphics languages that are too far from ours to pass for a slip. */
const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ["rectangle", "rect"],
  ["box", "rect"],
  ["pixel", "point"],
  ["plot", "point"],
  ["putpixel", "point"],
  ["draw", "line"],
  ["triangle", "polygon"],
  ["fill", "flood"],
  ["floodfill", "flood"],
  ["setcolor", "color"],
  ["print", "text"],
  ["loop", "repeat"],
]);

/** The keyword that a statement's cells start with, and the cells after it. */
export function splitKeyword(cells: readonly Cell[]): { keyword: Keyword; operands: Cell[] } {
  const first = canonical(cells[0].text);
  const single = KEYWORDS.get(first);
  if (single) return { keyword: single, operands: cells.slice(1) };
  if (!isFirstWord(first)) {
    const otherwise = 'a line starts with an op number, or a word such as "line"';
    const advice = didYouMean(intendedWord(first) ?? first, FIRST_WORDS, otherwise);
    failAt(cells[0], `unknown statement ${quote(cells[0].text)}${advice}`);
  }

  const both = `${first} ${canonical(cells[1]?.text ?? "")}`;
  const double = KEYWORDS.get(both);
  if (double) return { keyword: double, operands: cells.slice(2) };
  const family = [...KEYWORDS.keys()].filter((name) => name.startsWith(`${first} `));
  const advice = didYouMean(both, family, `write ${oneOf(family.map(quote))}`);
  return failAt(cells[1] ?? cells[0], `unknown statement ${quote(both.trim())}${advice}`);
}
