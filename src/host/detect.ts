/** Tells a C program from a display file, without loading the compiler. */
import type { Program } from "../display-file/program.ts";
import type { RowSource } from "../display-file/row-source.ts";
import type { Host } from "./host.ts";
import type { CProgram } from "./program.ts";

const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"?/g;
/** Its parameters, any declarations of them in the old style, and the start of its body. */
const MAIN = /\bmain\s*\([^()]{0,200}\)[\w\s*,;[\]]{0,200}\{/;

export function definesMain(text: string): boolean {
  if (!/\bmain\b/.test(text)) return false;
  // A display file's comments start with #, and may speak of `main`.
  return MAIN.test(text.replace(COMMENTS_AND_STRINGS, " ").replace(/^[ \t]*#.*/gm, ""));
}

/** The file's name decides if it can. */
export function isCProgram(file: string, text: string): boolean {
  return /\.(c|cpp)$/i.test(file) || (!/\.df$/i.test(file) && definesMain(text));
}

export function isCompiled(program: Program): program is CProgram {
  return "executable" in program;
}

export function hostOf(source: RowSource): Host | undefined {
  return "cpu" in source ? (source as Host) : undefined;
}
