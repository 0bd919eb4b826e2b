/** What one line of a program can be, once it is read. */
import type { Cell } from "../../text/cells.ts";
import type { Field } from "../../text/table.ts";
import type { Keyword } from "./keywords.ts";

export interface Row {
  readonly kind: "row";
  readonly op: number;
  readonly x: number;
  readonly y: number;
}

/** A row with a name, a fraction or an expression in it. */
export interface RowOfCells {
  readonly kind: "cells";
  readonly operands: readonly Cell[];
}

export interface Worded {
  readonly kind: "worded";
  readonly keyword: Keyword;
  readonly operands: readonly Cell[];
  /** Whether it was written as a textbook's call, such as MOVE_ABS_2(0.1, 0.2). */
  readonly isTextbookCall?: boolean;
  /** Whether its points are joined, as in `(0,0)-(8,3)`. */
  readonly hasDashes?: boolean;
}

/** A `let` or a `for`, with the text after that word. */
export interface Definition {
  readonly kind: "let" | "for";
  readonly text: Field;
}

export type Statement = Row | RowOfCells | Worded | Definition;

/** Says something about the line that is being read, without refusing it. */
export type Warn = (column: number, message: string) => void;
