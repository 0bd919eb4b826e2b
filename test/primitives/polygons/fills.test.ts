import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FILL_ALGORITHMS, ruleConflict } from "../../../src/primitives/algorithms.ts";
import { boundsOf, EVERYWHERE, intersect } from "../../../src/primitives/geometry.ts";
import { rectangleFill } from "../../../src/primitives/polygons/rectangle-fill.ts";
import {
  anyFraming,
  anyPoint,
  anyWindow,
  between,
  box,
  drawn,
  everyPixel,
  forAll,
  framed,
  picture,
  points,
  sorted,
} from "../support.ts";
import { anyPolygon, STAR, TEXTBOOK, windingNear } from "./shapes.ts";

function interior(polygon, rule, screen) {
  const inside = (winding) => (rule === "nonzero" ? winding : winding % 2) !== 0;
  const candidates = everyPixel(intersect(boundsOf(polygon), screen));
  return candidates.filter((pixel) => inside(windingNear(polygon, pixel)));
}

describe.each(Object.entries(FILL_ALGORITHMS))("%s", (_name, { fill, canDoNonzero }) => {
  const filled = (polygon, rule = "even-odd", screen = EVERYWHERE) =>
    drawn((surface) => fill(surface, polygon, rule), screen);
  const anyRule = canDoNonzero ? fc.constantFrom("even-odd", "nonzero") : fc.constant("even-odd");
  const expectExact = (polygon, rule, screen = EVERYWHERE) =>
    expect(sorted(filled(polygon, rule, screen))).toBe(sorted(interior(polygon, rule, screen)));

  test("the worked example has 66 pixels, and 2..4 and 9..12 on row 8", () => {
    const pixels = filled(TEXTBOOK);
    expect(pixels).toHaveLength(66);
    expect(pixels.filter(({ y }) => y === 8).map(({ x }) => x)).toEqual([2, 3, 4, 9, 10, 11, 12]);
  });

  test("horizontal sides in a row lose no pixels", () => {
    expect(picture(filled(points(2, 6, 12, 6, 12, 12, 8, 12, 8, 8, 4, 8, 2, 8)))).toEqual([
      "......####",
      "......####",
      "......####",
      "......####",
      "##########",
      "##########",
    ]);
  });

  test("a unit square is one pixel, and a flat polygon none", () => {
    expect(filled(points(10, 10, 11, 10, 11, 11, 10, 11))).toEqual(points(10, 10));
    expect(filled(points(1, 5, 9, 5, 4, 5))).toEqual([]);
  });

  test("equals an exact inside test, and writes each pixel once", () => {
    forAll([anyPolygon, anyRule], expectExact);
    for (const rule of canDoNonzero ? ["even-odd", "nonzero"] : ["even-odd"])
      expectExact(STAR, rule);
  });

  test("clipping moves no pixel", () => {
    forAll([anyPolygon, anyRule, anyWindow(12)], expectExact);
  });

  test("is exact along the side of a huge polygon", () => {
    const huge = fc.array(anyPoint(32767), { minLength: 3, maxLength: 6 });
    forAll(
      [huge, anyRule, between(0, 8), anyFraming],
      (polygon, rule, eighths, framing) => {
        const [a, b] = polygon;
        const along = (axis) => a[axis] + Math.floor(((b[axis] - a[axis]) * eighths) / 8);
        expectExact(polygon, rule, framed({ x: along("x"), y: along("y") }, framing));
      },
      150,
    );
  });

  test("triangles that share sides neither overlap nor leave a gap", () => {
    const corners = points(-9, -9, 9, -9, 9, 9, -9, 9);
    forAll(
      [anyPoint(9)],
      (hub) => {
        const fan = corners.flatMap((corner, i) => filled([hub, corner, corners[(i + 1) % 4]]));
        expect(sorted(fan)).toBe(sorted(everyPixel(box(-9, -9, 8, 8))));
      },
      60,
    );
  });
});

test("a fill that cannot do nonzero says so, and names those that can", () => {
  expect(ruleConflict("edge", "nonzero")).toMatch(
    /cannot do the nonzero.*scanline, trapezoid, brute/,
  );
  expect(ruleConflict("edge", "even-odd")).toBeUndefined();
  expect(ruleConflict("scanline", "nonzero")).toBeUndefined();
});

test("a rectangle has both its corners, and fills from its lowest row", () => {
  const rectangle = (surface) => rectangleFill(surface, box(1, 1, 2, 2));
  expect(drawn(rectangle)).toEqual(points(1, 1, 2, 1, 1, 2, 2, 2));
  expect(drawn(rectangle, box(2, 0, 5, 1))).toEqual(points(2, 1));
});
