/** A table that runs across: a row each for op, x and y, and perhaps one that counts its columns. */
import { type Cell, checkOperands, failAt } from "../../text/cells.ts";
import { counted } from "../../text/printable.ts";
import { bareName, widthOf } from "../../text/table.ts";
import type { Statement } from "./statement.ts";
import type { Table } from "./table.ts";
import { columnNamed, ROW_NUMBER } from "./table-layout.ts";

/** The rows so far, by their place among op, x and y. */
export type RowsAcross = Map<number, { readonly line: number; readonly cells: Cell[] }>;

/** Undefined for any other line. The statements come with the last of the three rows. */
export function readAcross(
  cells: Cell[],
  line: number,
  table: Table,
  across: RowsAcross,
): Statement[] | undefined {
  const [name, ...typed] = cells.slice(Number(/^df$/i.test(cells[0].text)), widthOf(cells));
  if (typed.length === 0 || !table.isValue(typed[0])) return undefined;
  const column = columnNamed(name.text);
  if (column < 0) {
    const counts = typed.length > 1 && typed.every(({ text }, i) => +text === +typed[0].text + i);
    return counts && ROW_NUMBER.test(bareName(name.text)) ? [] : undefined;
  }
  const values = table.commas.read(typed, line, () => false);
  checkOperands(values);
  const [other] = across.values();
  if (across.has(column) || (other && other.cells.length !== values.length)) {
    across.clear();
    failAt(
      name,
      `write one row each for op, x and y, with ${counted(other.cells.length, "number")} in each`,
    );
  }
  if (across.set(column, { line, cells: values }).size < 3) return [];
  const rows = [0, 1, 2].map((i) => across.get(i)?.cells ?? []);
  across.clear();
  return values.map((_, i) => ({ kind: "cells", operands: rows.map((row) => row[i]) }));
}
