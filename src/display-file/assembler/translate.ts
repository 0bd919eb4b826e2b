/** The assembler's pass over the text: lines in, rows and set-up out. */
import { failAt } from "../../text/cells.ts";
import { parseNumber } from "../../text/numbers.ts";
import { InputError, MAX_PROBLEMS, type Problem } from "../../text/problem.ts";
import { nearMiss } from "../../text/suggest.ts";
import { OP } from "../ops/op.ts";
import { findOp } from "../ops/op-table.ts";
import { canonical } from "../ops/operands.ts";
import { type Program, problemAt, type Setup, type Source } from "../program.ts";
import type { Rows } from "../rows.ts";
import { Encoder, type FontLoader } from "./encoder.ts";
import { FIRST_WORDS, KEYWORDS } from "./keywords.ts";
import { headerOf, Reader } from "./reader.ts";
import { DEFAULT_SETUP, readSetup } from "./setup.ts";

export interface Translation {
  readonly rows: Rows;
  readonly names: Program["names"];
  /** What the text states. */
  readonly setup: Partial<Setup>;
  readonly planes: number;
  readonly hasWords: boolean;
  readonly problems: Problem[];
  readonly notes: Problem[];
}

/** How far down a header may stand, with a title and the like above it. */
const LONGEST_PREAMBLE = 40;

export function translate(
  source: Source,
  planesOverride?: number,
  loadFont?: FontLoader,
): Translation {
  const { lines } = source;
  const planes = planesOverride ?? planesStated(lines);
  const reader = new Reader();
  const encoder = new Encoder(planes, loadFont);
  const problems: Problem[] = [];
  const notes: Problem[] = [];
  const setup: Partial<Setup> = {};
  let hasWords = false;
  let firstDrawing: number | undefined;
  const header = lines
    .slice(0, LONGEST_PREAMBLE)
    .findIndex((text) => headerOf(text) && !/^\s*#\s/.test(text));

  const translateLine = (text: string, line: number): void => {
    const statement = reader.read(text, line);
    if (!statement) return;
    const op = statement.kind === "row" ? findOp(statement.op) : statement.keyword.op;
    if (statement.kind === "row") {
      encoder.rows.add(statement.op, statement.x, statement.y, line);
    } else if (op) {
      encoder.encode(op, statement.operands, line);
    } else {
      const { name } = statement.keyword;
      if (firstDrawing !== undefined) {
        const start = { column: text.search(/\S/) + 1 };
        failAt(
          start,
          `"${name}" sets the machine up, so it goes before any drawing; move it above line ${firstDrawing}`,
        );
      }
      Object.assign(setup, readSetup(name, statement.operands[0]));
    }
    hasWords ||= statement.kind === "worded";
    if (op?.draws) firstDrawing ??= line;
  };

  for (let i = 0; i < lines.length && problems.length < MAX_PROBLEMS; i++) {
    if (lines[i] === "") continue;
    try {
      translateLine(lines[i], i + 1);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const words = lines[i].match(/[^\s,;|()"]+/g) ?? [""];
      if (i < header && !looksLikeStatement(words)) {
        if (startsLikeStatement(words))
          notes.push(problemAt(source, i + 1, "this line is read as the table's title"));
        continue;
      }
      problems.push(problemAt(source, i + 1, error.problems[0].message, error.problems[0].column));
      addStandIn(encoder.rows, words[0], i + 1);
    }
  }
  for (const { line, column, message } of reader.commas.doubts()) {
    problems.push(problemAt(source, line, message, column));
  }
  return { rows: encoder.rows, names: encoder.finish(), setup, planes, hasWords, problems, notes };
}

/** Colours are assembled for the planes, and may come before the statement that sets them. */
function planesStated(lines: readonly string[]): number {
  let { planes } = DEFAULT_SETUP;
  let faults = 0;
  for (const text of lines) {
    if (text === "" || faults > MAX_PROBLEMS || !/planes/i.test(text)) continue;
    try {
      const statement = new Reader().read(
        text.replace(/^[\W\d]+(?=planes)/i, (start) => (/#|\/\//.test(start) ? start : "")),
        0,
      );
      if (statement?.kind !== "worded" || statement.keyword.name !== "planes") continue;
      planes = readSetup("planes", statement.operands[0]).planes ?? planes;
    } catch {
      // The pass over every line reports it.
      faults++;
    }
  }
  return planes;
}

function startsLikeStatement(words: readonly string[]): boolean {
  return nearMiss(canonical(words[0]), FIRST_WORDS) !== undefined;
}

/** Tells a faulty `scren 32x24` above a header from a title, such as `Polygon 1: a hexagon`. */
function looksLikeStatement(words: readonly string[]): boolean {
  const numbersFollow = words.slice(1).every((word) => /^[-.]?\d/.test(word));
  if (parseNumber(words[0]) !== undefined) return words.length > 1 && numbersFollow;
  if (!startsLikeStatement(words)) return false;
  return words.length > 2 ? numbersFollow : words.length === 2 && /^[a-z]/.test(words[0]);
}

/** Keeps a faulty line's place in a polygon or a block, so that one slip is one message. */
function addStandIn(rows: Rows, firstWord: string, line: number): void {
  const code = KEYWORDS.get(nearMiss(canonical(firstWord), FIRST_WORDS) ?? "")?.op?.code;
  if (code === OP.repeat || code === OP.segment) rows.add(OP.repeat, 0, 0, line);
  else if (code === OP.end) rows.add(OP.end, 0, 0, line);
  else rows.add(OP.line, Number.NaN, Number.NaN, line);
}
