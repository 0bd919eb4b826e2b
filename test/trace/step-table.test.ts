import { expect, test } from "vitest";
import { FILL_ALGORITHMS, LINE_ALGORITHMS } from "../../src/primitives/algorithms.ts";
import { LINE_CLIPPERS } from "../../src/primitives/clipping/clippers.ts";
import { clipWindow, fractionPoint } from "../../src/primitives/clipping/window.ts";
import { currentTable, preparingTable, tableOf } from "../../src/trace/step-table.ts";
import { TEXTBOOK } from "../primitives/polygons/shapes.ts";
import { box, line, record } from "../primitives/support.ts";

test("a line that comes into view late has the rows that it would have had anyway", () => {
  const draw = (surface, observe) =>
    LINE_ALGORITHMS.bresenham(surface, line(10, 15, 15, 18), observe);
  const { steps } = record(draw, box(14, 0, 20, 20));
  expect(steps.map(tableOf).at(-2)).toEqual({
    title: "Bresenham line",
    columns: ["k", "p", "move", "x", "y"],
    cells: ["3", "-1", "straight", "14", "17"],
    startsTable: false,
  });
});

test("each side of a shape starts a new table, even if its first steps were skipped", () => {
  const side = (...ks) => ks.map((k) => ({ kind: "bresenham", k, p: 0, x: k, y: 0 }));
  expect(side(0, 1).map((step) => tableOf(step).startsTable)).toEqual([true, false]);
  const rows = currentTable([...side(0, 1, 2, 3), ...side(2, 3, 4)]);
  expect(rows.map(({ cells }) => cells[0])).toEqual(["2", "3", "4"]);
});

test.each(Object.entries(FILL_ALGORITHMS))(
  "each row of %s has a cell for each column",
  (_name, { fill }) => {
    const { steps } = record((surface, observe) => fill(surface, TEXTBOOK, "even-odd", observe));
    const rows = steps.map(tableOf);
    expect(rows.length).toBeGreaterThan(5);
    expect(rows.map(({ cells }) => cells.length)).toEqual(
      rows.map(({ columns }) => columns.length),
    );
  },
);

test.each([
  ["cohen-sutherland", ["0", "(7, 9)", "1000", "(11, 4)", "0010", "0000", "cut A at top"]],
  ["liang-barsky", ["left", "-4", "3", "-3/4 = -0.75", "enters", "0", "1"]],
])("the first row of %s", (name, cells) => {
  const ends = [
    { x: 7, y: 9 },
    { x: 11, y: 4 },
  ].map(fractionPoint);
  const steps = [];
  LINE_CLIPPERS[name](ends, clipWindow(box(4, 4, 10, 8)), (step) => steps.push(step));
  expect(tableOf(steps[0])).toMatchObject({ cells, startsTable: true });

  const cuts = steps.length;
  steps.push({ kind: "bresenham", k: 0, p: 0, x: 9, y: 7 });
  expect(preparingTable(steps, cuts, 9)).toEqual([]);
  expect(preparingTable(steps, cuts + 1, 9)).toEqual(steps.slice(0, cuts).map(tableOf));
});

test("a step of a kind that has no trace shows its own fields", () => {
  expect(tableOf({ kind: "spiral", k: 1, r: 1 / 3, inside: true })).toMatchObject({
    title: "spiral",
    columns: ["k", "r", "inside"],
    cells: ["1", "0.3333", "true"],
  });
});
