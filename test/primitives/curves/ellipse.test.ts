import { expect, test } from "vitest";
import { midpointEllipse } from "../../../src/primitives/curves/midpoint-ellipse.ts";
import { picture, points, record, sorted } from "../support.ts";
import { ellipseQuadrant, isUnbroken, mirrored } from "./textbook.ts";

const run = (rx, ry) =>
  record((surface, observe) => midpointEllipse(surface, { x: 0, y: 0, rx, ry }, observe));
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
