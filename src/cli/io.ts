import { once } from "node:events";
import { formatProblem, type Problem } from "../text/problem.ts";

/** A mistake in the command line itself. It exits with 2, where an InputError exits with 1. */
export class UsageError extends Error {}

/** Writes a result to standard output, waiting if the reader is slow. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

const CHARACTERS_PER_WRITE = 1 << 16;

/** Prints lines as they are made, so that a long result is never held whole. */
export async function printLines(lines: Iterable<string>): Promise<void> {
  let batch = "";
  try {
    for (const line of lines) {
      batch += `${line}\n`;
      if (batch.length < CHARACTERS_PER_WRITE) continue;
      await print(batch);
      batch = "";
    }
  } finally {
    // The lines that came before a fault are still wanted.
    if (batch !== "") await print(batch);
  }
}

/** Writes a note or a warning to standard error. */
export function note(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** Tells what is doubtful in a file that was read all the same. */
export function warn(problems: readonly Problem[]): void {
  for (const { message, source: _, ...place } of problems) {
    note(formatProblem({ ...place, message: `${place.line ? "warning" : "note"}: ${message}` }));
  }
}
