import { counted } from "../../text/printable.ts";
import { lengthOf, OP, type Op, operandRows } from "../ops/op.ts";
import { findOp } from "../ops/op-table.ts";
import type { Rows } from "../rows.ts";

export const OP_ADVICE = "use 1 to move, 2 for a line, or a polygon's number of sides";

/** What is wrong with the instruction that starts at `row`, if anything. */
export function instructionFault(rows: Rows, row: number, planes: number): string | undefined {
  const code = rows.op[row];
  if (code === OP.move || code === OP.line) return undefined;
  if (code >= OP.polygon) return polygonFault(rows, row);
  if (code === OP.operands) {
    return "op -1 carries more operands for the row above, which takes no more";
  }
  const op = findOp(code);
  if (!op) return `there is no op ${code}; ${OP_ADVICE}`;

  const dataStart = row + operandRows(op);
  const dataOps = code === OP.strokeGlyph ? [OP.move, OP.line] : [OP.operands];
  return (
    followersFault(op, rows, row + 1, dataStart, [OP.operands]) ??
    operandFault(op, rows, row, planes) ??
    followersFault(op, rows, dataStart, row + lengthOf(op, rows, row), dataOps) ??
    (code === OP.bitmapGlyph
      ? dotsFault(rows, dataStart, row + lengthOf(op, rows, row))
      : undefined)
  );
}

function dotsFault(rows: Rows, start: number, end: number): string | undefined {
  for (let i = 0; i < 2 * (end - start); i++) {
    const dots = rows.operand(start, i);
    if (dots !== dots >>> 0) return `a glyph's dots are whole numbers of 32 bits, not ${dots}`;
  }
  return undefined;
}

function followersFault(
  op: Op,
  rows: Rows,
  start: number,
  end: number,
  ops: number[],
): string | undefined {
  for (let row = start; row < end; row++) {
    if (row < rows.length && ops.includes(rows.op[row])) continue;
    const missing = counted(end - row, "more row");
    return `op ${op.code} (${op.name}) needs ${missing} of op ${ops.join(" or ")} after it`;
  }
  return undefined;
}

function operandFault(op: Op, rows: Rows, row: number, planes: number): string | undefined {
  for (let i = 0; i < 2 * operandRows(op); i++) {
    const value = rows.operand(row, i);
    const fault = op.operands[i]?.fault(value, planes);
    if (fault) return fault;
    if (i >= op.operands.length && value !== 0) {
      return `op ${op.code} (${op.name}) has no use for the ${value}; write 0 there`;
    }
  }
  return undefined;
}

function polygonFault(rows: Rows, header: number): string | undefined {
  const sides = rows.op[header];
  const polygon = (): string => `op ${sides} starts a polygon of ${sides} sides`;
  const last = header + sides;
  for (let row = header + 1; row <= last; row++) {
    if (row >= rows.length) {
      const found = counted(row - header - 1, "row follows", "rows follow");
      return `${polygon()}, but only ${found}; give it one row of op 2 for each side`;
    }
    if (rows.op[row] !== OP.line) {
      const other = `side ${row - header}, on line ${rows.line[row]}, has op ${rows.op[row]}`;
      return `${polygon()}, but ${other}; every side must be op 2`;
    }
  }
  // A side that could not be read is NaN, and has been reported already.
  if (Number.isNaN(rows.x[last])) return undefined;
  if (rows.x[last] === rows.x[header] && rows.y[last] === rows.y[header]) return undefined;
  const point = (row: number): string => `(${rows.x[row]}, ${rows.y[row]})`;
  return (
    `this polygon is not closed: its last side, on line ${rows.line[last]}, ends at ` +
    `${point(last)}; end it at ${point(header)}`
  );
}
