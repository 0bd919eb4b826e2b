import fc from "fast-check";
import { expect, test } from "vitest";
import { classify } from "../../../src/primitives/polygons/classify.ts";
import { areaTest, rayTest } from "../../../src/primitives/polygons/inside-tests.ts";
import { anyPoint, forAll, points } from "../support.ts";
import { anyPolygon, STAR, TEXTBOOK, windingNear } from "./shapes.ts";

/** A point is on a side when the two ends lie in opposite directions from it. */
const isOnBorder = (polygon, { x, y }) =>
  polygon.some((a, i) => {
    const b = polygon[(i + 1) % polygon.length];
    const [ax, ay, bx, by] = [a.x - x, a.y - y, b.x - x, b.y - y];
    return ax * by === ay * bx && ax * bx + ay * by <= 0;
  });

test("the middle of a star is outside by even-odd and inside by nonzero", () => {
  const middle = { x: 5, y: 4 };
  const verdicts = { crossings: 2, evenOdd: "outside", nonzero: "inside" };
  expect(rayTest(STAR, middle)).toEqual({ ...verdicts, winding: -2 });
  expect(rayTest(STAR.toReversed(), middle)).toEqual({ ...verdicts, winding: 2 });
});

test("both rules follow the winding number, and report the border as such", () => {
  forAll(
    [anyPolygon, anyPoint(5)],
    (polygon, point) => {
      const winding = windingNear(polygon, point);
      const verdict = (count) => (count === 0 ? "outside" : "inside");
      expect(rayTest(polygon, point)).toMatchObject(
        isOnBorder(polygon, point)
          ? { evenOdd: "border", nonzero: "border" }
          : { winding, evenOdd: verdict(winding % 2), nonzero: verdict(winding) },
      );
    },
    2000,
  );
});

test("the triangle areas add up to the whole only for a point inside", () => {
  const triangle = points(0, 0, 6, 0, 0, 6);
  expect(areaTest(triangle, { x: 1, y: 2 })).toEqual({
    whole: 18,
    parts: [6, 9, 3],
    verdict: "inside",
  });
  expect(areaTest(triangle, { x: 4, y: 4 })).toEqual({
    whole: 18,
    parts: [12, 6, 12],
    verdict: "outside",
  });
  forAll(
    [fc.tuple(anyPoint(6), anyPoint(6), anyPoint(6)), anyPoint(4)],
    (corners, point) => {
      expect(areaTest(corners, point).verdict).toBe(rayTest(corners, point).evenOdd);
    },
    1000,
  );
});

test.each([
  ["a triangle", points(0, 0, 4, 0, 0, 4), "convex"],
  ["a square with a vertex in a side", points(0, 0, 2, 0, 4, 0, 4, 4, 0, 4), "convex"],
  ["a triangle with repeated vertices", points(0, 0, 4, 0, 4, 0, 0, 4, 0, 0), "convex"],
  ["the worked example", TEXTBOOK, "concave"],
  ["a bow tie", points(0, 0, 4, 4, 4, 0, 0, 4), "complex"],
  ["a star, which turns only one way", STAR, "complex"],
  ["a border that touches itself", points(0, 0, 6, 0, 6, 4, 3, 0, 0, 4), "complex"],
  ["three points in line", points(0, 0, 2, 2, 5, 5), "complex"],
])("%s is classed alike from every vertex, both ways round", (_name, polygon, shape) => {
  polygon.forEach((_, i) => {
    const turned = [...polygon.slice(i), ...polygon.slice(0, i)];
    expect([classify(turned), classify(turned.toReversed())]).toEqual([shape, shape]);
  });
});
