import { describe, expect, test } from "vitest";
import { CIRCLE_ALGORITHMS } from "../../../src/primitives/algorithms.ts";
import { picture, points, record, sorted } from "../support.ts";
import { circleOctant, circleQuadrant, isUnbroken, mirrored } from "./textbook.ts";

const { midpoint, bresenham } = CIRCLE_ALGORITHMS;
const run = (algorithm, r, center = { x: 0, y: 0 }, clip?) =>
  record((surface, observe) => algorithm(surface, { ...center, r }, observe), clip);

test.each([
  ["midpoint", midpoint, [-9, -6, -1, 6, -3, 8, 5]],
  ["bresenham", bresenham, [-17, -11, -1, 13, -5, 17, 11]],
])("the %s circle of radius 10", (_name, algorithm, decisions) => {
  const { steps } = run(algorithm, 10);
  expect(steps.map(({ p }) => p)).toEqual(decisions);
  expect(steps.map(({ x }) => x)).toEqual([1, 2, 3, 4, 5, 6, 7]);
  expect(steps.map(({ y }) => y)).toEqual([10, 10, 10, 9, 9, 8, 7]);
});

test("the midpoint circle of radius 5 about (2, 3)", () => {
  const { steps, pixels } = run(midpoint, 5, { x: 2, y: 3 });
  expect(steps.map(({ p }) => p)).toEqual([-4, -1, 4, 3]);
  expect(pixels).toEqual(expect.arrayContaining(points(3, 8, 4, 8, 5, 7, 6, 6)));
  expect(picture(pixels).slice(0, 6)).toEqual([
    "...#####...",
    "..#.....#..",
    ".#.......#.",
    "#.........#",
    "#.........#",
    "#.........#",
  ]);
});

describe.each(Object.entries(CIRCLE_ALGORITHMS))("%s", (_name, algorithm) => {
  test("radius 0 is one pixel, and radius 1 is four", () => {
    expect(run(algorithm, 0).pixels).toEqual(points(0, 0));
    expect(picture(run(algorithm, 1).pixels)).toEqual([".#.", "#.#", ".#."]);
  });

  test("is the definition's circle, closed and symmetric, with no pixel written twice", () => {
    for (let r = 0; r <= 150; r++) {
      const { pixels } = run(algorithm, r);
      expect(sorted(pixels)).toBe(sorted(mirrored(circleQuadrant(r))));
      expect(isUnbroken(pixels.filter(({ x, y }) => x >= 0 && y >= 0))).toBe(true);
      expect(pixels.filter(({ x, y }) => Math.abs(Math.hypot(x, y) - r) > 0.5)).toEqual([]);
    }
  });

  test("is still the definition's at the largest radius", () => {
    const walk = (steps) => steps.map(({ x, y }) => `${x},${y}`).join(" ");
    expect(walk(run(algorithm, 32_767).steps)).toBe(walk(circleOctant(32_767).slice(1)));
  });
});
