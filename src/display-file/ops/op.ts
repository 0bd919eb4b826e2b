import type { Processor } from "../processor/processor.ts";
import type { Rows } from "../rows.ts";
import type { Operand } from "./operands.ts";

/** The op numbers that other code must know. Like every op number, they never change. */
export const OP = {
  move: 1,
  line: 2,
  /** This and all above it: a polygon with that many sides. */
  polygon: 3,
  operands: -1,
  polyline: -5,
  text: -30,
  char: -31,
  font: -32,
  typeface: -34,
  bitmapGlyph: -35,
  strokeGlyph: -36,
  pattern: -45,
  waitLine: -63,
  swap: -65,
  segment: -70,
  end: -71,
  call: -72,
  repeat: -73,
} as const;

/** An instruction of the display processor. Its first row holds two operands, as does each after. */
export interface Op {
  readonly code: number;
  /** Its name in listings and, unless `rowsOnly`, the words that start its statement. */
  readonly name: string;
  readonly operands: readonly Operand[];
  readonly summary: string;
  /** Whether it writes pixels. Set-up must come before the first that does. */
  readonly draws?: boolean;
  /** Whether it is only a part of what some other statement assembles into. */
  readonly rowsOnly?: boolean;
  /** How many rows of data follow those of its operands. */
  dataRows?(rows: Rows, row: number): number;
  /** Is given the first five operands. */
  execute(cpu: Processor, a: number, b: number, c: number, d: number, e: number): void;
}

export function operandRows(op: Op): number {
  return Math.max(1, (op.operands.length + 1) >> 1);
}

/** How many rows the instruction at `row` takes in all. */
export function lengthOf(op: Op, rows: Rows, row: number): number {
  return operandRows(op) + (op.dataRows?.(rows, row) ?? 0);
}
