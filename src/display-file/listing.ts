import { BUILT_IN_FONT_NAMES } from "../chargen/built-in.ts";
import { printable } from "../text/printable.ts";
import { lengthOf, OP, type Op, operandRows } from "./ops/op.ts";
import { opOf } from "./ops/op-table.ts";
import { DOTS_PER_OPERAND, rowsPerBitmapRow } from "./ops/text-ops.ts";
import type { DisplayFile, Setup } from "./program.ts";

/** Rows, with what it takes to explain them. */
export type Listed = Pick<DisplayFile, "rows" | "setup" | "names">;

/** The display file as a program of bare rows, each explained. It draws the same picture. */
export function* listing(program: DisplayFile): Generator<string> {
  yield* listSetup(program.setup);
  yield* listRows(program);
}

export function* listSetup(setup: Setup): Generator<string> {
  yield `screen ${setup.mode.name}`;
  yield `planes ${setup.planes}`;
  yield `buffers ${setup.buffers}`;
  yield `origin ${setup.origin}`;
  yield `units ${setup.units}`;
  yield "";
  yield `//${"op".padStart(2)}${"x".padStart(9)}${"y".padStart(9)}`;
}

export function* listRows(program: Listed): Generator<string> {
  const { rows } = program;
  for (let start = 0; start < rows.length; ) {
    const end = start + lengthOf(opOf(rows.op[start]), rows, start);
    for (let row = start; row < end; row++) {
      // A number's shortest decimal form reads back as exactly the same double.
      const [op, x, y] = [rows.op[row], rows.x[row], rows.y[row]].map(String);
      yield `${op.padStart(4)} ${x.padStart(8)} ${y.padStart(8)}  // ${explainRow(program, start, row)}`;
    }
    start = end;
  }
}

/** What `row` says, as a part of the instruction that begins at `start`. */
export function explainRow(program: Listed, start: number, row: number): string {
  const { rows } = program;
  const op = opOf(rows.op[start]);
  const point = `(${rows.x[row]}, ${rows.y[row]})`;
  if (op.code === OP.move || op.code === OP.line) return `${op.name} to ${point}`;
  if (op.code === OP.polygon) {
    return row === start
      ? `polygon of ${rows.op[start]} sides, from ${point}`
      : `  side ${row - start} to ${point}`;
  }

  const datum = row - start - operandRows(op);
  if (datum < 0) return explainOperands(program, op, start, row - start);
  if (op.code === OP.polyline) return `  ${datum === 0 ? "from" : "to"} ${point}`;
  if (op.code === OP.strokeGlyph) return `  ${opOf(rows.op[row]).name} to ${point}`;
  const width = rows.operand(start, 2);
  const dotsLeft = width - (datum % rowsPerBitmapRow(width)) * 2 * DOTS_PER_OPERAND;
  return `  ${dotsOf(rows.x[row], dotsLeft)}${dotsOf(rows.y[row], dotsLeft - DOTS_PER_OPERAND)}`;
}

function explainOperands(program: Listed, op: Op, start: number, part: number): string {
  const { rows, setup, names } = program;
  const first = rows.x[start];
  if (op.code === OP.segment || op.code === OP.call) {
    return printable(`${op.name} ${names.segments.get(first) ?? first}`);
  }
  if (op.code === OP.font) {
    return printable(`font ${BUILT_IN_FONT_NAMES[first] ?? names.fonts.get(first) ?? first}`);
  }
  if (op.operands.length === 0) return op.name;
  if (op.operands.length === 1) return `${op.name} ${op.operands[0].show(first, setup.planes)}`;
  const values = op.operands.slice(2 * part, 2 * part + 2).map((operand, i) => {
    const value = operand.show(rows.operand(start + part, i), setup.planes);
    return operand.name.startsWith("#") ? value : `${operand.name} = ${value}`;
  });
  return `${part === 0 ? `${op.name}:` : " "} ${values.join(", ")}`;
}

function dotsOf(bits: number, dotsLeft: number): string {
  const count = Math.min(DOTS_PER_OPERAND, dotsLeft);
  if (count <= 0) return "";
  const digits = (bits >>> 0).toString(2).padStart(count, "0").slice(-count);
  return digits.replaceAll("0", ".").replaceAll("1", "#");
}
