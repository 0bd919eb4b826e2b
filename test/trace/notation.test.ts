import { expect, test } from "vitest";
import { decimal, fraction } from "../../src/trace/notation.ts";

test.each([
  [3 / 7, "0.4286"],
  [-0.625, "-0.625"],
  [-0, "0"],
  [7.49999, "7.49999"],
  [-0.00001, "-0.00001"],
  [70_000_000_000_000.25, "70000000000000.25"],
])("%d is written %s, and never looks like a tie unless it is one", (value, text) => {
  expect(decimal(value)).toBe(text);
});

test.each([
  [6, 4, "3/2"],
  [5, -2, "-5/2"],
  [-6, -3, "2"],
  [0, -7, "0"],
])("%d over %d is %s", (top, bottom, text) => {
  expect(fraction(top, bottom)).toBe(text);
});
