/** Reads the words of a `trace` command: the algorithm's name, its numbers and its flags. */
import { splitCells } from "../text/cells.ts";
import { parseNumber } from "../text/numbers.ts";
import { counted, oneOf, quote } from "../text/printable.ts";
import { didYouMean, nearMiss } from "../text/suggest.ts";
import { CHOICES, FAMILIES, type Family, type Flags } from "./catalog.ts";

/** A request that is put wrongly, as against one with a bad value, which is an InputError. */
export class RequestError extends Error {}

const FLAG_NAMES: Readonly<Record<keyof Flags, string>> = {
  format: "--format",
  rule: "--rule",
  connect: "--connect",
  seed: "--seed",
  keepOrder: "--keep-order",
  check: "--check",
};

const FAMILY_NAMES = Object.keys(FAMILIES) as Family[];
const algorithmsOf = (family: Family): readonly string[] => FAMILIES[family].algorithms;
const flagsOf = (family: Family): readonly string[] => FAMILIES[family].flags;

export function familyOf(algorithm: string | undefined): Family {
  const known = FAMILY_NAMES.flatMap(algorithmsOf);
  const advice = `choose ${oneOf(known)}`;
  if (algorithm === undefined) throw new RequestError(`trace needs an algorithm; ${advice}`);
  const family = FAMILY_NAMES.find((name) => algorithmsOf(name).includes(algorithm));
  if (family) return family;

  const guesses = guessesAt(algorithm, known).map(quote);
  const help = guesses.length > 0 ? `did you mean ${oneOf(guesses)}?` : advice;
  throw new RequestError(`there is no algorithm called ${quote(algorithm)}; ${help}`);
}

/** A near miss, or else the names that "circle" is a part of, or that "flood-fill" starts with. */
function guessesAt(word: string, known: readonly string[]): readonly string[] {
  const near = nearMiss(word, known);
  if (near) return [near];
  if (Object.hasOwn(FAMILIES, word)) return algorithmsOf(word as Family);
  return known.filter((name) => word.startsWith(name) || (word.length > 3 && name.includes(word)));
}

export function refuseUnknownFlags(words: readonly string[]): void {
  const flag = words.find((word) => /^--?[a-z]/i.test(word))?.split("=")[0];
  if (flag === undefined) return;
  const known = Object.values(FLAG_NAMES);
  const help = didYouMean(flag, known, `it has ${known.join(", ")}`);
  throw new RequestError(`trace has no flag ${quote(flag)}${help}`);
}

export function refuseIdleFlags(algorithm: string, family: Family, flags: Flags): void {
  for (const [flag, name] of Object.entries(FLAG_NAMES) as [keyof Flags, string][]) {
    if (flag === "format" || flags[flag] === undefined || flagsOf(family).includes(flag)) continue;
    const takers = FAMILY_NAMES.filter((other) => flagsOf(other).includes(flag));
    const use =
      flag === "check" ? "it marks pixels" : `use it with ${oneOf(takers.flatMap(algorithmsOf))}`;
    throw new RequestError(`${name} does not apply to ${algorithm}; ${use}`);
  }
  if (flags.check !== undefined && choice("format", flags) !== "table") {
    throw new RequestError("--format does not apply to --check, which answers in words");
  }
}

/** The value of a flag that has a choice, or its default. */
export function choice<F extends keyof typeof CHOICES>(
  flag: F,
  flags: Flags,
): (typeof CHOICES)[F][number] {
  const known: readonly (typeof CHOICES)[F][number][] = CHOICES[flag];
  const typed = flags[flag] ?? known[0];
  const value = known.find((name) => name === typed.toLowerCase());
  if (value !== undefined) return value;
  const advice = `use ${oneOf(known)}`;
  const help = flag === "connect" ? `; ${advice}` : didYouMean(typed, known, advice);
  throw new RequestError(`${FLAG_NAMES[flag]} cannot be ${quote(typed)}${help}`);
}

/** Numbers may be typed apart, or joined as `3,4` or `(3, 4)`. */
export function readNumbers(algorithm: string, family: Family, words: readonly string[]): number[] {
  const { numbers: wanted, example } = FAMILIES[family];
  const refuse = (fault: string): never => {
    const usage = `${algorithm} takes ${wanted}, as in: trace ${algorithm} ${example}`;
    throw new RequestError(`${fault}; ${usage}`);
  };
  const numbers = words.flatMap((word) => {
    // In a file these would start a comment or a string, and hide what follows them.
    if (/[#/"'“”„‘]/.test(word)) refuse(`${quote(word)} is not a number`);
    return splitCells(word).map(
      ({ text }) => parseNumber(text) ?? refuse(`${quote(text)} is not a number`),
    );
  });

  const fewest = splitCells(example).length;
  const takesVertices = wanted.endsWith("vertex");
  const given = `${counted(numbers.length, "number")} given`;
  if (numbers.length < fewest) {
    refuse(`too few numbers: ${given}, ${takesVertices ? "at least " : ""}${fewest} needed`);
  }
  if (numbers.length > fewest && !takesVertices) {
    refuse(`too many numbers: ${given}, ${fewest} needed`);
  }
  if (numbers.length % 2 === 1 && takesVertices) refuse(`the last vertex has no y: ${given}`);
  return numbers;
}
