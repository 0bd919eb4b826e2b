import { readFileSync } from "node:fs";
import { assemble } from "../../src/display-file/assembler/assemble.ts";
import { InputError } from "../../src/text/problem.ts";
import { pixels } from "../support/pictures.ts";

export function fixture(name) {
  return readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
}

/** Options under which `font "FILE"` reads test/fixtures. */
export const WITH_FONTS = { loadFont: (name) => ({ name, bytes: fixture(name) }) };

/** Assembles a text, a file's bytes or a list of statements. */
export function assembled(source, options = {}) {
  return assemble(Array.isArray(source) ? source.join("\n") : source, options);
}

/** A program's rows, each as "op x y". */
export function rowsOf(source, options = {}) {
  const { rows } = assembled(source, options);
  return Array.from({ length: rows.length }, (_, i) => `${rows.op[i]} ${rows.x[i]} ${rows.y[i]}`);
}

/** The InputError that `action` must throw. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("this should have been refused");
}

/** The faults of a program, each as "line:column: message". */
export function faultsOf(source, options = {}) {
  const { problems } = thrownBy(() => assembled(source, options));
  return problems.map(({ line, column, message }) => `${line}:${column}: ${message}`);
}

/** The fault of a program that must have exactly one. */
export function faultOf(source, options = {}) {
  const faults = faultsOf(source, options);
  if (faults.length > 1) throw new Error(`one fault was expected:\n${faults.join("\n")}`);
  return faults[0];
}

export function notesOf(source, options = {}) {
  return assembled(source, options).notes.map(({ message }) => message);
}

/** The pixels that a program lights, as sorted "x y". */
export function lit(source, options = {}) {
  return pixels(source, options)
    .map((line) => line.replace(/ \d+$/, ""))
    .sort();
}

/** What some statements light on a screen with room on every side of the origin. */
export function drawn(...statements) {
  return lit(["screen 200x200", "origin center", ...statements]);
}

/** A picture typed as an indented block, as rows. */
export function art([text]) {
  return text.trim().split(/\s+/);
}
