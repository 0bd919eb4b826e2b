import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { listing } from "../../src/display-file/listing.ts";
import { axesOf } from "../../src/display-file/program.ts";
import { pixelLines } from "../../src/terminal/picture/plain-text.ts";
import { machineFor, pixels } from "../support/pictures.ts";
import { program } from "./random-programs.ts";
import { assembled, fixture, rowsOf, WITH_FONTS } from "./support.ts";

const listed = (source) => [...listing(assembled(source, WITH_FONTS))];

/** The first frames, the last, and when the program ended. */
function film(source, options = {}) {
  const machine = machineFor(source, options);
  const look = () => [...pixelLines(machine.picture(), axesOf(machine.program.setup))].join();
  const frames = [1, 2, 3].map((frame) => {
    machine.runTo(frame * machine.mode.frameDots);
    return look();
  });
  machine.settle();
  return { frames, last: look(), counters: machine.counters };
}

describe("a listing", () => {
  it("has all five set-up lines, then explains each row", () => {
    const lines = listed(["color red", "circle 8 8 2.5", "polygon 0 0 4 0 0 4", 'text 1 1 "A"']);
    expect(lines.map((line) => line.trim().replace(/ +/g, " "))).toEqual([
      "screen 16x16",
      "planes 4",
      "buffers 1",
      "origin bottom-left",
      "units pixels",
      "",
      "//op x y",
      "-40 4 0 // color 4 (red)",
      "-11 8 8 // circle: x = 8, y = 8",
      "-1 2.5 0 // r = 2.5",
      "3 0 0 // polygon of 3 sides, from (0, 0)",
      "2 4 0 // side 1 to (4, 0)",
      "2 0 4 // side 2 to (0, 4)",
      "2 0 0 // side 3 to (0, 0)",
      "-30 1 1 // text: x = 1, y = 1",
      '-31 65 0 // char "A"',
    ]);
  });

  it("reads back any double exactly", () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
        expect(assembled(listed(`rotate ${value}`)).rows.x[0]).toBe(value + 0);
      }),
    );
  });

  it("holds no control character", () => {
    const lines = listed(["segment a\x1b[2J", 'text 0 0 "\x07\u2028\x85"', "end", "-31 13 0"]);
    expect(lines.join("")).not.toMatch(/[\p{Cc}\u2028]/u);
  });

  it("keeps the screen and units that were worked out", () => {
    for (const source of ["1 0 0\n2 0.5 1", "circle 0 0 20", "move 0 0\nline 0.5 1"]) {
      expect(film(listed(source))).toEqual(film(source));
    }
  });

  it("of any program has the same rows, and paints the same frames", () => {
    fc.assert(
      fc.property(program, (source) => {
        const lines = listed(source);
        expect(rowsOf(lines).join()).toBe(rowsOf(source, WITH_FONTS).join());
        expect(film(lines)).toEqual(film(source, WITH_FONTS));
      }),
      { numRuns: 200 },
    );
  });

  it("that was saved by the first release still means its program", () => {
    const [source, saved] = [fixture("every-op.df"), fixture("every-op.listing.df")];
    expect(rowsOf(saved)).toEqual(rowsOf(source, WITH_FONTS));
    expect(pixels(saved)).toEqual(pixels(source, WITH_FONTS));
  });
});
