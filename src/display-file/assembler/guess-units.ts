/** Textbooks mostly write display files from 0 to 1, without saying so. */
import { lengthOf, OP } from "../ops/op.ts";
import { opOf } from "../ops/op-table.ts";
import type { Setup } from "../program.ts";
import type { Rows } from "../rows.ts";
import type { Translation } from "./translate.ts";

const LENGTH = /^(d?[xy]\d?|r[xy]?)$/;

/** The units of a file that states none, and what to tell the user. */
export function guessUnits({ rows, hasWords, hasTextbookCalls }: Translation): {
  units: Setup["units"];
  note?: string;
} {
  let [hasFraction, hasNegative, isRowsOnly] = [false, false, !hasWords];
  for (let row = 0; row < rows.length; row += lengthOf(opOf(rows.op[row]), rows, row)) {
    const op = opOf(rows.op[row]);
    // These give small numbers a meaning.
    if (op.name === "scale" || op.name === "window") return { units: "pixels" };
    const isOffset = op.operands[0]?.name === "dx";
    isRowsOnly &&= op.code > 0 || (hasTextbookCalls && isOffset);
    for (const value of lengthsAt(rows, row)) {
      if (Math.abs(value) > 1) return { units: "pixels" };
      hasFraction ||= !Number.isInteger(value);
      hasNegative ||= value < 0 && !isOffset;
    }
  }
  if (!hasFraction) return { units: "pixels" };
  if (isRowsOnly && !hasNegative) {
    const note =
      'every coordinate is from 0 to 1, so they are read as normalized; "units pixels" prevents this';
    return { units: "normalized", note };
  }
  const note = hasNegative
    ? 'every coordinate is from -1 to 1, and is read in pixels; if they are parts of the screen, add "units normalized", "origin center" and "scale 0.5"'
    : 'every coordinate is from 0 to 1, and is read in pixels; add "units normalized" if it is not';
  return { units: "pixels", note };
}

/** The positions, offsets and radii of an instruction. */
function lengthsAt(rows: Rows, row: number): number[] {
  const op = opOf(rows.op[row]);
  const hasPoints = op.code > 0 || op.code === OP.polyline || op.name === "bezier";
  if (!hasPoints)
    return op.operands.flatMap(({ name }, i) => (LENGTH.test(name) ? rows.operand(row, i) : []));
  const first = op.code > 0 ? row : row + 1;
  const end = row + lengthOf(op, rows, row);
  return [...rows.x.subarray(first, end), ...rows.y.subarray(first, end)];
}
