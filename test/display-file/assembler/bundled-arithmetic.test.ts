import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { asciiLines } from "../../../src/terminal/picture/plain-text.ts";
import { ascii, machineFor } from "../../support/pictures.ts";

const sourceOf = (name) =>
  readFileSync(new URL(`../../../programs/${name}.df`, import.meta.url), "utf8");

/** The rows of some frames, from the top, with a hex digit for each pixel. */
function framesOf(name, ...numbers) {
  const machine = machineFor(sourceOf(name));
  return numbers.map((number) => {
    machine.runTo(number * machine.mode.frameDots);
    return [...asciiLines(machine.picture())];
  });
}

test("the car moves right, while the hills and the road stay still", () => {
  const [early, late] = framesOf("car", 80, 120);
  const bumper = (rows) => rows[119 - 28].indexOf("c");
  expect(bumper(late)).toBeGreaterThan(bumper(early) + 10);
  expect(late.slice(0, 70)).toEqual(early.slice(0, 70));
  expect(late.slice(112)).toEqual(early.slice(112));
});

test("the fan's blades turn, while its stand stays still", () => {
  const [early, late] = framesOf("fan", 10, 20);
  expect(late.slice(10, 85)).not.toEqual(early.slice(10, 85));
  expect(late.slice(92)).toEqual(early.slice(92));
});

test("the clock's hands point near the 10 and the 2, and not at the 6", () => {
  const rows = ascii(sourceOf("clock"));
  const at = (x, y) => rows[59 - y][80 + x];
  expect([at(-16, 11), at(24, 18), at(0, -20)]).toEqual(["f", "f", "1"]);
});
