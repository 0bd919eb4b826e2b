import { describe, expect, test } from "vitest";
import { LINE_ALGORITHMS } from "../../../src/primitives/algorithms.ts";
import { bresenhamInOrder } from "../../../src/primitives/lines/bresenham.ts";
import { midpointInOrder } from "../../../src/primitives/lines/midpoint.ts";
import {
  anyLine,
  anyWindow,
  between,
  box,
  drawn,
  floorDivide,
  forAll,
  line,
  picture,
  record,
  sorted,
  within,
} from "../support.ts";

const { bresenham, midpoint, dda } = LINE_ALGORITHMS;
const reverse = ({ x0, y0, x1, y1 }) => line(x1, y1, x0, y0);
const run = (algorithm, ends, clip?) =>
  record((surface, observe) => algorithm(surface, ends, observe), clip);
const length = ({ x0, y0, x1, y1 }) => Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));

describe("worked examples", () => {
  test.each([
    [line(5, 4, 12, 7), "y", [4, 4, 5, 5, 6, 6, 7, 7]],
    [line(5, 7, 10, 15), "x", [5, 6, 6, 7, 8, 8, 9, 9, 10]],
    [line(0, 0, 4, 5), "x", [0, 1, 2, 2, 3, 4]],
    [line(2, 1, 8, 3), "y", [1, 1, 2, 2, 2, 3, 3]],
  ])("DDA %o", (ends, axis, values) => {
    expect(run(dda, ends).pixels.map((pixel) => pixel[axis])).toEqual(values);
  });

  test.each([
    [line(10, 15, 15, 18), [1, -3, 3, -1, 5], "y", [15, 16, 16, 17, 17, 18]],
    [line(6, 12, 10, 5), [1, -5, 3, -3, 5, -1, 7], "x", [6, 7, 7, 8, 8, 9, 9, 10]],
  ])("Bresenham %o", (ends, decisions, axis, values) => {
    const { pixels, steps } = run(bresenham, ends);
    expect(steps.map(({ p }) => p)).toEqual(decisions);
    expect(pixels.map((pixel) => pixel[axis])).toEqual(values);
  });

  test("a tie steps diagonally, whichever end is given first", () => {
    for (const ends of [line(0, 0, 8, 3), line(8, 3, 0, 0)]) {
      // biome-ignore format: a picture
      expect(picture(run(bresenham, ends).pixels)).toEqual([
        ".......##",
        "....###..",
        "..##.....",
        "##.......",
      ]);
    }
  });
});

describe.each(Object.entries(LINE_ALGORITHMS))("%s", (_name, algorithm) => {
  test("a line of no length is one pixel", () => {
    expect(run(algorithm, line(3, -4, 3, -4)).pixels).toEqual([{ x: 3, y: -4 }]);
  });

  test("has both ends and one pixel a step, each within half a pixel of the true line", () => {
    forAll([anyLine(40)], (ends) => {
      const { x0, y0, x1, y1 } = ends;
      const { pixels } = run(algorithm, ends);
      const along = Math.abs(y1 - y0) > Math.abs(x1 - x0) ? "y" : "x";
      expect(pixels).toHaveLength(length(ends) + 1);
      expect(new Set(pixels.map((pixel) => pixel[along])).size).toBe(pixels.length);
      expect(pixels).toContainEqual({ x: x0, y: y0 });
      expect(pixels).toContainEqual({ x: x1, y: y1 });
      const errors = pixels.map(({ x, y }) =>
        Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)),
      );
      expect(2 * Math.max(...errors)).toBeLessThanOrEqual(length(ends));
    });
  });

  test("(−100, 20) to (30, 40) shows its own pixels on a small screen, both ways", () => {
    const screen = box(0, 0, 31, 38);
    for (const ends of [line(-100, 20, 30, 40), line(30, 40, -100, 20)]) {
      const { pixels } = run(algorithm, ends, screen);
      // y = 20 + 20(x + 100)/130 stays under 38.5 as far as x = 20.
      expect(pixels).toHaveLength(21);
      expect(pixels).toEqual(within(run(algorithm, ends).pixels, screen));
    }
  });
});

test.each(["dda", "direct"])("%s is exact arithmetic, rounded half up", (name) => {
  const exactly = (ends) => {
    const n = BigInt(Math.max(1, length(ends)));
    const at = (from, to, k) =>
      from + Number(floorDivide(2n * BigInt(k * (to - from)) + n, 2n * n));
    const expected = Array.from({ length: length(ends) + 1 }, (_, k) => ({
      x: at(ends.x0, ends.x1, k),
      y: at(ends.y0, ends.y1, k),
    }));
    expect(sorted(run(LINE_ALGORITHMS[name], ends).pixels)).toBe(sorted(expected));
  };
  forAll([anyLine(30)], exactly);
  forAll([anyLine(32767)], exactly, 2);
  exactly(line(-32767, 32766, 32767, 32767));
});

test.each([bresenham, midpoint])("%o draws a line and its reverse alike", (algorithm) => {
  forAll([anyLine(30)], (ends) => {
    expect(run(algorithm, reverse(ends)).pixels).toEqual(run(algorithm, ends).pixels);
  });
});

test("the midpoint form has Bresenham's pixels and d = p/2, from either end", () => {
  forAll([anyLine(30)], (ends) => {
    const [full, half] = [run(bresenhamInOrder, ends), run(midpointInOrder, ends)];
    expect(full.pixels[0]).toEqual({ x: ends.x0, y: ends.y0 });
    expect(half.pixels).toEqual(full.pixels);
    expect(half.steps.map(({ p }) => 2 * p)).toEqual(full.steps.map(({ p }) => p));
  });
});

test("clipping keeps the phase of a dash", () => {
  forAll([anyLine(30), anyWindow(30), between(0, 0xffff)], (ends, screen, bits) => {
    const dash = (surface) =>
      bresenham(surface, ends, () => {}, { bits, x: ends.x0, y: ends.y0, phase: 0 });
    expect(drawn(dash, screen)).toEqual(within(drawn(dash), screen));
  });
});

test("a dash starts with its high bit, and repeats after 16 pixels", () => {
  const fromOrigin = { bits: 0xe401, x: 0, y: 0, phase: 0 };
  const dash = (ends) => picture(drawn((surface) => dda(surface, ends, () => {}, fromOrigin)));
  expect(dash(line(18, 0, 0, 0))).toEqual(["###..#.........####"]);
  expect(dash(line(0, 5, 0, 0))).toEqual(["#", ".", ".", "#", "#", "#"]);
});
