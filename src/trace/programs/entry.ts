/** How a run starts with `--call NAME`, in place of `main`, and how it can end. */
import type { CProgram, RunOptions } from "../../host/program.ts";
import { parseNumber } from "../../text/numbers.ts";
import { counted, quote } from "../../text/printable.ts";
import { InputError } from "../../text/problem.ts";
import { didYouMean } from "../../text/suggest.ts";

/** The counts of parameters that a function has, one for each of its overloads. */
export function parameterCounts({ executable, source }: CProgram, name: string): number[] {
  const found = executable.functions.filter((other) => other.name === name);
  if (found.length > 0) return found.map(({ parameters }) => parameters.length);
  const names = [...new Set(executable.functions.map((other) => other.name))];
  const help = didYouMean(name, names, `it has ${names.slice(0, 12).join(", ")}`);
  throw new InputError({
    file: source.file,
    message: `there is no function ${quote(name)}${help}`,
  });
}

/** The input gives the arguments. A function that has no parameters reads it instead. */
export function calling(program: CProgram, name: string, input: string): RunOptions {
  const counts = parameterCounts(program, name);
  const args = (input.match(/[^\s,]+/g) ?? []).map((word) => parseNumber(word) ?? Number.NaN);
  if (counts.includes(args.length) && !args.some(Number.isNaN)) return { entry: { name, args } };
  if (counts.includes(0)) return { entry: { name, args: [] } };
  throw new InputError({
    file: program.source.file,
    message: `${name} takes ${counted(counts[0], "number")}; give them with --input`,
  });
}
