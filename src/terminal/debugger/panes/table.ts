/** The running algorithm's table, as `trace` prints it, up to the latest write. */
import type { Progress } from "../../../machine/machine.ts";
import { counted, grouped } from "../../../text/printable.ts";
import { type StepRow, tableOf } from "../../../trace/step-table.ts";
import type { CellGrid } from "../../cell-grid.ts";
import { drawGlyph } from "./glyph.ts";
import { label, type Pane, type Piece, THEME, wrap, writeHint, writeLines } from "./pane.ts";

const NARROWEST_COLUMN = 11;

export const tablePane: Pane = (state, grid) => {
  const { progress } = state.session.machine;
  const { queue } = progress;
  const taken = stepsTaken(progress);
  const rows = queue.steps.slice(Math.max(0, taken - grid.rows), taken).map(tableOf);
  const latest = rows.at(-1) ?? (queue.steps[0] && tableOf(queue.steps[0]));
  // A shape's sides are lines of their own, and each starts a new table.
  const start = rows.findLastIndex(
    (row, i) =>
      row.title !== latest.title ||
      (row.columns[0] === "k" && Number(rows[i + 1]?.cells[0]) <= Number(row.cells[0])),
  );

  const drawSteps = (room: CellGrid): boolean =>
    !latest || drawTable(room, latest, rows.slice(start + 1));

  if (queue.character) return drawGlyph(grid, queue.character, progress, drawSteps);
  if (!latest) writeHint(grid, hintFor(progress));
  const hint: Piece[] = [["m", THEME.key], label(" shows the whole table")];
  return { title: "Algorithm", footer: drawSteps(grid) || state.enlarged ? undefined : hint };
};

function hintFor({ queue, landed }: Progress): string {
  if (queue.writes === 0)
    return "An algorithm's table grows here as it draws. Press p for the next pixel write.";
  return `This instruction decides nothing. It has written ${grouped(landed)} of ${counted(queue.writes, "pixel")}.`;
}

/** A step shows once the first write that it chose has landed. */
function stepsTaken({ queue, landed, finished }: Progress): number {
  if (finished) return queue.steps.length;
  let [low, high] = [0, queue.steps.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (queue.writesBefore[middle] < landed) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Returns whether the rows fitted across. */
function drawTable(grid: CellGrid, latest: StepRow, rows: readonly StepRow[]): boolean {
  const { title, columns } = latest;
  const widths = columns.map((name, i) =>
    Math.max(name.length, 3, ...rows.map(({ cells }) => cells[i].length)),
  );
  const total = (): number => widths.reduce((sum, width) => sum + width + 2, -2);
  const fits = total() <= grid.columns;
  if (!fits && grid.columns < NARROWEST_COLUMN * columns.length) {
    drawOneStep(grid, latest);
    return false;
  }
  while (total() > grid.columns && Math.max(...widths) > 3)
    widths[widths.indexOf(Math.max(...widths))]--;

  // One long row must not push all the others out.
  const mostLines = Math.max(2, Math.floor(grid.rows / 4));
  const linesOf = (cells: readonly string[]): string[] => {
    const wrapped = cells.map((cell, i) => cutShort(wrap(cell, widths[i]), mostLines));
    const pad = (text: string, i: number): string =>
      widths[i] <= 8 ? text.padStart(widths[i]) : text.padEnd(widths[i]);
    const height = Math.max(...wrapped.map((lines) => lines.length));
    return Array.from({ length: height }, (_, n) =>
      wrapped.map((lines, i) => pad(lines[n] ?? "", i)).join("  "),
    );
  };
  const head: Piece[][] = [
    [[title, { bold: true }]],
    ...linesOf(columns).map((line) => [label(line)]),
  ];
  const room = Math.max(1, grid.rows - head.length);
  const body = rows.flatMap(({ cells }, i) =>
    linesOf(cells)
      .slice(0, room)
      .map((line): Piece[] => [[line, i === rows.length - 1 ? THEME.current : {}]]),
  );
  writeLines(grid, [...head, ...body.slice(-room)]);
  return fits;
}

/** A step's cells one below another, for when side by side they would be too narrow to read. */
function drawOneStep(grid: CellGrid, { title, columns, cells }: StepRow): void {
  const lines = columns.flatMap((name, i) => {
    const [first, ...rest] = wrap(`${name} ${cells[i]}`, grid.columns - 2);
    return [[label(name), first.slice(name.length)], ...rest.map((line) => [`  ${line}`])];
  });
  writeLines(grid, [[[title, { bold: true }]], ...lines]);
}

function cutShort(lines: string[], most: number): string[] {
  if (lines.length <= most) return lines;
  return [...lines.slice(0, most - 1), `${lines[most - 1].slice(0, -1)}…`];
}
