import { expect, test } from "vitest";
import { glow, spotAt } from "../../src/hardware/phosphor.ts";
import { parseMode } from "../../src/hardware/video-mode.ts";

const mode = parseMode("640x480");
const passed = 10 * 800 + 5;

test("a dot is dark until the beam first passes, then fades until it passes again", () => {
  const at = (time) => glow(mode, time, 5, 10);
  expect(at(passed)).toBe(0);
  expect(at(passed + 1)).toBe(1);
  expect(at(passed + 1001)).toBeLessThan(1);
  expect(at(passed + 2001)).toBeCloseTo(at(passed + 1001) ** 2, 12);
  expect(at(passed + mode.frameDots + 1)).toBe(1);
});

test("the spot flies back, blanked, during each retrace", () => {
  expect(spotAt(mode, passed)).toEqual({ x: 5, row: 10, lit: true });
  expect(spotAt(mode, 640)).toEqual({ x: 639, row: 0, lit: false });
  expect(spotAt(mode, 720).x).toBe(320);
  expect(spotAt(mode, 480 * 800).row).toBe(479);
  expect(spotAt(mode, 525 * 800 - 1).row).toBe(0);
});
