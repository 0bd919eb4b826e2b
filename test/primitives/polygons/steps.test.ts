import { expect, test } from "vitest";
import { FILL_ALGORITHMS } from "../../../src/primitives/algorithms.ts";
import { activate, advance } from "../../../src/primitives/polygons/active-edge.ts";
import { edgesOf } from "../../../src/primitives/polygons/polygon.ts";
import { box, everyPixel, forAll, key, points, record, sorted } from "../support.ts";
import { anyPolygon, TEXTBOOK } from "./shapes.ts";

const run = (name, polygon) =>
  record((surface, observe) => FILL_ALGORITHMS[name].fill(surface, polygon, "even-odd", observe));
const pixelsOf = (spans) => spans.flatMap(({ from, to, y }) => everyPixel(box(from, y, to, y)));

test("an edge from (1, 1) to (4, 8) is followed in whole numbers", () => {
  const edge = activate(edgesOf(points(1, 1, 4, 8))[0]);
  const rows = Array.from({ length: 8 }, () => {
    const before = { ...edge };
    advance(edge);
    return before;
  });
  expect(rows.map(({ x }) => x)).toEqual([1, 1, 1, 2, 2, 3, 3, 4]);
  expect(rows.map(({ counter }) => counter)).toEqual([0, 3, 6, 2, 5, 1, 4, 0]);
});

test("the worked example's edge table, and its crossings on row 8", () => {
  const { steps } = run("scanline", TEXTBOOK);
  const buckets = steps
    .filter(({ entering }) => entering.length > 0)
    .map(({ y, entering }) => [y, ...entering.map(({ yMax, x, dx, dy }) => [yMax, x, dx / dy])]);
  expect(buckets).toEqual([
    [1, [3, 7, -5 / 2], [5, 7, 3 / 2]],
    [3, [9, 2, 0]],
    [5, [11, 13, 0]],
    [7, [9, 7, -5 / 2], [11, 7, 3 / 2]],
  ]);
  const { active } = steps.find(({ y }) => y === 8);
  expect(active.map(({ x, counter, dy }) => x + counter / dy)).toEqual([2, 4.5, 8.5, 13]);
});

test.each(["edge", "fence"])(
  "the %s fill keeps what it complemented an odd number of times",
  (name) => {
    forAll(
      [anyPolygon],
      (polygon) => {
        const { steps, pixels } = run(name, polygon);
        const odd = new Map();
        for (const pixel of pixelsOf(steps.flatMap((step) => step.complemented))) {
          if (!odd.delete(key(pixel))) odd.set(key(pixel), pixel);
        }
        expect(sorted([...odd.values()])).toBe(sorted(pixels));
      },
      100,
    );
  },
);

test("an edge fill complements to the right of each edge, and a fence saves work", () => {
  const spans = (name) => run(name, TEXTBOOK).steps.flatMap((step) => step.complemented);
  expect(spans("edge").every(({ to }) => to === 12)).toBe(true);
  expect(spans("fence").every(({ from, to }) => from === 7 || to === 6)).toBe(true);
  expect(pixelsOf(spans("fence")).length).toBeLessThan(pixelsOf(spans("edge")).length);
});

test("two flags in one pixel cancel", () => {
  const rows = run("edge-flag", points(2, 0, 4, 2, 0, 2)).steps.filter((step) => step.flags);
  expect(rows.map(({ flags }) => flags)).toEqual([[], [1, 3]]);
});

test("trapezoids are cut at the rows of the vertices", () => {
  const bands = run("trapezoid", TEXTBOOK).steps.map(({ bottom, top }) => `${bottom}-${top}`);
  expect(bands).toEqual(["1-3", "3-5", "5-7", "7-9", "7-9", "9-11"]);
});
