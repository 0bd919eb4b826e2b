import { lengthOf } from "../../../display-file/ops/op.ts";
import { opOf } from "../../../display-file/ops/op-table.ts";
import type { Rows } from "../../../display-file/rows.ts";

const starts = new WeakMap<Rows, Int32Array>();

/** For each row, the first row of its instruction. */
export function startsOf(rows: Rows): Int32Array {
  let known = starts.get(rows);
  if (!known) {
    known = new Int32Array(rows.length);
    for (let start = 0, end = 0; start < rows.length; start = end) {
      end = start + lengthOf(opOf(rows.op[start]), rows, start);
      known.fill(start, start, end);
    }
    starts.set(rows, known);
  }
  return known;
}
