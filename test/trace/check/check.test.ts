import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { forAll } from "../../primitives/support.ts";
import { anyCommand, check, EXAMPLES, json, POLYGON, STAR, trace } from "../support.ts";

function expectMark(right, [command, answer, passages, flags]) {
  const marking = check(command, answer, flags);
  for (const passage of passages) expect(marking.text).toContain(passage);
  expect(marking.right).toBe(right);
}

const DIAMOND = "3,3 3,0 6,3 3,6 0,3";
const ROWS_2_TO_7 = "2: 5..8\n3: 2..9\n4: 2..11\n5: 2..12\n6: 2..12\n7: 2..12";

describe("slips in printed notes", () => {
  test.each([
    [
      "dda 5 4 12 7",
      "5,4 6,4 7,5 8,5 9,6 10,6 11,6 12,7",
      ["(11, 6) where the pixel is (11, 7)", "6.5714", "3/7 seems to have been cut to 0.4"],
    ],
    ["dda 2 1 8 3", "2,1 3,1 4,1 5,2 6,2 7,2 8,3", ["(4, 1)", "truncated"]],
    [
      "bresenham 6 12 10 5",
      "6,12 7,10 8,8 9,7 10,5",
      ["skips (7, 11)", "p = 1", "steps along x", "gaps"],
    ],
    ["bresenham 6 12 10 5", "6,12 7,11 8,10 9,9 10,8", ["k = 1, p = -5", "steps along x"]],
    [
      "midpoint-circle 2 3 5",
      "0,5 1,5 2,5 3,4 4,3 5,2 6,1 7,0",
      ["(6, 1), which is not on the circle", "ran past the octant"],
    ],
    [
      "bresenham-circle 0 0 10",
      "0,10 1,10 2,10 3,9 4,9 5,8 6,7 7,6",
      ["(3, 9)", "k = 2, p = -1", "updated with the new x and y"],
    ],
    ["ellipse 0 0 3 2", "0,3 1,3 2,2 2,1 2,0", ["rx and ry seem to have been swapped"]],
    [
      `scanline ${POLYGON}`,
      "2: 5..8\n3: 2, 10..13",
      ["on row 3", "x = 2, 10", "(2, 3) counts once"],
    ],
    [`scanline ${STAR}`, json(`scanline ${STAR}`, { rule: "nonzero" }).pixels, ["--rule nonzero"]],
    [
      `boundary ${DIAMOND}`,
      json(`boundary ${DIAMOND}`, { connect: "8" }).pixels,
      ["8-connected fill, which leaks"],
    ],
    [
      `boundary ${DIAMOND}`,
      json(`boundary ${DIAMOND}`).pixels,
      ["4-connected fill, which leaves"],
      { connect: "8" },
    ],
  ])("%s is wrong, case %#", (...row) => expectMark(false, row));
});

describe("other conventions", () => {
  test.each([
    [
      "dda 5 7 10 15",
      "5,7 6,8 6,9 7,10 7,11 8,12 9,13 9,14 10,15",
      ["tie", "(7.5, 11)", "cut to 0.6"],
    ],
    [
      "bresenham 0 0 8 3",
      "0,0 1,0 2,1 3,1 4,1 5,2 6,2 7,3 8,3",
      ["tie the other way", "convention"],
    ],
    ["bresenham 10 15 15 18", "15,18 14,17 13,17 12,16 11,16 10,15", ["from the other end"]],
    ["bresenham 10 15 15 18", "11,16 12,16 13,17 14,17 15,18", ["(10, 15), is left out"]],
    ["bresenham 1 0 0 0", "0 0", ["(1, 0), is left out"]],
    ["midpoint-circle 2 3 5", "3,8 4,8 5,7 6,6", ["an octant", "start pixel is left out"]],
    ["midpoint-circle 2 3 5", "0,5 1,5 2,5 3,4", ["an octant", "from the centre"]],
    ["midpoint-circle 0 0 5", "5,0 5,1 5,2 4,3", ["an octant"]],
    ["midpoint-circle 0 0 5", "0,5 1,5 2,5 3,4 4,3 5,2 5,1 5,0", ["a quadrant"]],
    ["midpoint-circle 0 0 4", "0,4 1,4 2,4 3,3", ["k = 1, p = 0", "convention"]],
    ["ellipse 0 0 8 1", "0,1 1,1 2,1 3,1 4,1 5,1 6,1 7,0", ["as the textbook does"]],
    [
      "ellipse 0 0 8 6",
      "p x y\n-332 1 6\n-224 2 6\n-44 3 6\n208 4 5\n-108 5 5\n288 6 4\n244 7 3\n-151 8 2\n233 8 1\n745 8 0",
      ["The pixels are the same", "-151, where the trace has -23"],
    ],
    [
      `scanline ${POLYGON}`,
      "1: 7\n2: 5..8\n3: 2..10\n4: 2..11\n5: 2..13\n6: 2..13\n7: 2..13\n8: 2..4 9..13\n9: 2 10..13\n10: 12..13\n11: 13",
      ["right crossing or the top row", "overlap"],
    ],
    ["scanline 0,0 5,0 0,2", "0: 0..5\n1: 0..3\n2: 0", ["rounded to the nearest pixel"]],
    ["edge 0,0 4,0 4,4 0,4", "1: 1..3\n2: 1..3\n3: 1..3", ["trace boundary"]],
    ["flood 1,1 0,0 3,0 3,3 0,3", "1,2 2,2 2,1", ["seed itself is left out"]],
    ["flood 1,1 0,0 3,0 3,3 0,3", "1,1 1,2 2,2 2,1", ["another order"], { seed: "stack" }],
  ])("%s is right, case %#", (...row) => expectMark(true, row));

  test("a table of the next decision values, or of 5/4 − r, draws no remark", () => {
    for (const values of [
      [-1, 4, 3, 6],
      [-3.75, -0.75, 4.25, 3.25],
    ]) {
      const rows = ["1 5", "2 5", "3 4", "4 3"].map((pixel, k) => `${values[k]} ${pixel}`);
      expect(check("midpoint-circle 0 0 5", ["p x y", ...rows].join("\n")).text).not.toContain(
        "decision",
      );
    }
  });
});

describe("answers that fall short", () => {
  test.each([
    ["bresenham 10 15 15 18", "10,15 11,16 12,16 13,17 14,17", ["Incomplete", "(15, 18)"]],
    ["bresenham 10 15 15 18", "15,18 14,17 13,17 12,16 11,16", ["Incomplete", "(10, 15)"]],
    ["bresenham 10 15 15 18", "10,15 11,16 12,16 13,17 14,17 15,18 16,19", ["beyond the end"]],
    ["bresenham 0 0 2 1", "0,0 1,0 1,1 2,1", ["but not both"]],
    [
      "midpoint-line 10 15 15 18",
      "10,15 11,16 12,17 13,17 14,17 15,18",
      ["k = 1, d = -1.5 is negative"],
    ],
    ["midpoint-circle 2 3 5", "3,8 4,8", ["Incomplete", "is missing (5, 7)", "p = 4"]],
    ["midpoint-circle 2 3 5", "3,8 4,7 5,7", ["k = 1, p = -1", "the pixel (4, 8)"]],
    ["midpoint-circle 0 0 5", "0,5 1,5 2,5 3,4 4,3 5,2 5,1", ["is missing (5, 0)"]],
    ["ellipse 0 0 8 6", "1,6 2,6 3,6 4,5 5,5 6,4 7,3", ["Incomplete", "region 2, p = -23"]],
    ["ellipse 0 0 8 6", "1,6 2,6 3,6 4,5 5,5 6,4 7,3 7,2 8,1 8,0", ["(7, 2)", "region 2, p = -23"]],
    [`parity ${POLYGON}`, ROWS_2_TO_7, ["Incomplete", "row 8", "2..4, 9..12"]],
    [`flood ${DIAMOND}`, "3,3 3,0", ["(3, 0), which is on the outline"]],
  ])("%s does not pass, case %#", (...row) => expectMark(false, row));
});

test.each(EXAMPLES.slice(0, -1))("%s passes its own CSV", (command) => {
  for (const flags of /^(flood|boundary)/.test(command) ? [{}, { seed: "stack" }] : [{}]) {
    const marking = check(command, trace(command, { ...flags, format: "csv" }), flags);
    expect(marking).toMatchObject({ right: true, notes: [] });
    expect(marking.text).not.toContain("decision value");
  }
});

test("a trace's own pixels pass, and fail with one lost or one added", () => {
  const drawing = anyCommand(25).filter((command) => json(command).pixels.length > 12);
  forAll(
    [drawing, fc.nat()],
    (command, n) => {
      const { pixels } = json(command);
      // The start pixel, a seed and the last pixel of a DDA may be left out.
      const seed = command.split(" ").slice(1, 3).join();
      const losable = pixels
        .slice(1, command.startsWith("dda") ? -1 : undefined)
        .filter((pixel) => pixel.join() !== seed);
      const lost = losable[n % losable.length];
      expect(check(command, pixels).right).toBe(true);
      expect(
        check(
          command,
          pixels.filter((pixel) => pixel !== lost),
        ).right,
      ).toBe(false);
      expect(check(command, [...pixels, [lost[0] + 100, lost[1]]]).right).toBe(false);
    },
    400,
  );
});

test("a DDA may leave out its last pixel, but not both ends or any other", () => {
  expectMark(true, ["dda 0 0 3 1", "0 0\n1 0\n2 1", ["The last pixel, (3, 1), is left out"]]);
  expectMark(false, ["dda 0 0 3 1", "1 0\n2 1", ["stops before (3, 1)"]]);
  expectMark(false, ["dda 0 0 3 1", "0 0\n1 0\n2 0", ["(2, 0) where the pixel is (2, 1)"]]);
  expectMark(false, ["bresenham 0 0 3 1", "0 0\n1 0\n2 1", ["stops before (3, 1)"]]);
});
