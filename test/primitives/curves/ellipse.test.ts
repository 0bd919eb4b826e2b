import fc from "fast-check";
import { expect, test } from "vitest";
import { midpointEllipse } from "../../../src/primitives/curves/midpoint-ellipse.ts";
import {
  anyFraming,
  anyPoint,
  anyWindow,
  between,
  forAll,
  framed,
  picture,
  points,
  record,
  sorted,
  within,
} from "../support.ts";
import { ellipseQuadrant, isUnbroken, mirrored } from "./textbook.ts";

const run = (rx, ry, clip?, center = { x: 0, y: 0 }) =>
  record((surface, observe) => midpointEllipse(surface, { ...center, rx, ry }, observe), clip);
const working = (steps) => steps.map(({ region, p, x, y }) => [region, p, x, y]);

test("the worked example, 8 by 6", () => {
  expect(working(run(8, 6).steps)).toEqual([
    [1, -332, 1, 6],
    [1, -224, 2, 6],
    [1, -44, 3, 6],
    [1, 208, 4, 5],
    [1, -108, 5, 5],
    [1, 288, 6, 4],
    [1, 244, 7, 3],
    [2, -23, 8, 2],
    [2, 361, 8, 1],
    [2, 297, 8, 0],
  ]);
});

test("a flat ellipse goes on to its tips", () => {
  // biome-ignore format: a picture
  expect(picture(run(8, 1).pixels)).toEqual([
    "..#############..",
    "##.............##",
    "..#############..",
  ]);
});

test.each([
  [5, 0, ["###########"]],
  [0, 1, ["#", "#", "#"]],
  [0, 0, ["#"]],
])("%d by %d is a line or a point", (rx, ry, rows) => {
  const { pixels } = run(rx, ry);
  expect(picture(pixels)).toEqual(rows);
  expect(pixels).toHaveLength(rows.join("").length);
});

function expectSound(rx, ry) {
  const { pixels, steps } = run(rx, ry);
  const quadrant = ellipseQuadrant(rx, ry);
  expect(String(working(steps))).toBe(String(working(quadrant.slice(1))));
  expect(steps.every(({ k }, i) => k === i)).toBe(true);
  expect(sorted(pixels)).toBe(sorted(mirrored(quadrant)));
  expect(isUnbroken(pixels.filter(({ x, y }) => x >= 0 && y >= 0))).toBe(true);
  const tips = pixels.filter(({ x, y }) => (x === rx && y === 0) || (x === 0 && y === ry));
  expect(tips).toEqual(expect.arrayContaining(points(rx, 0, 0, ry)));
  expect(pixels.filter(({ x, y }) => x > rx || y > ry)).toEqual([]);
}

test("every small ellipse is the definition's: closed, symmetric and reaching its tips", () => {
  for (let rx = 0; rx <= 30; rx++) for (let ry = 0; ry <= 30; ry++) expectSound(rx, ry);
});

test.each([
  [80, 2],
  [1, 60],
  [1024, 1024],
  [30_001, 29_989],
])("so is %d by %d", expectSound);

test("clipping moves no pixel and changes no step", () => {
  const radius = fc.oneof(between(0, 4), between(0, 45));
  forAll(
    [radius, radius, anyPoint(10), anyWindow(35)],
    (rx, ry, center, screen) => {
      const [whole, clipped] = [run(rx, ry, undefined, center), run(rx, ry, screen, center)];
      expect(sorted(clipped.pixels)).toBe(sorted(within(whole.pixels, screen)));
      expect(clipped.steps).toEqual(clipped.steps.map(({ k }) => whole.steps[k]));
    },
    4000,
  );
});

/** Windows at the tips, where the region changes, and anywhere else along the curve. */
function expectExactWindows(rx, ry, runs) {
  const quadrant = ellipseQuadrant(rx, ry);
  const whole = mirrored(quadrant);
  const changes = quadrant.filter((step, i) => step.region !== quadrant[i + 1]?.region);
  const spot = fc.oneof(
    fc.constantFrom(...mirrored([quadrant[0], ...changes])),
    between(0, whole.length - 1).map((i) => whole[i]),
  );
  forAll(
    [spot, anyFraming],
    (pixel, framing) => {
      const screen = framed(pixel, framing);
      expect(sorted(run(rx, ry, screen).pixels)).toBe(sorted(within(whole, screen)));
    },
    runs,
  );
}

test.each([
  [30_000, 30_000],
  [32_767, 29_989],
  [29_989, 12_345],
  [30_000, 170],
  [170, 30_000],
  [30_000, 3],
  [2, 30_000],
  [30_000, 0],
  [0, 30_000],
])("a window on %d by %d is exact", (rx, ry) => expectExactWindows(rx, ry, 80));

test("a window on an ellipse of middling size is exact", () => {
  const radius = fc.oneof(between(0, 20), between(0, 400));
  forAll([radius, radius], (rx, ry) => expectExactWindows(rx, ry, 30), 200);
});
