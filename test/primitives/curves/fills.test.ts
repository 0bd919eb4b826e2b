import { expect, test } from "vitest";
import { CIRCLE_ALGORITHMS, ellipseOutline } from "../../../src/primitives/algorithms.ts";
import { bruteEllipseFill } from "../../../src/primitives/curves/brute-fill.ts";
import { fillBetweenOutline } from "../../../src/primitives/curves/span-fill.ts";
import {
  anyPoint,
  anyWindow,
  around,
  between,
  drawn,
  everyPixel,
  forAll,
  picture,
  sorted,
} from "../support.ts";
import { circleQuadrant, ellipseQuadrant, ellipseTimes4 } from "./textbook.ts";

const ORIGIN = { x: 0, y: 0 };

const disc =
  (r, center = ORIGIN) =>
  (surface) =>
    fillBetweenOutline(surface, { ...center, rx: r, ry: r }, (on) =>
      CIRCLE_ALGORITHMS.midpoint(on, { ...center, r }),
    );
const oval =
  (rx, ry, center = ORIGIN) =>
  (surface) =>
    fillBetweenOutline(surface, { ...center, rx, ry }, (on) =>
      ellipseOutline(on, { ...center, rx, ry }),
    );

/** The pixels of a screen that have a pixel of the outline at or beyond them on their row. */
function enclosed(quadrant, screen, center = ORIGIN) {
  const widest = new Map();
  for (const { x, y } of quadrant) widest.set(y, Math.max(x, widest.get(y) ?? 0));
  return everyPixel(screen).filter(
    ({ x, y }) => Math.abs(x - center.x) <= (widest.get(Math.abs(y - center.y)) ?? -1),
  );
}

test("spans include the outline, where brute force keeps to the inequality", () => {
  const brute = (surface) => bruteEllipseFill(surface, { ...ORIGIN, rx: 2, ry: 2 });
  expect(picture(drawn(disc(2)))).toEqual([".###.", "#####", "#####", "#####", ".###."]);
  expect(picture(drawn(brute))).toEqual(["..#..", ".###.", "#####", ".###.", "..#.."]);
});

test("a disc of radius 16 writes each pixel once, so xor leaves no stripes", () => {
  expect(drawn(disc(16))).toEqual(enclosed(circleQuadrant(16), around(0, 0, 17)));
});

test("span fills are what the outline encloses, on any screen", () => {
  forAll(
    [between(0, 30), between(0, 30), anyPoint(10), anyWindow(30)],
    (rx, ry, at, screen) => {
      expect(sorted(drawn(disc(rx, at), screen))).toBe(
        sorted(enclosed(circleQuadrant(rx), screen, at)),
      );
      expect(sorted(drawn(oval(rx, ry, at), screen))).toBe(
        sorted(enclosed(ellipseQuadrant(rx, ry), screen, at)),
      );
    },
    300,
  );
});

test("span fills are exact at the rim of a huge curve", () => {
  const cases = [
    [disc(30_000), circleQuadrant(30_000)],
    [oval(29_989, 31_001), ellipseQuadrant(29_989, 31_001)],
  ];
  for (const [fill, quadrant] of cases) {
    forAll(
      [between(0, quadrant.length - 1)],
      (i) => {
        const screen = around(-quadrant[i].x, quadrant[i].y, 5);
        expect(drawn(fill, screen)).toEqual(enclosed(quadrant, screen));
      },
      20,
    );
  }
});

test.each([
  [7, 4, around(0, 0, 8)],
  [0, 3, around(0, 0, 8)],
  // (18000, 24000) and (18000, 20000) lie just on these curves.
  [30_000, 30_000, around(18_000, 24_000, 6)],
  [30_000, 25_000, around(18_000, 20_000, 6)],
])("brute force fills the pixels of %d by %d that satisfy the inequality", (rx, ry, screen) => {
  const inside = ({ x, y }) => Math.abs(y) <= ry && ellipseTimes4(rx, ry, x, y) <= 0n;
  const fill = (surface) => bruteEllipseFill(surface, { ...ORIGIN, rx, ry });
  expect(drawn(fill, screen)).toEqual(everyPixel(screen).filter(inside));
});

test("a disc reports each step just before the first row that needs it", () => {
  const circle = { ...ORIGIN, r: 5 };
  const events = [];
  fillBetweenOutline(
    { clip: around(0, 0, 9), span: (_from, _to, y) => events.push(y) },
    { ...ORIGIN, rx: 5, ry: 5 },
    (on, observe) => CIRCLE_ALGORITHMS.midpoint(on, circle, observe),
    ({ x, y }) => events.push(`(${x},${y})`),
  );
  // The last step crosses the diagonal, so no row needs it.
  expect(events.join(" ")).toBe("(1,5) (2,5) -5 (3,4) -4 -3 -2 -1 0 1 2 3 4 5 (4,3)");
});
