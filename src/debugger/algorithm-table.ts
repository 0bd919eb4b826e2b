/** An instruction's steps, as the rows that `trace` prints. */
import type { WriteQueue } from "../machine/write-queue.ts";
import { currentTable, preparingTable, type StepRow, tableOf } from "../trace/step-table.ts";

export interface AlgorithmTable {
  readonly title: string;
  readonly columns: readonly string[];
  /** The latest steps that have been taken, the newest last. There are none before the first. */
  readonly rows: readonly (readonly string[])[];
  /** The steps that cut the shape to the viewport before these, if a clipper did. */
  readonly clipping?: AlgorithmTable;
}

/** How many steps have been taken. A step counts once the first write that it chose has landed. */
export function stepsTaken({ writesBefore }: WriteQueue, landed: number): number {
  let [low, high] = [0, writesBefore.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (writesBefore[middle] < landed) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The table that the last of `taken` steps is in. Each side of a shape has a table of its own. */
export function tableAfter(
  { steps }: WriteQueue,
  taken: number,
  mostRows: number,
): AlgorithmTable | undefined {
  if (steps.length === 0) return undefined;
  const tableFrom = ({ title, columns }: StepRow, rows: StepRow[]): AlgorithmTable => ({
    title,
    columns,
    rows: rows.map(({ cells }) => cells),
  });
  const rows = currentTable(steps.slice(Math.max(0, taken - mostRows), taken));
  const cuts = preparingTable(steps, taken, mostRows);
  return {
    ...tableFrom(rows.at(-1) ?? tableOf(steps[0]), rows),
    clipping: cuts.length > 0 ? tableFrom(cuts[0], cuts) : undefined,
  };
}
