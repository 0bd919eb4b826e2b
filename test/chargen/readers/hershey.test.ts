import { expect, test } from "vitest";
import { fontFrom, glyphOf, HERSHEY, refusalOf } from "../support.ts";

const wrapped = (width) => HERSHEY.replace(new RegExp(`(.{${width}})(?=.)`, "g"), "$1\n");

test("glyphs start at the space, with x from the left edge and y up from the baseline", () => {
  const font = fontFrom(HERSHEY);
  expect(glyphOf(font, " ")).toEqual({ kind: "stroke", advance: 8, strokes: [] });
  // The edges M and W are -5 and 5. H is -10, and [ is 9, the baseline.
  expect(glyphOf(font, "!")).toEqual({
    kind: "stroke",
    advance: 10,
    strokes: [
      { op: 1, x: 5, y: 19 },
      { op: 2, x: 5, y: 0 },
      { op: 1, x: 1, y: 19 },
      { op: 2, x: 9, y: 19 },
    ],
  });
  expect(glyphOf(font, '"').strokes.at(-1)).toEqual({ op: 2, x: 10, y: -2 });
});

test("lines may be wrapped at any width", () => {
  for (let width = 8; width < 26; width++) {
    expect(fontFrom(wrapped(width)), `width ${width}`).toEqual(fontFrom(HERSHEY));
  }
});

test("spaces after a wrapped line are not coordinates", () => {
  expect(fontFrom(wrapped(16).replaceAll("\n", " \n"))).toEqual(fontFrom(HERSHEY));
});

test("a count of three digits runs into the glyph's number", () => {
  expect(glyphOf(fontFrom(`12345101NV${"RRSS".repeat(50)}`), " ").strokes).toHaveLength(100);
});

test.each([
  ["R]V]\n", "R]V", /^3: the font is cut off in this glyph: .* 9 pairs .* has 8/],
  ["NHVH", "NH", /^3: the glyph before this line is cut short/],
  ["NHVH", "NHVHVV", /^2: this glyph is too long/],
  ["NHVH", "NHéH", /^2: "é" is not a coordinate/],
  ["NHVH", "N VH", /^2: " " is not a coordinate/],
  ["    2  6", "two six ", /^2: expected a glyph/],
  ["  1NV", "  0", /^1: a glyph's count is at least 1/],
])("changing %j to %j is refused at its line", (from, to, refusal) => {
  expect(refusalOf(HERSHEY.replace(from, to))).toMatch(refusal);
});

test("the spaces at the start of each line may be trimmed", () => {
  for (const text of [HERSHEY, wrapped(14), wrapped(16), wrapped(18)]) {
    expect(fontFrom(text.replace(/^ +/gm, ""))).toEqual(fontFrom(HERSHEY));
  }
});
