/** The source, and the `op x y` rows that it assembled into. */
import { explainRow } from "../../../display-file/listing.ts";
import { CellGrid } from "../../cell-grid.ts";
import type { Debugger } from "../model/debugger.ts";
import { startsOf } from "../model/instructions.ts";
import { label, type Pane, THEME, windowAround, writeLine } from "./pane.ts";

const SIDE_BY_SIDE = 64;

export const programPane: Pane = (state, grid) => {
  const beside = grid.columns >= SIDE_BY_SIDE;
  const source = beside
    ? new CellGrid(Math.floor(grid.columns * 0.45), grid.rows)
    : new CellGrid(grid.columns, Math.ceil(grid.rows / 2));
  const rows = beside
    ? new CellGrid(grid.columns - source.columns - 1, grid.rows)
    : new CellGrid(grid.columns, grid.rows - source.rows);
  const firstLine = drawSource(state, source);
  drawRows(state, rows);
  grid.paste(source, 0, 0);
  grid.paste(rows, beside ? source.columns + 1 : 0, beside ? 0 : source.rows);
  for (let row = 0; beside && row < grid.rows; row++)
    grid.write(source.columns, row, "│", THEME.frame);

  return {
    title: `Display file ${state.session.program.source.file.replace(/.*[\\/]/, "")}`,
    click(column, row) {
      if (column >= source.columns || row >= source.rows) return;
      state.selectLine(firstLine + row);
      state.toggleLineBreakpoint();
    },
    scroll: (direction) => state.selectLine(state.focusLine + direction),
  };
};

/** Returns the number of the first line shown. */
function drawSource(state: Debugger, grid: CellGrid): number {
  const { program, breakpoints } = state.session;
  const { lines } = program.source;
  const count = lines.at(-1) === "" ? lines.length - 1 : lines.length;
  const current = state.currentRow < program.rows.length ? program.rows.line[state.currentRow] : 0;
  const first = 1 + windowAround(state.focusLine - 1, grid.rows, count);
  const last = Math.min(count, first + grid.rows - 1);
  for (let line = first; line <= last; line++) {
    const text = ` ${lines[line - 1].slice(0, grid.columns)}`.padEnd(grid.columns);
    const isComment = /^\s*(#|\/\/)/.test(text);
    writeLine(grid, line - first, [
      [breakpoints.lines.has(line) ? "●" : " ", THEME.breakpoint],
      [
        String(line).padStart(String(last).length),
        line === state.selectedLine ? THEME.current : THEME.label,
      ],
      [line === current ? "►" : " ", THEME.key],
      [text.slice(1), line === current ? THEME.current : isComment ? THEME.label : {}],
    ]);
  }
  return first;
}

function drawRows(state: Debugger, grid: CellGrid): void {
  const { program } = state.session;
  const { rows } = program;
  const first = windowAround(state.currentRow, grid.rows - 1, rows.length + 1);
  const shown = Array.from(
    { length: Math.min(grid.rows - 1, rows.length - first) },
    (_, i) => first + i,
  );
  const short = (value: number): string => String(Number(value.toPrecision(8)));
  const cells = [
    ["op", "x", "y"],
    ...shown.map((row) => [rows.op[row], rows.x[row], rows.y[row]].map(short)),
  ];
  const widths = [0, 1, 2].map((i) => Math.max(3, ...cells.map((row) => row[i].length)));
  const aligned = cells.map((row) => row.map((cell, i) => cell.padStart(widths[i])).join(" "));

  writeLine(grid, 0, [[` ${aligned[0]}`, THEME.title]]);
  shown.forEach((row, i) => {
    const isCurrent = row === state.currentRow;
    writeLine(grid, i + 1, [
      [isCurrent ? "►" : " ", THEME.key],
      [aligned[i + 1], isCurrent ? THEME.current : {}],
      label(`  ${explainRow(program, startsOf(rows)[row], row)}`),
    ]);
  });
  writeLine(grid, shown.length + 1, [
    [state.currentRow >= rows.length ? "►" : " ", THEME.key],
    label(" (the end)"),
  ]);
}
