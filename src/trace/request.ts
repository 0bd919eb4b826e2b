import { roundHalfUp } from "../primitives/geometry.ts";
import type { Point } from "../primitives/surface.ts";
import { InputError } from "../text/problem.ts";
import { choice, familyOf, readNumbers, refuseIdleFlags, refuseUnknownFlags } from "./arguments.ts";
import type { AlgorithmOf, Family, Flags, Format } from "./catalog.ts";
import { refuseBadValues, refuseFarNumbers } from "./limits.ts";
import type { Question } from "./question.ts";

export interface Request {
  readonly question: Question;
  readonly format: Format;
  /** What the user should know about how the numbers were read. */
  readonly notes: readonly string[];
}

/** Turns the algorithm's name and numbers, as typed, into a question that can be traced. */
export function readRequest(words: readonly string[], flags: Flags = {}): Request {
  refuseUnknownFlags(words);
  const algorithm = words[0]?.toLowerCase();
  const family = familyOf(algorithm);
  const format = choice("format", flags);
  refuseIdleFlags(algorithm, family, flags);

  const typed = readNumbers(algorithm, family, words.slice(1));
  const numbers = typed.map(roundHalfUp);
  const question = questionOf(algorithm, family, numbers, flags);
  const radius = typed.slice(2).find((value) => value < 0);
  if ((family === "circle" || family === "ellipse") && radius !== undefined) {
    throw new InputError(`a radius cannot be negative, and this one is ${radius}`);
  }
  refuseFarNumbers(numbers);
  refuseBadValues(question);

  const rounded = typed.flatMap((value, i) =>
    value === numbers[i] ? [] : `${value} to ${numbers[i]}`,
  );
  const changes = [...new Set(rounded)].join(", ");
  const note = `pixels are whole, so these were rounded half up: ${changes}`;
  return { question, format, notes: rounded.length > 0 ? [note] : [] };
}

function questionOf(name: string, family: Family, numbers: number[], flags: Flags): Question {
  const asking = <F extends Family>(kind: F): { family: F; algorithm: AlgorithmOf<F> } => ({
    family: kind,
    algorithm: name as AlgorithmOf<F>,
  });
  const [x, y, third, fourth] = numbers;
  switch (family) {
    case "line": {
      const line = { x0: x, y0: y, x1: third, y1: fourth };
      return { ...asking(family), line, keepOrder: flags.keepOrder === true };
    }
    case "circle":
      return { ...asking(family), circle: { x, y, r: third } };
    case "ellipse":
      return { ...asking(family), ellipse: { x, y, rx: third, ry: fourth } };
    case "fill":
      return { ...asking(family), polygon: paired(numbers), rule: choice("rule", flags) };
    case "seed": {
      const [seed, ...polygon] = paired(numbers);
      const connect = choice("connect", flags) === "8" ? 8 : 4;
      return { ...asking(family), seed, polygon, connect, method: choice("seed", flags) };
    }
    case "inside":
      return { ...asking(family), point: { x, y }, polygon: paired(numbers.slice(2)) };
  }
}

function paired(numbers: readonly number[]): Point[] {
  return numbers.flatMap((x, i) => (i % 2 === 0 ? { x, y: numbers[i + 1] } : []));
}
