import { decodeText } from "../../text/decode.ts";
import { RequestError } from "../arguments.ts";
import { PAGE_WIDTH, wrap } from "../formats/layout.ts";
import type { Question } from "../question.ts";
import { readAnswer } from "./answer.ts";
import { markCircle } from "./circle.ts";
import { markEllipse } from "./ellipse.ts";
import type { Entry } from "./entry.ts";
import { markFill } from "./fill.ts";
import { markLine } from "./line.ts";
import { markSeed } from "./seed.ts";
import type { Verdict } from "./verdict.ts";

export interface Marking {
  readonly right: boolean;
  /** The mark and its reasons, ready to print. */
  readonly lines: readonly string[];
  /** What the user should know about how the file was read. */
  readonly notes: readonly string[];
}

/** Marks the pixels in a student's file. `file` is what messages call it. */
export function checkAnswer(question: Question, bytes: Uint8Array, file: string): Marking {
  const { entries, notes } = readAnswer(decodeText(bytes, file, "a list of pixels"), file);
  const { right, remarks } = mark(question, entries);
  const lines = remarks.flatMap((remark, i) => [
    ...(i > 0 ? [""] : []),
    ...wrap(remark, PAGE_WIDTH),
  ]);
  return { right, lines, notes };
}

function mark(question: Question, entries: readonly Entry[]): Verdict {
  switch (question.family) {
    case "line":
      return markLine(question, entries);
    case "circle":
      return markCircle(question, entries);
    case "ellipse":
      return markEllipse(question, entries);
    case "fill":
      return markFill(question, entries);
    case "seed":
      return markSeed(question, entries);
    case "inside":
      throw new RequestError("an inside test has no pixels to mark");
  }
}
