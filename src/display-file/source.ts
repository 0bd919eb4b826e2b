import { splitLines } from "../text/decode.ts";
import { LineCursor } from "../text/lines.ts";
import type { Problem } from "../text/problem.ts";

/** A program's text, and what messages call it. */
export class Source {
  readonly file: string;
  readonly text: string;
  private split: readonly string[] | undefined;
  private cursor: LineCursor;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
    this.cursor = new LineCursor(text);
  }

  /** Split only when asked for, since they take far more memory than the text. */
  get lines(): readonly string[] {
    this.split ??= splitLines(this.text);
    return this.split;
  }

  /** A problem on a line. With no column, it points at the start of the statement. */
  problemAt(line: number, message: string, column?: number): Problem {
    if (line < this.cursor.number) this.cursor = new LineCursor(this.text);
    while (this.cursor.number < line && this.cursor.next());
    const source = this.cursor.text;
    const start = Math.max(0, source.search(/[^\s|]/)) + 1;
    return {
      message,
      file: this.file,
      line,
      column: Math.min(column ?? start, source.length + 1),
      source,
    };
  }
}
