import { CommanderError } from "commander";
import { cleanUpNow } from "../terminal/on-exit.ts";
import { printable } from "../text/printable.ts";
import { InputError } from "../text/problem.ts";
import { FIRST_STEPS, runCommandLine } from "./command-line.ts";
import { note, print, UsageError } from "./io.ts";

/** Runs one command and sets the exit code. `root` is the folder that holds package.json. */
export async function main(args: readonly string[], root: URL): Promise<void> {
  // A reader that has seen enough, such as `head`, is not a fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE" || error.code === "EIO") process.exit(0);
    note(`rasterscope: cannot write the output: ${error.message}`);
    process.exit(1);
  });
  process.stderr.on("error", () => {});
  process.on("uncaughtException", (error) => process.exit(report(error)));
  try {
    if (args.length === 0) await print(FIRST_STEPS);
    else await runCommandLine(args, root);
  } catch (error) {
    process.exitCode = report(error);
  }
}

function report(error: unknown): number {
  // A message is of no use on a screen that is about to be put back.
  cleanUpNow();
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof InputError) {
    note(error.problems[0].file === undefined ? `rasterscope: ${error.message}` : error.message);
    return 1;
  }
  if (error instanceof UsageError) {
    note(`rasterscope: ${printable(error.message)}`);
    return 2;
  }
  note(
    `rasterscope: this is a bug in Rasterscope, not in your file; please report it: ${printable(String(error))}`,
  );
  return 1;
}
