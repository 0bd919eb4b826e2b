import { assemble } from "../../display-file/assembler/assemble.ts";
import type { Program } from "../../display-file/program.ts";
import { compileProgram, type RunOptions } from "../../host/program.ts";
import { InputError, type Problem } from "../../text/problem.ts";
import type { TextFile } from "../content.ts";
import type { Work } from "../files/drafts.ts";
import { setupOf } from "../files/overrides.ts";
import { isCText } from "../language.ts";

/** All that a run is made from. */
export interface Sources extends Work {
  readonly fonts: readonly TextFile[];
}

/** A faulty program throws an InputError. Only a C program needs `options`. */
export function programOf(sources: Sources, options: RunOptions): Program {
  const { name, text, input, fonts } = sources;
  const setup = { file: name, ...setupOf(sources) };
  if (isCText(name, text)) {
    const lines = input === "" || input.endsWith("\n") ? input : `${input}\n`;
    return compileProgram(text, setup).given({ ...options, text: lines });
  }
  return assemble(text, {
    ...setup,
    loadFont(path) {
      const font = fonts.find((each) => each.name === path.split(/[\\/]/).at(-1));
      if (font) return { name: font.name, bytes: new TextEncoder().encode(font.text) };
      throw new InputError({ file: path, message: "open this font file, or drop it on the page" });
    },
  });
}

export function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof InputError) return error.problems.map(withoutFlag);
  return [
    { message: `this is a bug in Rasterscope, not in your file; please report it: ${error}` },
  ];
}

/** The page has no flags. */
function withoutFlag(problem: Problem): Problem {
  return { ...problem, message: problem.message.replace(", or raise --max-steps", "") };
}
