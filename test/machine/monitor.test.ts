import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { assemble } from "../../src/display-file/assembler/assemble.ts";
import { listing } from "../../src/display-file/listing.ts";
import { filmOf } from "../../src/export/film.ts";
import { stillOf } from "../../src/export/still.ts";
import { parseMonitor } from "../../src/hardware/converter/monitor.ts";
import { colorOf, valueIn } from "../../src/hardware/picture.ts";
import { Machine } from "../../src/machine/machine.ts";
import { rasterscope, scratchFolder } from "../support/cli.ts";
import { ascii } from "../support/pictures.ts";

const bundled = (name, options) =>
  assemble(readFileSync(new URL(`../../programs/${name}.df`, import.meta.url)), options);

/** Frame n of the source is all of value n + 1. */
const COUNTING =
  "screen 4x4@24\nmonitor 8x8@60\nspeed instant\nfor n = 1 to 9\nclear n\nwait vsync\nend";

function runLengths(values) {
  return values
    .join("")
    .match(/(.)\1*/g)
    .map(({ length }) => length);
}

test("the settled picture is the monitor's", () => {
  expect(ascii("screen 2x1\nmonitor 4x2\npoint 1 0")).toEqual(["..ff", "..ff"]);
});

test("24 Hz on 60 Hz shows whole frames, 3, 2, 3, 2 times", () => {
  const shown = Array.from({ length: 19 }, (_, frame) => {
    const picture = stillOf(assemble(COUNTING), { frame });
    expect(new Set(picture.dots).size).toBe(1);
    return valueIn(picture, picture.dots[0]);
  });
  expect(runLengths(shown.filter((value) => value >= 2 && value <= 7))).toEqual([3, 2, 3, 2, 3, 2]);
});

test("a film holds every picture, also those that come after a long wait", () => {
  const program = assemble(
    "screen 4x4@24\nmonitor 8x8\nspeed instant\nclear 1\nwait vsync 48\nclear 2\nwait vsync 48\nclear 4",
  );
  const stills = [...filmOf(program)].filter(Boolean);
  expect(stills.map(({ image }) => colorOf(image.dots[0]))).toEqual([
    0, 0x0000aa, 0x00aa00, 0xaa0000,
  ]);
  expect(stills[2].seconds).toBeCloseTo(2, 1);
});

test("running with nobody looking gives what stepping does", () => {
  const methods = fc.constantFrom("weave", "bob", "adaptive");
  fc.assert(
    fc.property(methods, fc.integer({ min: 0, max: 60_000 }), (method, time) => {
      const program = bundled("deinterlace", {
        monitor: parseMonitor(`40x30@50 linear ${method}`),
      });
      const [jumped, stepped] = [new Machine(program), new Machine(program)];
      jumped.runTo(time);
      for (let now = 0; now < time; now += 999) stepped.advance({ time: now });
      stepped.advance({ time });
      expect(jumped.picture().dots).toEqual(stepped.picture().dots);
    }),
    { numRuns: 6 },
  );
});

test("only adaptive keeps both the still lines and the moving bar whole", () => {
  const results = ["weave", "bob", "adaptive"].map((method) => {
    const { dots } = stillOf(bundled("deinterlace", { monitor: parseMonitor(`80x44 ${method}`) }), {
      frame: 10,
    });
    const row = (y) => String(dots.subarray(80 * (43 - y), 80 * (44 - y)).map(colorOf));
    return {
      combed: row(14) !== row(15),
      linesKept: dots[80 * (43 - 39) + 50] !== dots[80 * (43 - 40) + 50],
    };
  });
  expect(results).toEqual([
    { combed: true, linesKept: true },
    { combed: false, linesKept: false },
    { combed: false, linesKept: true },
  ]);
});

test("a listing keeps the monitor, and a standard screen", () => {
  const { setup } = assemble(
    [...listing(assemble("screen 1280x1024 standard\nmonitor 720p cubic bob"))].join("\n"),
  );
  expect([
    setup.mode.horizontal.total,
    setup.monitor.mode.width,
    setup.monitor.interpolation,
  ]).toEqual([1688, 1280, "cubic"]);
});

test("a bad monitor is named", () => {
  expect(() => assemble("monitor 640x480 smooth")).toThrow(/"smooth" is not a method/);
  expect(() => assemble("monitor 0x0")).toThrow(/not a monitor/);
});

test("--monitor overrides the program's, for pixels and for a VCD", () => {
  const cwd = scratchFolder({ "a.df": "screen 2x2\nmonitor 8x8\npoint 0 0" });
  const run = (...args) => rasterscope(["run", "a.df", ...args], { cwd }).stdout;
  expect(run("--monitor", "4x2", "--format", "pixels")).toBe("0 0 15\n1 0 15\n");
  run("--monitor", "640x480", "-o", "through.vcd");
  rasterscope("run hexagon --screen 640x480 -o direct.vcd", { cwd });
  const [through, direct] = ["through", "direct"].map((name) =>
    readFileSync(`${cwd}/${name}.vcd`, "utf8"),
  );
  expect(through).toBe(direct);
});
