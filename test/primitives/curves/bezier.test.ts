import fc from "fast-check";
import { expect, it } from "vitest";
import { bezierCurve } from "../../../src/primitives/curves/bezier.ts";
import { EVERYWHERE, pixelSurface } from "../../../src/primitives/geometry.ts";

function drawn(controls) {
  const pixels = [];
  bezierCurve(
    pixelSurface(EVERYWHERE, (x, y) => pixels.push({ x: x + 0, y: y + 0 })),
    controls,
  );
  return pixels;
}

/** The definition: a sum of Bernstein polynomials. */
function curveAt(controls, t) {
  const n = controls.length - 1;
  const sum = { x: 0, y: 0 };
  let binomial = 1;
  controls.forEach(({ x, y }, i) => {
    const weight = binomial * t ** i * (1 - t) ** (n - i);
    sum.x += weight * x;
    sum.y += weight * y;
    binomial = (binomial * (n - i)) / (i + 1);
  });
  return sum;
}

const apart = (a, b) => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));
const coordinate = fc.integer({ min: -60, max: 60 }).map((quarters) => quarters / 4);
const curves = fc.array(fc.record({ x: coordinate, y: coordinate }), {
  minLength: 3,
  maxLength: 7,
});

it("writes each pixel once, next to an earlier one", () => {
  fc.assert(
    fc.property(curves, (controls) => {
      const pixels = drawn(controls);
      expect(new Set(pixels.map(({ x, y }) => `${x},${y}`)).size).toBe(pixels.length);
      const joined = (pixel, i) => i === 0 || pixels.slice(0, i).some((p) => apart(p, pixel) === 1);
      expect(pixels.every(joined)).toBe(true);
    }),
    { numRuns: 300 },
  );
});

it("stays within a pixel of the true curve, and leaves none of it out", () => {
  fc.assert(
    fc.property(curves, (controls) => {
      const pixels = drawn(controls);
      const curve = Array.from({ length: 1001 }, (_, i) => curveAt(controls, i / 1000));
      expect(pixels.every((pixel) => curve.some((p) => apart(p, pixel) < 0.6))).toBe(true);
      expect(curve.every((p) => pixels.some((pixel) => apart(p, pixel) <= 1))).toBe(true);
    }),
  );
});

it("draws a straight curve one pixel thick", () => {
  const controls = [0, 1, 3].map((part) => ({ x: 3 * part, y: part }));
  const expected = Array.from({ length: 10 }, (_, x) => ({ x, y: Math.round(x / 3) }));
  expect(drawn(controls)).toEqual(expected);
});
