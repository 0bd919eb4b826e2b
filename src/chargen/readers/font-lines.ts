import { splitLines } from "../../text/decode.ts";
import { InputError } from "../../text/problem.ts";

/** A reader's place in a font file. It passes over blank lines. */
export class FontLines {
  readonly file: string;
  /** The line being read, or undefined at the end of the file. */
  current: string | undefined;
  private readonly lines: readonly string[];
  private index = -1;

  constructor(text: string, file: string) {
    this.file = file;
    this.lines = splitLines(text);
    this.advance();
  }

  /** Moves to the next line and returns it. At the end, errors still point at the last line. */
  advance(): string | undefined {
    let next = this.index + 1;
    while (next < this.lines.length && this.lines[next].trim() === "") next++;
    this.current = this.lines[next];
    if (this.current !== undefined) this.index = next;
    return this.current;
  }

  error(message: string, column = 1): InputError {
    const line = Math.max(this.index + 1, 1);
    return new InputError({
      file: this.file,
      line,
      column,
      message,
      source: this.lines[this.index],
    });
  }
}
