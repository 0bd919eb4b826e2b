import { expect, test } from "vitest";
import { linesOf } from "../../src/chargen/glyph-lines.ts";
import { GRID_STEP, litSegments } from "../../src/chargen/starburst-generator.ts";
import { pixelsOf } from "./support.ts";

const starburst = (code) => ({ kind: "starburst", advance: 10, code });

test("a stroke glyph draws from the pen, and a move draws nothing", () => {
  const rows = [
    [2, 0, 4],
    [2, 3, 4],
    [1, 0, 2],
    [2, 2, 2],
  ];
  const strokes = rows.map(([op, x, y]) => ({ op, x, y }));
  expect(linesOf({ kind: "stroke", advance: 5, strokes })).toEqual([
    { x0: 0, y0: 0, x1: 0, y1: 4 },
    { x0: 0, y0: 4, x1: 3, y1: 4 },
    { x0: 0, y0: 2, x1: 2, y1: 2 },
  ]);
});

// Each segment's ends, as the digits x and y on the 2 by 4 grid.
const EDGE = "02-03 03-04 04-14 14-24 23-24 22-23 21-22 20-21 10-20 00-10 00-01 01-02";
const CUTS = "03-14 14-23 10-21 01-10";
const SPOKES = "04-12 12-24 00-12 12-20 02-12 12-22 12-14 10-12";
const SEGMENTS = `${EDGE} ${CUTS} ${SPOKES}`.split(" ").map((ends, bit) => [bit, ends]);

test.each(SEGMENTS)("starburst bit %i lights only %s", (bit, ends) => {
  const point = (x, y) => `${x / GRID_STEP}${y / GRID_STEP}`;
  const lit = linesOf(starburst(1 << bit)).map(({ x0, y0, x1, y1 }) =>
    [point(x0, y0), point(x1, y1)].sort().join("-"),
  );
  expect(lit).toEqual([ends]);
  expect(litSegments(1 << bit)).toEqual([bit + 1]);
});

test("at size 1 every segment has a pixel that no other lights", () => {
  for (const [bit] of SEGMENTS) {
    expect(pixelsOf(starburst(0xffffff ^ (1 << bit)))).not.toEqual(pixelsOf(starburst(0xffffff)));
  }
});
