import { printable } from "./printable.ts";

/** Something wrong in, or worth saying about, a user's input. Lines and columns count from 1. */
export interface Problem {
  /** What is wrong, and how to fix it. */
  readonly message: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** The text of that line. */
  readonly source?: string;
}

/** More than this many at once would bury the first, which is often the cause of the rest. */
export const MAX_PROBLEMS = 20;

/** A fault in the input. `message` is ready to print, and `problems` has its parts. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problems: readonly Problem[];

  constructor(problems: string | Problem | readonly Problem[]) {
    const list = typeof problems === "string" ? [{ message: problems }] : [problems].flat();
    super(list.map(formatProblem).join("\n"));
    this.problems = list;
  }
}

/** `file:line:column: message`, then the line and a caret. */
export function formatProblem({ message, file, line, column, source }: Problem): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  const heading = printable(place === "" ? message : `${place}: ${message}`);
  if (source === undefined) return heading;

  const caret = (column ?? 1) - 1;
  const start = caret > 60 ? caret - 40 : 0;
  const before = printable((start > 0 ? "..." : "") + source.slice(start, caret));
  const after = printable(source.slice(caret, start + 72));
  const cut = source.length > start + 72 ? "..." : "";
  return `${heading}\n  ${before}${after}${cut}\n  ${" ".repeat([...before].length)}^`;
}

/** Undefined if this way of reading finds a fault. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
