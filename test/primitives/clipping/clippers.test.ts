import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, it } from "vitest";
import { cohenSutherland } from "../../../src/primitives/clipping/cohen-sutherland.ts";
import { liangBarsky } from "../../../src/primitives/clipping/liang-barsky.ts";
import {
  convexBoundaries,
  rectangleBoundaries,
  sutherlandHodgman,
} from "../../../src/primitives/clipping/sutherland-hodgman.ts";
import {
  clipWindow,
  crossProduct,
  fractionPoint,
  pointAlong,
} from "../../../src/primitives/clipping/window.ts";

const at = (x, y) => fractionPoint({ x, y });
const written = (points) => points?.map(({ x, y }) => `${x.toFraction()},${y.toFraction()}`);
const WINDOW = clipWindow({ xMin: 0, yMin: 0, xMax: 4, yMax: 3 });
const CORNERS = [at(0, 0), at(4, 0), at(4, 3), at(0, 3)];
const inside = ({ x, y }) => x.gte(0) && x.lte(4) && y.gte(0) && y.lte(3);
// So few places that corners, borders and lines of no length come up often.
const coordinate = fc.integer({ min: -3, max: 7 });
const point = fc.tuple(coordinate, coordinate).map(([x, y]) => at(x, y));
const line = fc.tuple(point, point);

describe("the line clippers", () => {
  it("agree, whatever the order of the edges", () => {
    const order = fc.shuffledSubarray(["top", "bottom", "left", "right"], { minLength: 4 });
    fc.assert(
      fc.property(line, order, (ends, edges) => {
        expect(written(cohenSutherland(ends, WINDOW, undefined, edges))).toEqual(
          written(liangBarsky(ends, WINDOW)),
        );
      }),
      { numRuns: 1000 },
    );
  });

  it("keep the first and last points of the line that are inside", () => {
    fc.assert(
      fc.property(line, ([a, b]) => {
        // Every crossing of a whole x or y is at a multiple of 1 / (dx·dy).
        const parts = [b.x.sub(a.x), b.y.sub(a.y)].reduce((n, d) => n * (Number(d.n) || 1), 1);
        const seen = Array.from({ length: parts + 1 }, (_, i) =>
          pointAlong(a, b, new Fraction(i, parts)),
        ).filter(inside);
        const expected = seen.length > 0 ? [seen[0], seen.at(-1)] : undefined;
        expect(written(liangBarsky([a, b], WINDOW))).toEqual(written(expected));
      }),
      { numRuns: 400 },
    );
  });

  it.each([
    ["touches a corner", [at(-1, 2), at(1, 4)], ["0,3", "0,3"]],
    ["lies along the border", [at(6, 3), at(-2, 3)], ["4,3", "0,3"]],
    ["has no length", [at(4, 1), at(4, 1)], ["4,1", "4,1"]],
    ["has no length and is outside", [at(5, 1), at(5, 1)], undefined],
  ])("clip a line that %s", (_, ends, expected) => {
    expect(written(cohenSutherland(ends, WINDOW))).toEqual(expected);
    expect(written(liangBarsky(ends, WINDOW))).toEqual(expected);
  });
});

describe("Sutherland-Hodgman", () => {
  const sides = (polygon) => polygon.map((from, i) => [from, polygon[(i + 1) % polygon.length]]);
  const winding = (polygon, probe) =>
    sides(polygon).reduce((sum, [a, b]) => {
      if (a.y.lt(probe.y) === b.y.lt(probe.y)) return sum;
      const upward = a.y.lt(b.y);
      return crossProduct(a, b, probe).gt(0) === upward ? sum + (upward ? 1 : -1) : sum;
    }, 0);
  const windows = [
    rectangleBoundaries(WINDOW),
    convexBoundaries(CORNERS),
    convexBoundaries(CORNERS.toReversed()),
  ];

  it("keeps every winding number inside the window, and leaves none outside", () => {
    const polygons = fc.array(point, { minLength: 3, maxLength: 8 });
    const probes = fc.array(point, { minLength: 12, maxLength: 12 });
    fc.assert(
      fc.property(polygons, fc.constantFrom(...windows), probes, (polygon, window, near) => {
        const clipped = sutherlandHodgman(polygon, window);
        expect(clipped.every(inside)).toBe(true);
        // Moved off every line through two whole points.
        for (const probe of near.map(({ x, y }) => ({ x: x.add(50, 101), y: y.add(40, 103) }))) {
          expect(winding(clipped, probe)).toBe(inside(probe) ? winding(polygon, probe) : 0);
        }
      }),
      { numRuns: 200 },
    );
  });

  it("gives the window if the polygon holds it, and nothing if they are apart", () => {
    const around = sutherlandHodgman([at(-20, -9), at(20, -9), at(0, 30)], windows[0]);
    expect(written(around).sort()).toEqual(written(CORNERS).sort());
    expect(sutherlandHodgman([at(5, 0), at(9, 0), at(7, 2)], windows[0])).toEqual([]);
  });

  it("has no boundaries for a concave window or a star", () => {
    expect(convexBoundaries([at(0, 0), at(4, 0), at(1, 1), at(0, 4)])).toBeUndefined();
    expect(convexBoundaries([at(0, 3), at(6, 3), at(1, 0), at(3, 5), at(5, 0)])).toBeUndefined();
  });
});
