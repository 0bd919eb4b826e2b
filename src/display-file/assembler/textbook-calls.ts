/** The calls that textbooks fill a display file with, and the statements that they stand for. */
import { canonical } from "../ops/operands.ts";

const CALL = /^(move|line)\\?[-_](abs|rel)(?:\\?[-_]?2)?$/;

/** `move` for MOVE_ABS_2, `rline` for LINE-REL-2, and so on. */
export function statementForCall(word: string): string | undefined {
  const call = word.length > 7 ? CALL.exec(canonical(word)) : null;
  return call ? (call[2] === "rel" ? "r" : "") + call[1] : undefined;
}
