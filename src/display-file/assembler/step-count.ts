import { LineCursor } from "../../text/lines.ts";
import { counted } from "../../text/printable.ts";
import { InputError } from "../../text/problem.ts";
import { MAX_NESTING } from "../limits.ts";
import { lengthOf, OP } from "../ops/op.ts";
import { opOf } from "../ops/op-table.ts";
import type { DisplayFile } from "../program.ts";
import type { Source } from "../source.ts";
import { segmentName, TOO_DEEP } from "./linker.ts";

interface Cost {
  /** Rows executed. */
  readonly steps: number;
  /** Repeats and calls inside one another. */
  readonly depth: number;
}

/** A line that starts like a row or a statement. */
const STATEMENT = /^[\s,;|"]*-?\w/;

/** Room for the lines that start so but make no row: set-up, titles and headers. */
const SPARE_LINES = 1000;

export function tooManySteps(maxSteps: number): string {
  const limit = counted(maxSteps, "executed row");
  return `this takes the program past the limit of ${limit}; do less, or raise --max-steps`;
}

export function refuseSteps(source: Source, line: number, maxSteps: number): never {
  throw new InputError(source.problemAt(line, tooManySteps(maxSteps)));
}

/** Counts a huge text's statements without reading them, which is many times as quick. */
export function refuseTooManyStatements(source: Source, maxRows: number): void {
  if (source.text.length <= maxRows) return;
  let count = 0;
  for (const line = new LineCursor(source.text); line.next(); ) {
    if (line.text.length > 2 && STATEMENT.test(line.text)) count += fewestRows(line.text);
    if (count > maxRows + SPARE_LINES) refuseSteps(source, line.number, maxRows);
  }
}

/**
 * Refuses recursion, deep nesting and too many executed rows. The rows have no conditions, so this
 * is multiplying, not running: a billion repeats are refused at once.
 */
export function checkSteps(
  { rows, links, source, names }: Pick<DisplayFile, "rows" | "links" | "source" | "names">,
  maxSteps: number,
): void {
  const refuse = (row: number, message: string): never => {
    throw new InputError(source.problemAt(rows.line[row], message));
  };
  const known = new Map<number, Cost | "being counted">();

  const segmentCost = (number: number, caller: number, outerDepth: number): Cost => {
    const before = known.get(number);
    if (before === "being counted") {
      const name = segmentName(names.segments, number);
      return refuse(caller, `segment ${name} calls itself, and would never end; use "repeat"`);
    }
    if (before) return before;
    known.set(number, "being counted");
    const cost = bodyCost(links.segments.get(number) as number, outerDepth);
    known.set(number, cost);
    return cost;
  };

  /** One pass through a repeat or a segment, its `end` included. */
  const bodyCost = (opener: number, outerDepth: number): Cost => {
    if (outerDepth >= MAX_NESTING) refuse(opener, TOO_DEEP);
    const { steps, depth } = rangeCost(
      opener + 1,
      links.after.get(opener) as number,
      outerDepth + 1,
    );
    return { steps, depth: depth + 1 };
  };

  const rangeCost = (start: number, end: number, outerDepth: number): Cost => {
    let steps = 0;
    let depth = 0;
    for (let row = start; row < end; ) {
      const code = rows.op[row];
      const length = lengthOf(opOf(code), rows, row);
      steps += length;
      if (code === OP.repeat || code === OP.call) {
        const [times, inner] =
          code === OP.repeat
            ? [rows.x[row], bodyCost(row, outerDepth)]
            : [1, segmentCost(rows.x[row], row, outerDepth)];
        if (times > 0) steps += times * inner.steps;
        depth = Math.max(depth, inner.depth);
        if (outerDepth + depth > MAX_NESTING) refuse(row, TOO_DEEP);
      }
      if (outerDepth === 0 && steps > maxSteps) refuseSteps(source, rows.line[row], maxSteps);
      row = code < OP.operands ? (links.after.get(row) ?? row + length) : row + length;
    }
    return { steps, depth };
  };

  rangeCost(0, rows.length, 0);
  for (const [number, row] of links.segments) segmentCost(number, row, 0);
}

/** A word and then plain numbers, which take a row for every two. */
const WORD_AND_NUMBERS = /^[a-z]+ [-\d. ]+$/;

/** A text with no escapes, which takes a row for each character. */
const PLAIN_TEXT = /^text [-\d. ]+"([ !#-[\]-~]*)"$/;

function fewestRows(statement: string): number {
  if (statement.endsWith('"')) return 1 + (PLAIN_TEXT.exec(statement)?.[1].length ?? 0);
  if (!WORD_AND_NUMBERS.test(statement)) return 1;
  let numbers = 0;
  for (let i = 1; i < statement.length; i++) {
    if (statement[i - 1] === " " && statement[i] !== " ") numbers++;
  }
  return Math.max(1, Math.ceil(numbers / 2));
}
