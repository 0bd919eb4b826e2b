import { expect, test } from "vitest";
import { circularWedge, snapToPixels, sweepOf } from "../../../src/primitives/curves/arc.ts";
import { midpointCircle } from "../../../src/primitives/curves/midpoint-circle.ts";
import { filtered } from "../../../src/primitives/geometry.ts";
import {
  around,
  between,
  distinct,
  drawn,
  everyPixel,
  forAll,
  picture,
  points,
  sorted,
} from "../support.ts";
import { circleQuadrant, mirrored } from "./textbook.ts";

const arcOf = (r, from, to) => ({ x: 0, y: 0, r, from, to });
const wedge = (surface, arc) => filtered(surface, circularWedge(arc).holds);
const pixelsOf = (arc) => drawn((surface) => midpointCircle(wedge(surface, arc), arc));
const wholeCircle = (r) => mirrored(circleQuadrant(r));

test.each([
  [0, 360, 360],
  [10, 800, 360],
  [360, 0, 360],
  [330, 390, 60],
  [330, 30, 60],
  [-30, 30, 60],
  [30, 330, 300],
  [45, 45, 0],
])("from %d to %d sweeps %d degrees", (from, to, sweep) => {
  expect(sweepOf(arcOf(10, from, to))).toBe(sweep);
});

test("0 to 360 is the whole circle", () => {
  expect(sorted(pixelsOf(arcOf(10, 0, 360)))).toBe(sorted(wholeCircle(10)));
});

test.each([
  [330, 390],
  [-30, 30],
  [330, 30],
])("%d to %d is the 60° about the x axis", (from, to) => {
  const expected = wholeCircle(20).filter(({ x, y }) => x > 0 && 3 * y * y <= x * x);
  expect(sorted(pixelsOf(arcOf(20, from, to)))).toBe(sorted(expected));
});

test("an arc runs counter-clockwise and includes both ends", () => {
  // biome-ignore format: a picture
  expect(picture(pixelsOf(arcOf(4, 45, 180)))).toEqual([
    "...###..",
    ".##...##",
    ".#......",
    "#.......",
    "#.......",
  ]);
});

test("an arc and the rest of its circle make the whole, sharing at most their ends", () => {
  forAll([between(1, 40), between(-720, 720), between(1, 359)], (r, from, sweep) => {
    const both = [arcOf(r, from, from + sweep), arcOf(r, from + sweep, from)].flatMap(pixelsOf);
    expect(sorted(distinct(both))).toBe(sorted(wholeCircle(r)));
    expect(both.length - wholeCircle(r).length).toBeLessThanOrEqual(2);
  });
});

test("a wedge 1° wide stops at the centre", () => {
  const kept = drawn((surface) => {
    const narrow = wedge(surface, arcOf(3, 0, 1));
    for (const { x, y } of everyPixel(around(0, 0, 3))) narrow.plot(x, y);
  });
  expect(kept).toEqual(points(0, 0, 1, 0, 2, 0, 3, 0));
});

test("a sector's radii end on the pixels nearest to its angles, and its curve holds the arc", () => {
  forAll(
    [between(1, 60), between(-720, 720), between(0, 359)],
    (r, from, sweep) => {
      const exact = arcOf(r, from, from + sweep);
      const { arc, ends } = snapToPixels(exact);
      [from, from + sweep].forEach((degrees, i) => {
        const [cos, sin] = [
          Math.cos((degrees * Math.PI) / 180),
          Math.sin((degrees * Math.PI) / 180),
        ];
        const apart = ({ x, y }) => Math.abs(Math.atan2(y * cos - x * sin, x * cos + y * sin));
        expect(apart(ends[i])).toBeCloseTo(Math.min(...wholeCircle(r).map(apart)), 9);
      });
      expect(sorted(pixelsOf(arc))).toBe(sorted(distinct([...pixelsOf(exact), ...ends])));
    },
    500,
  );
});
