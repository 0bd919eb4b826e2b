import { expect, test } from "vitest";
import { tableOf } from "../../src/trace/step-table.ts";
import { flowed, json, trace } from "./support.ts";

test("Wu's line shares each column between two pixels", () => {
  expect(json("wu-line 0 0 4 1")).toMatchObject({
    algorithm: "wu",
    intensities: [
      [0, 0, 1],
      [1, 0, 0.75],
      [1, 1, 0.25],
      [2, 0, 0.5],
      [2, 1, 0.5],
      [3, 0, 0.25],
      [3, 1, 0.75],
      [4, 1, 1],
    ],
  });
  expect(flowed(trace("wu 0 0 4 1"))).toContain("1 0.25 (1, 0) 0.75 (1, 1) 0.25");
  expect(flowed(trace("wu 1 4 0 0"))).toContain("m = dx/dy = 1/4");
});

test("Wu's circle has the root of r² - x² in each column", () => {
  // √24 = 4.8990
  expect(trace("wu-circle 9 9 5", { format: "csv" })).toContain(
    '1,4.899,"(10, 13)",0.101,"(10, 14)",0.899',
  );
});

test("a flat Gupta-Sproull line has the filter's values at 0 and 1", () => {
  expect(flowed(trace("gupta-sproull 0 0 3 0"))).toContain(
    "(1, 0) 1.000 0.000 1.000 0.110 0.780 0.110",
  );
});

test.each([
  "wu 3 3 3 3",
  "wu -9 40 70 -3",
  "gupta-sproull 3 3 3 3",
  "gupta-sproull 0 0 -3 8",
  "wu-circle 0 0 0",
  "wu-circle -5 2 40",
])("%s is whole in every format", (command) => {
  expect(trace(command)).not.toMatch(/undefined|NaN|Infinity|.{81}/);
  expect(trace(command, { format: "markdown" })).toContain("| ---");
  expect(trace(command, { format: "latex" })).toMatch(/^[\n -~]*$/);
  const { steps, pixels, intensities } = json(command);
  expect(trace(command, { format: "csv" }).split("\n")).toHaveLength(steps.length + 1);
  expect(intensities.map(([x, y]) => [x, y])).toEqual(pixels);
});

test("the debugger's row for a supersampled fill joins equal counts", () => {
  const { cells } = tableOf({ kind: "supersample", y: 2, from: 1, counts: [3, 16, 16, 16, 9] });
  expect(cells).toEqual(["2", "1", "3, 16 (3 times), 9"]);
});
