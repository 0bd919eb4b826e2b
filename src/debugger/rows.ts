/** The `op x y` rows, each with its meaning. */
import { explainRow, type Listed } from "../display-file/listing.ts";
import { lengthOf } from "../display-file/ops/op.ts";
import { opOf } from "../display-file/ops/op-table.ts";
import { COLOR } from "../display-file/ops/operands.ts";
import type { Rows } from "../display-file/rows.ts";
import { hexColor, NAMED_COLORS } from "../hardware/color-table.ts";

export interface ExplainedRow {
  readonly index: number;
  /** The index of the first row of its instruction. */
  readonly start: number;
  readonly op: number;
  readonly x: number;
  readonly y: number;
  /** The line of the source that made it. */
  readonly line: number;
  /** As the listing gives it, but a pixel value is named by the colour that it has now. */
  readonly meaning: string;
}

/** For each row, the first row of its instruction. */
export function instructionStarts(rows: Rows): Int32Array {
  const starts = new Int32Array(rows.length);
  for (let start = 0, end = 0; start < rows.length; start = end) {
    end = start + lengthOf(opOf(rows.op[start]), rows, start);
    starts.fill(start, start, end);
  }
  return starts;
}

export function explained(
  listed: Listed,
  start: number,
  index: number,
  colorOf: (value: number) => number,
): ExplainedRow {
  const { rows, setup } = listed;
  let meaning = explainRow(listed, start, index);
  opOf(rows.op[start]).operands.forEach((operand, i) => {
    if (operand.show !== COLOR.show) return;
    const value = rows.operand(start, i);
    const atStartUp = operand.show(value, setup.planes);
    // A bare number or a bare #rrggbb names no colour, and so stays true.
    if (atStartUp === String(value) || atStartUp === hexColor(value)) return;
    meaning = meaning.replace(atStartUp, `${value} (${colorName(colorOf(value))})`);
  });
  const [op, x, y, line] = [rows.op, rows.x, rows.y, rows.line].map((column) => column[index]);
  return { index, start, op, x, y, line, meaning };
}

function colorName(color: number): string {
  return [...NAMED_COLORS].find(([, named]) => named === color)?.[0] ?? hexColor(color);
}
