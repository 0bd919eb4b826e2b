const LF = 10;
const CR = 13;

/** A text without a leading byte-order mark or DOS's end-of-file mark. */
export function withoutMarks(text: string): string {
  return text.slice(text.startsWith("\ufeff") ? 1 : 0, text.endsWith("\x1a") ? -1 : undefined);
}

/** Walks the lines that `splitLines` would give, without holding millions of them at once. */
export class LineCursor {
  /** The current line, and its number from 1. */
  text = "";
  number = 0;
  private readonly whole: string;
  private start = 0;

  constructor(whole: string) {
    this.whole = withoutMarks(whole);
  }

  /** Steps to the next line. Returns false if there is none. */
  next(): boolean {
    const { whole, start } = this;
    if (start > whole.length) return false;
    let end = start;
    while (end < whole.length && !isBreak(whole.charCodeAt(end))) end++;
    this.text = end === start ? "" : whole.slice(start, end);
    this.number++;
    this.start = end + breakLength(whole, end);
    return true;
  }
}

function isBreak(code: number): boolean {
  return code === LF || code === CR;
}

/** CR CR LF is one break: it is what converting a file to CRLF twice leaves. */
function breakLength(text: string, at: number): number {
  if (text.charCodeAt(at) !== CR) return 1;
  if (text.charCodeAt(at + 1) === LF) return 2;
  return text.startsWith("\r\n", at + 1) ? 3 : 1;
}
