/** An algorithm's table as the debugger shows it, a step at a time. */
import { FAMILIES } from "./catalog.ts";
import { type AnyStep, cellsOf, type StepViews } from "./report.ts";

export interface StepRow {
  readonly title: string;
  readonly columns: readonly string[];
  readonly cells: readonly string[];
  /** Whether this is the first step of a run, such as that of a polygon's next side. */
  readonly startsTable: boolean;
}

const VIEWS: StepViews = Object.assign({}, ...FAMILIES.map(({ steps }) => steps));

/** The row for one step. It needs no other step, so a table can start or stop anywhere. */
export function tableOf(step: AnyStep): StepRow {
  const view = VIEWS[step.kind];
  const { title, columns } = view;
  return { title, columns, cells: cellsOf(view, step), startsTable: step.k === 0 };
}

/** The rows of the last table among these steps. A line that starts off the screen has no k = 0. */
export function currentTable(steps: readonly AnyStep[]): StepRow[] {
  const start = steps.findLastIndex(
    ({ kind, k = Infinity }, i) => kind !== steps[i - 1]?.kind || k <= (steps[i - 1].k ?? -1),
  );
  return steps.slice(Math.max(start, 0)).map(tableOf);
}
