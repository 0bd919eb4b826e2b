import fc from "fast-check";
import { expect, test } from "vitest";
import { radarSweep } from "../../../src/primitives/curves/radar-sweep.ts";
import { EVERYWHERE } from "../../../src/primitives/geometry.ts";
import {
  anyWindow,
  around,
  between,
  everyPixel,
  forAll,
  picture,
  sorted,
  within,
} from "../support.ts";

function swept(r, from, to, cells = 1, clip = EVERYWHERE) {
  const pixels = [];
  const write = (x, y, cell) => pixels.push({ x, y, cell });
  radarSweep({ clip, write }, { x: 0, y: 0, r, from, to, cells });
  return pixels;
}

const disc = (r) => everyPixel(around(0, 0, r)).filter(({ x, y }) => x * x + y * y < r * r);

test("a wedge has its first side, but not its last side or its rim", () => {
  expect(picture(swept(5, 0, 45))).toEqual(["...##", "..###", "#####"]);
  expect(sorted(swept(3, 45, 90))).toBe("1,1 1,2 2,2");
  expect(swept(5, 30, 30)).toEqual([]);
});

test("range cells are equal, and each has its inner border", () => {
  expect(swept(6, 0, 1, 3).map(({ cell }) => cell)).toEqual([0, 0, 1, 1, 2, 2]);
  forAll([between(1, 25), between(1, 40)], (r, cells) => {
    const misplaced = swept(r, 0, 360, cells).filter(({ x, y, cell }) => {
      const scaled = (x * x + y * y) * cells ** 2;
      return scaled < (cell * r) ** 2 || scaled >= ((cell + 1) * r) ** 2;
    });
    expect(misplaced).toEqual([]);
  });
});

test.each([
  [330, 30],
  [-30, 30],
  [330, 390],
])("%d to %d is the 60° about the x axis, with the centre", (from, to) => {
  const expected = disc(12).filter(({ x, y }) => x >= 0 && 3 * y * y <= x * x);
  expect(sorted(swept(12, from, to))).toBe(sorted(expected));
});

test("wedges side by side leave no hole and no overlap, across 360 and at the centre", () => {
  // Tenths of a degree, and the multiples of 45° on which pixels lie.
  const tenths = fc.oneof(
    between(0, 3599),
    between(0, 7).map((n) => 450 * n),
  );
  const cuts = fc.uniqueArray(tenths, { minLength: 1, maxLength: 12 });
  const turns = fc.array(between(-3, 3), { minLength: 12, maxLength: 12 });
  const screen = fc.oneof(fc.constant(EVERYWHERE), anyWindow(20));
  const check = (r, unsorted, turn, clip) => {
    const sides = unsorted.toSorted((a, b) => a - b);
    const pixels = sides.flatMap((from, i) => {
      const to = sides[i + 1] ?? sides[0] + 3600;
      return swept(r, from / 10 + 360 * turn[i], to / 10 + 360 * turn[i], 1, clip);
    });
    expect(sorted(pixels)).toBe(sorted(within(disc(r), clip)));
  };
  forAll([between(0, 20), cuts, turns, screen], check, 500);
});
