import { counted, quote } from "../../text/printable.ts";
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
  const fault = op ? opFault(op, rows, row, planes) : `there is no op ${code}; ${OP_ADVICE}`;
  return fault && fault + characterAdvice(rows, row);
}

/** Some books put a character in a display file as minus its ASCII code. */
function characterAdvice(rows: Rows, row: number): string {
  const code = -rows.op[row];
  if (code < 32 || code > 126) return "";
  const char = String.fromCharCode(code);
  const statement = `text ${rows.x[row]} ${rows.y[row]} ${JSON.stringify(char)}`;
  const noun = /[a-z]/i.test(char) ? "letter" : "character";
  return `. Some books use op -${code} for the ${noun} ${quote(char)}; for that, write: ${statement}`;
}

function opFault(op: Op, rows: Rows, row: number, planes: number): string | undefined {
  const dataStart = row + operandRows(op);
  return (
    followersFault(op, rows, row + 1, dataStart, [OP.operands]) ??
    operandFault(op, rows, row, planes) ??
    op.fault?.(...op.operands.map((_, i) => rows.operand(row, i))) ??
    dataFault(op, rows, dataStart, row + lengthOf(op, rows, row), planes)
  );
}

function dataFault(
  op: Op,
  rows: Rows,
  start: number,
  end: number,
  planes: number,
): string | undefined {
  const { ops = [OP.operands], operand } = op.data ?? {};
  let fault = followersFault(op, rows, start, end, ops);
  for (let i = 0; operand && !fault && i < 2 * (end - start); i++) {
    fault = operand.fault(rows.operand(start, i), planes);
  }
  return fault;
}

function followersFault(
  op: Op,
  rows: Rows,
  start: number,
  end: number,
  ops: readonly number[],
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
