/** An algorithm's table as the debugger shows it, a step at a time. */
import type { Step } from "../primitives/algorithms.ts";
import { FAMILIES } from "./catalog.ts";
import { cellsOf, type StepView, type StepViews } from "./report.ts";

export interface StepRow {
  readonly title: string;
  readonly columns: readonly string[];
  readonly cells: readonly string[];
  /** Whether this is the first step of a run, such as that of a polygon's next side. */
  readonly startsTable: boolean;
}

const VIEWS: StepViews = Object.assign({}, ...FAMILIES.map(({ steps }) => steps));

/** The row for one step. It needs no other step, so a table can start or stop anywhere. */
export function tableOf(step: Step): StepRow {
  const view = VIEWS[step.kind] ?? fieldsOf(step);
  const { title, columns } = view;
  return { title, columns, cells: cellsOf(view, step), startsTable: step.k === 0 };
}

/** An algorithm that has no trace yet shows the fields of its steps. */
function fieldsOf({ kind, ...fields }: Step): StepView {
  const cells = Object.values(fields).map((it) =>
    typeof it === "number" ? it : JSON.stringify(it),
  );
  return { title: kind, columns: Object.keys(fields), cells: () => cells, json: () => fields };
}

/** The rows of the last table among these steps. A line that starts off the screen has no k = 0. */
export function currentTable(steps: readonly Step[]): StepRow[] {
  const start = steps.findLastIndex(
    ({ kind, k = Infinity }, i) => kind !== steps[i - 1]?.kind || k <= (steps[i - 1].k ?? -1),
  );
  return steps.slice(Math.max(start, 0)).map(tableOf);
}

/**
 * The rows of the clipper that cut what is being drawn after `taken` steps. A clipper is done
 * before the first write, so its table would never be seen alone.
 */
export function preparingTable(steps: readonly Step[], taken: number, mostRows: number): StepRow[] {
  let end = taken;
  while (end > 0 && !VIEWS[steps[end - 1].kind]?.prepares) end--;
  return end === taken ? [] : currentTable(steps.slice(Math.max(0, end - mostRows), end));
}
