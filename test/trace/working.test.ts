import { expect, test } from "vitest";
import { forAll } from "../primitives/support.ts";
import { anyCommand, flowed, POLYGON, STAR, trace } from "./support.ts";

test.each([
  ["bresenham 10 15 15 18", {}, ["p0 = 2dy - dx = 2·3 - 5 = 1", "1 -3 straight 12 16 -3 + 6 = 3"]],
  ["bresenham 10 5 6 12", {}, ["from the left end, (6, 12)", "p0 = 2dx - |dy| = 2·4 - 7 = 1"]],
  ["bresenham 10 5 6 12", { keepOrder: true }, ["Plot (10, 5)", "0 1 diagonal 9 6"]],
  ["bresenham 3 3 3 3", {}, ["no step to take", "1 pixel write"]],
  ["midpoint-line 10 15 15 18", {}, ["d0 = dy - dx/2 = 3 - 5/2 = 0.5"]],
  ["dda 5 4 12 7", {}, ["dy/steps = 3/7 ≈ 0.4286", "6 11 6.5714 11 7"]],
  ["dda 5 7 10 15", {}, ["At k = 4 the line passes half-way"]],
  ["direct 2 1 8 3", {}, ["m = dy/dx = 1/3", "b = y0 - m·x0 = 1 - 1/3·2 = 1/3"]],
  ["direct 2 1 2 5", {}, ["vertical"]],
  ["midpoint-circle 2 3 5", {}, ["p0 = 1 - r = 1 - 5 = -4", "2 (5, 7) (-1, 7) (5, -1) (-1, -1)"]],
  ["bresenham-circle 0 0 10", {}, ["3 - 2·10 = -17", "3 13 4 9 13 + 4·(3 - 10) + 10 = -5"]],
  ["ellipse 0 0 8 6", {}, ["36 - 64·6 + 64/4 = -332", "36·7.5² + 64·2² - 64·36 = -23"]],
  ["ellipse 0 0 8 1", {}, ["The textbook stops at y = 0"]],
  [
    `scanline ${POLYGON}`,
    {},
    [
      "1 E1 E2 (3, 7, -5/2) (5, 7, 3/2)",
      "7 E5 E4 (9, 7, -5/2) (11, 7, 3/2)",
      "2, 4.5, 8.5, 13 2..4, 9..12",
      "(2, 3) one edge ends and one starts once",
      "(7, 7) local minimum: both edges start twice",
      "(2, 9) local maximum: both edges end not at all",
      "66 pixel writes and 0 pixel reads",
    ],
  ],
  ["scanline 1,1 4,8 9,1", {}, ["(8, 1+3/7, 3/7)", "(8, 1+6/7, 3/7)", "(8, 2+2/7, 3/7)"]],
  ["scanline 1,5 9,5 4,5", {}, ["no pixel inside"]],
  [`parity ${POLYGON}`, {}, ["8 on at 2, off at 4.5, on at 8.5, off at 13 11100001111"]],
  [`edge ${POLYGON}`, {}, ["E1 y=1: 7..12, y=2: 5..12", "That is trace boundary"]],
  ["edge 0,0 4,0 4,2 0,2", {}, ["8 complements", "then 8 reads"]],
  [`fence ${POLYGON}`, {}, ["x = 7", "E1 y=2: 5..6"]],
  [`edge-flag ${POLYGON}`, {}, ["8 2, 5, 9, 13 2..4, 9..12", "24 toggles"]],
  [`trapezoid ${POLYGON}`, {}, ["3..4 E6 E2 (2, 3) (10, 3) (2, 5) (13, 5)"]],
  [`brute ${STAR}`, { rule: "nonzero" }, [": -2", "100 inside tests of 4 edges"]],
  // The seed is read once, and then each of the four neighbours of 9 pixels.
  [
    "boundary 2,2 0,0 4,0 4,4 0,4",
    { seed: "stack" },
    ["9 pixel writes and 37 pixel reads", "depth of the stack is 9"],
  ],
  ["flood 2,2 0,0 4,0 4,4 0,4", {}, ["(2, 2) 1..3 (1, 1) (1, 3) 2 (1, 1) (1, 3)"]],
  ["flood 3,3 3,0 6,3 3,6 0,3", { connect: "8" }, ["The fill has leaked"]],
  ["flood 3,1 0,0 6,0 0,6 6,6", {}, ["The fill has left 4 pixels inside"]],
  ["boundary 0,0 0,0 4,0 4,4", {}, ["nothing is filled"]],
  [
    `inside 5,4 ${STAR}`,
    {},
    ["complex", "even, so the point is outside", "is -2, so the point is inside"],
  ],
  ["inside 4,4 0,0 6,0 0,6", {}, ["add up to 30, more than the polygon's area of 18"]],
  ["inside 3,3 0,0 6,0 0,6", {}, ["on the border", "Most notes count such a point as inside"]],
])("%s %j shows its working", (command, flags, passages) => {
  const text = flowed(trace(command, flags));
  for (const passage of passages) expect(text).toContain(passage);
});

test("the plot has y upwards, on labelled axes", () => {
  expect(trace("bresenham 0 0 8 3")).toContain(
    [
      "  y",
      "  3 │ · · · · · · · ● ●",
      "  2 │ · · · · ● ● ● · ·",
      "  1 │ · · ● ● · · · · ·",
      "  0 │ ● ● · · · · · · ·",
      "    └─┬─┬─┬─┬─┬─┬─┬─┬─┬─ x",
      "      0 1 2 3 4 5 6 7 8",
    ].join("\n"),
  );
});

test("a large shape is plotted in blocks", () => {
  expect(trace("dda 0 0 600 100")).toContain("Each cell is 20 by 20 pixels");
});

test("every sum that a trace shows with its numbers put in is true", () => {
  const evaluate = (sum) =>
    new Function(`return ${sum.replaceAll("·", "*").replaceAll("²", "**2")}`)();
  const ARITHMETIC = /(?<=\| |= )([-\d(][-+\d·/().² ]*) = (-?[\d./]+)(?= [|=≈]|$)/gm;
  let sums = 0;
  forAll([anyCommand(30)], (command) => {
    for (const [, sum, result] of trace(command, { format: "markdown" }).matchAll(ARITHMETIC)) {
      expect(evaluate(sum), sum).toBeCloseTo(evaluate(result), 6);
      sums++;
    }
  });
  expect(sums).toBeGreaterThan(500);
});
