/** The assembler's pass over the text: lines in, rows and set-up out. */
import { LineCursor } from "../../text/lines.ts";
import { InputError, MAX_PROBLEMS, type Problem } from "../../text/problem.ts";
import { DEFAULT_MAX_STEPS } from "../limits.ts";
import { OP, type Op } from "../ops/op.ts";
import { findOp } from "../ops/op-table.ts";
import type { DisplayFile, Setup } from "../program.ts";
import type { Rows } from "../rows.ts";
import type { Source } from "../source.ts";
import { Encoder, type FontLoader } from "./encoder.ts";
import { intendedWord, KEYWORDS } from "./keywords.ts";
import { Reader, type Statement, type Worded } from "./reader.ts";
import { DEFAULT_SETUP, readSetup } from "./setup.ts";
import { refuseSteps, refuseTooManyStatements } from "./step-count.ts";
import { headerLine, looksLikeStatement, looseWords } from "./titles.ts";

export interface TranslationOptions {
  /** Overrides the program's own. */
  readonly planes?: number;
  readonly maxSteps: number;
  readonly loadFont?: FontLoader;
}

export interface Translation {
  readonly rows: Rows;
  readonly names: DisplayFile["names"];
  /** What the text states. */
  readonly setup: Partial<Setup>;
  readonly planes: number;
  readonly hasWords: boolean;
  readonly problems: Problem[];
  readonly notes: Problem[];
}

export function translate(source: Source, options: TranslationOptions): Translation {
  // Counting would refuse so many rows in the end, and reading them all only delays the answer.
  const maxRows = Math.max(options.maxSteps, DEFAULT_MAX_STEPS);
  refuseTooManyStatements(source, maxRows);

  const planes = options.planes ?? planesStated(source);
  const translator = new Translator(source, new Encoder(planes, options.loadFont));
  const line = new LineCursor(source.text);
  while (translator.problems.length < MAX_PROBLEMS && line.next()) {
    if (line.text !== "") translator.addLine(line.text, line.number);
    if (translator.encoder.rows.length > maxRows) refuseSteps(source, line.number, maxRows);
  }
  return { ...translator.finish(), planes };
}

/** Colours are assembled for the planes, and may come before the statement that sets them. */
function planesStated(source: Source): number {
  let { planes } = DEFAULT_SETUP;
  if (!/planes/i.test(source.text)) return planes;
  const reader = new Reader();
  const line = new LineCursor(source.text);
  // Every line above a header may be a title, and after that many faults no planes matter.
  for (let faultsLeft = headerLine(source.text) + MAX_PROBLEMS; faultsLeft > 0 && line.next(); ) {
    try {
      const statement = line.text === "" ? undefined : reader.read(line.text, line.number);
      if (statement && opIn(statement)?.draws) break;
      if (statement?.kind !== "worded" || statement.keyword.name !== "planes") continue;
      planes = readSetup("planes", statement.operands[0]).planes ?? planes;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faultsLeft--;
    }
  }
  return planes;
}

function opIn(statement: Statement): Op | undefined {
  return statement.kind === "row" ? findOp(statement.op) : statement.keyword.op;
}

class Translator {
  readonly encoder: Encoder;
  readonly problems: Problem[] = [];
  private readonly notes: Problem[] = [];
  private readonly setup: Partial<Setup> = {};
  private readonly reader = new Reader();
  private readonly source: Source;
  private readonly headerLine: number;
  private hasWords = false;
  private firstDrawingLine: number | undefined;

  constructor(source: Source, encoder: Encoder) {
    this.source = source;
    this.encoder = encoder;
    this.headerLine = headerLine(source.text);
  }

  addLine(text: string, line: number): void {
    try {
      const statement = this.reader.read(text, line);
      if (statement) this.addStatement(statement, line);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.addUnreadable(looseWords(text), line, error.problems[0]);
    }
  }

  finish(): Omit<Translation, "planes"> {
    const { encoder, setup, hasWords, problems, notes } = this;
    for (const { line, column, message } of this.reader.commas.doubts()) {
      problems.push(this.source.problemAt(line, message, column));
    }
    return { rows: encoder.rows, names: encoder.finish(), setup, hasWords, problems, notes };
  }

  private addStatement(statement: Statement, line: number): void {
    const op = opIn(statement);
    if (statement.kind === "row") {
      this.encoder.rows.add(statement.op, statement.x, statement.y, line);
    } else {
      if (op) this.encoder.encode(op, statement.operands, line);
      else this.addSetup(statement);
      this.hasWords = true;
    }
    if (op?.draws) this.firstDrawingLine ??= line;
  }

  private addSetup({ keyword: { name }, operands }: Worded): void {
    if (this.firstDrawingLine !== undefined) {
      throw new InputError(
        `"${name}" sets the machine up, so it goes before any drawing; ` +
          `move it above line ${this.firstDrawingLine}`,
      );
    }
    Object.assign(this.setup, readSetup(name, operands[0]));
  }

  private addUnreadable(words: readonly string[], line: number, fault: Problem): void {
    const intended = intendedWord(words[0]);
    if (line > this.headerLine || looksLikeStatement(words)) {
      this.problems.push(this.source.problemAt(line, fault.message, fault.column));
      this.addStandIn(KEYWORDS.get(intended ?? "")?.op?.code, line);
    } else if (intended) {
      this.notes.push(this.source.problemAt(line, "this line is read as the table's title"));
    }
  }

  /** Keeps a faulty line's place in a polygon or a block, so that one slip is one message. */
  private addStandIn(code: number | undefined, line: number): void {
    const { rows } = this.encoder;
    if (code === OP.repeat || code === OP.segment) rows.add(OP.repeat, 0, 0, line);
    else if (code === OP.end) rows.add(OP.end, 0, 0, line);
    else rows.add(OP.line, Number.NaN, Number.NaN, line);
  }
}
