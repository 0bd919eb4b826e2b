import { expect, test } from "vitest";
import { InputError } from "../../src/text/problem.ts";
import { RequestError } from "../../src/trace/arguments.ts";
import { readRequest } from "../../src/trace/request.ts";
import { POLYGON, request } from "./support.ts";

test.each([
  [["dda", "-3", "4", "5", "-6"]],
  [["DDA", "-3,4", "5,-6"]],
  [["dda", "(-3,4)", "(5,", "-6)"]],
  [["dda", "(−3, 4) (5, −6)"]],
])("%j is one and the same line", (words) => {
  expect(readRequest(words).question.line).toEqual({ x0: -3, y0: 4, x1: 5, y1: -6 });
});

test("fractions round half up, with a note", () => {
  const { question, notes } = request("midpoint-circle 2.5 -2.5 4.2");
  expect(question.circle).toEqual({ x: 3, y: -2, r: 4 });
  expect(notes).toEqual([expect.stringContaining("2.5 to 3, -2.5 to -2, 4.2 to 4")]);
  expect(request("midpoint-circle 2.0 0 4").notes).toEqual([]);
});

test.each([
  ["bresenhams 0 0 1 1", {}, 'did you mean "bresenham"?'],
  ["circle 0 0 1", {}, 'did you mean "midpoint-circle" or "bresenham-circle"?'],
  ["flood-fill 0 0 1", {}, 'did you mean "flood"?'],
  ["constructor 1", {}, "choose direct, dda"],
  ["dda 1 2 3", {}, "3 numbers given, 4 needed; dda takes x0 y0 x1 y1"],
  ["ellipse 1 2 3 4 5", {}, "too many numbers"],
  ["scanline 0,0 4,4", {}, "at least 6 needed"],
  ["scanline 0,0 4,4 0,4 7", {}, "the last vertex has no y"],
  ["dda 1 2 3 four", {}, '"four" is not a number'],
  ["dda 1 2 3 4#5", {}, '"4#5" is not a number'],
  ["dda 1 2 3 \x1b[2J", {}, '"␛[2J" is not a number'],
  ["dda 1 2 3 4 --fromat", {}, 'did you mean "--format"?'],
  ["dda 1 2 3 4", { format: "jsno" }, 'did you mean "json"?'],
  ["dda 1 2 3 4", { rule: "nonzero" }, "--rule does not apply to dda"],
  ["dda 1 2 3 4", { check: "-", format: "csv" }, "--format does not apply to --check"],
  [`inside 4,4 ${POLYGON}`, { check: "-" }, "--check does not apply to inside"],
  [`flood 4,4 ${POLYGON}`, { connect: "6" }, "use 4 or 8"],
])("%j with %j is wrong usage", (command, flags, message) => {
  expect(() => request(command, flags)).toThrow(RequestError);
  expect(() => request(command, flags)).toThrow(message);
});

test.each([
  ["midpoint-circle 0 0 -5", {}, "a radius cannot be negative"],
  ["ellipse 0 0 5 -0.2", {}, "a radius cannot be negative"],
  ["dda 0 0 32768 0", {}, "32768 is beyond the limit of ±32,767"],
  [`flood 15,4 ${POLYGON}`, {}, "the seed (15, 4) is off the screen"],
  [`fence ${POLYGON}`, { rule: "nonzero" }, "cannot do the nonzero rule"],
  ["brute 0,0 30000,0 0,30000", {}, "too large to print"],
  ["flood 1,1 0,0 900,0 0,900", { seed: "stack" }, "the limit is 100,000"],
  [`parity ${"0,0 9,30000 ".repeat(2)}1,1`, {}, "crossings"],
  [`parity ${"0,0 9,3 ".repeat(128)}1,1`, {}, "257 vertices"],
])("bad value %#", (command, flags, message) => {
  expect(() => request(command, flags)).toThrow(InputError);
  expect(() => request(command, flags)).toThrow(message);
});
