import { expect, test } from "vitest";
import { drawCircle, drawEllipse, drawLine, fillPolygon } from "../../src/index.ts";

const surface = { plot() {} };

test.each([
  [() => fillPolygon(surface, [{ x: 0, y: 0 }]), /vertices\[0\]/],
  [() => fillPolygon(surface, [0, 0, 4, 0, 0, 3]), /vertices\[0\]/],
  [() => fillPolygon(surface, [[0, 0], null]), /vertices\[1\]/],
  [() => fillPolygon(surface, "0,0 4,0 0,3"), /^vertices/],
  [() => fillPolygon(surface), /^vertices/],
  [() => drawLine({}, 0, 0, 1, 1), /^surface/],
  [() => drawCircle(() => {}, 0, 0, 1), /^surface/],
  [() => drawEllipse(undefined, 0, 0, 1, 1), /^surface/],
  [() => drawLine(surface, 0, 0, 1, 1, null), /^options/],
])("an argument of the wrong type gets a TypeError that names it: %#", (call, name) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(name);
});

test("an unknown option is ignored, and a vertex may be a typed array", () => {
  const pixels = [];
  const triangle = [Int32Array.of(0, 0), [2, 0], [0, 2]];
  fillPolygon({ plot: (x, y) => pixels.push(`${x},${y}`) }, triangle, { algo: "dda" });
  expect(pixels).toEqual(["0,0", "1,0", "0,1"]);
});
