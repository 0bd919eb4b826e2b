import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { beamAt } from "../../src/hardware/beam.ts";
import { colorOf } from "../../src/hardware/picture.ts";
import { asciiLines } from "../../src/terminal/picture/plain-text.ts";
import { machineFor, settled } from "../support/pictures.ts";
import { stateOf, timedPrograms } from "../support/random-programs.ts";
import { ReferenceMachine } from "../support/reference-machine.ts";

const colors = (machine) => [...machine.picture().dots].map(colorOf);

function frame(source, number) {
  const machine = machineFor(source);
  machine.runTo((number + 1) * machine.mode.frameDots);
  return [...asciiLines(machine.picture())];
}

describe("on random programs, speeds and modes", () => {
  test("the fast scan-out equals a plain dot-by-dot one, whenever one looks", () => {
    const gaps = fc.array(fc.oneof(fc.nat(30), fc.nat(900)), { minLength: 3, maxLength: 8 });
    fc.assert(
      fc.property(timedPrograms, gaps, (source, looks) => {
        const machine = machineFor(source);
        const reference = new ReferenceMachine(machine.program);
        for (const gap of looks) {
          const time = machine.counters.time + gap;
          machine.runTo(time);
          reference.runTo(time);
          expect(colors(machine)).toEqual(reference.screen);
        }
      }),
      { numRuns: 600 },
    );
  });

  test("stopping after every event changes nothing, not even the time at the end", () => {
    fc.assert(
      fc.property(timedPrograms, (source) => {
        const stepped = machineFor(source);
        while (!stepped.ended) stepped.advance({ events: stepped.counters.events + 1 });
        stepped.settle();
        expect(stateOf(stepped)).toEqual(stateOf(settled(source)));
      }),
      { numRuns: 300 },
    );
  });

  test("a restored snapshot runs on just as the first time", () => {
    fc.assert(
      fc.property(timedPrograms, fc.nat(100), fc.nat(600), (source, events, more) => {
        const machine = machineFor(source);
        machine.advance({ events });
        const snapshot = machine.save();
        const time = machine.counters.time + more;
        machine.runTo(time);
        const first = stateOf(machine);
        machine.settle();
        machine.restore(snapshot);
        machine.runTo(time);
        expect(stateOf(machine)).toEqual(first);
      }),
    );
  });
});

test("a write lands before the beam reads the dot of its slot", () => {
  expect(frame(["screen 4x2", "clear 1"], 0)).toEqual(["1111", "1111"]);
  // At half the dot clock, only the first write is ahead of the beam.
  const { clockHz } = machineFor("screen 4x2").mode;
  expect(frame(["screen 4x2", `speed ${clockHz / 2}`, "clear 1"], 0)[0]).toBe("1...");
});

test("only writes on the screen take time", () => {
  const machine = machineFor(["screen 8x8", "speed 60", "line -100 0 2 0", "color 3", "move 1 1"]);
  machine.advance({});
  expect(machine.counters).toMatchObject({ writes: 3, time: 3 * machine.mode.frameDots });
});

describe("tearing", () => {
  const redraw = ["speed instant", "wait line 2", "clear 2"];

  test("one buffer shows a torn frame", () => {
    expect(frame(["screen 4x4", "speed instant", "clear 1", ...redraw], 0)).toEqual([
      "1111",
      "1111",
      "2222",
      "2222",
    ]);
  });

  test("two buffers show only whole pictures", () => {
    const source = ["screen 4x4", "buffers 2", "clear 1", "swap", ...redraw, "swap"];
    expect([0, 1, 2].map((n) => frame(source, n).join(""))).toEqual(
      [".", "1", "2"].map((value) => value.repeat(16)),
    );
  });
});

test("a change between the fields of an interlaced frame combs it", () => {
  const source = ["screen 2x4i", "speed instant", "clear 1", "wait vsync", "clear 2"];
  expect(frame(source, 0)).toEqual(["11", "22", "11", "22"]);
});

test("a colour change lands on the exact line", () => {
  const machine = machineFor([
    "screen 640x480",
    "wait line 200",
    "palette 0 #ff0000",
    "wait line 203",
    "palette 0 #000000",
  ]);
  machine.runTo(machine.mode.frameDots);
  const shown = colors(machine);
  expect([shown.indexOf(0xff0000), shown.lastIndexOf(0xff0000)]).toEqual([
    200 * 640,
    203 * 640 - 1,
  ]);
});

test.each(["instant", "1000", "7777", "50000"])(
  "access blanking writes nothing in active video at speed %s",
  (speed) => {
    const machine = machineFor([
      "screen 16x9i",
      "access blanking",
      `speed ${speed}`,
      "clear 1",
      "circle 8 4 3",
    ]);
    const blanks = [];
    for (
      machine.advance({ writes: 1 });
      !machine.ended;
      machine.advance({ writes: blanks.length + 1 })
    ) {
      blanks.push(beamAt(machine.mode, machine.counters.time).blank);
    }
    expect(blanks).toEqual(Array(16 * 9 + 16).fill(true));
  },
);

test("many slow writes in blanking end at the same time whether or not anybody looks", () => {
  const source = ["screen 64x48", "access blanking", "speed 9000", "clear 1", "clear 2"];
  const watched = machineFor(source);
  watched.advance({ events: 1e9 });
  watched.settle();
  expect(settled(source).counters).toEqual(watched.counters);
});

test("waits end where the beam's blankings start", () => {
  const endOf = (...statements) => {
    const machine = machineFor(["screen 640x480", ...statements]);
    machine.runToEnd();
    return machine.counters.time;
  };
  expect(endOf("wait vsync")).toBe(480 * 800);
  expect(endOf("wait vsync", "wait vsync 2")).toBe((2 * 525 + 480) * 800);
  expect(endOf("wait line 1")).toBe(640);
  expect(endOf("wait line 0")).toBe(524 * 800 + 640);
  expect(endOf("delay 3600000")).toBe(3600 * 25_175_000);
});
