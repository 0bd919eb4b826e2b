import { expect, test } from "vitest";
import { boundsOf, filtered, roundHalfUp } from "../../src/primitives/geometry.ts";
import { box, drawn, points } from "./support.ts";

test.each([
  [2.5, 3],
  [-2.5, -2],
  [2.4999, 2],
  [-2.5001, -3],
  [2.5 - 1e-10, 3],
  [2.5 - 1e-8, 2],
])("%d rounds half up to %d", (value, whole) => {
  expect(roundHalfUp(value)).toBe(whole);
});

test("the bounds of points include them all", () => {
  expect(boundsOf(points(3, -1, -2, 4, 0, 9))).toEqual(box(-2, -1, 3, 9));
});

test("a span is cut to the screen, and an empty one writes nothing", () => {
  const spans = (surface) => {
    surface.span(-5, 9, 1);
    surface.span(2, 1, 0);
    surface.span(0, 2, 2);
  };
  expect(drawn(spans, box(0, 0, 2, 1))).toEqual(points(0, 1, 1, 1, 2, 1));
});

test("a filter passes on only the pixels that it accepts", () => {
  const odd = (surface) => filtered(surface, (x) => x % 2 === 1).span(0, 4, 7);
  expect(drawn(odd)).toEqual(points(1, 7, 3, 7));
});
