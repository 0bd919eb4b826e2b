import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  beamAt,
  blankBeforeLine,
  blankingFrom,
  lineStart,
  verticalBlankAfter,
  wiresAt,
} from "../../src/hardware/beam.ts";
import { parseMode } from "../../src/hardware/video-mode.ts";

const STANDARD_MODES = [
  ["640x480", 25.175, [640, 16, 96, 48], [480, 10, 2, 33], "-"],
  ["800x600", 40, [800, 40, 128, 88], [600, 1, 4, 23], "+"],
  ["1024x768", 65, [1024, 24, 136, 160], [768, 3, 6, 29], "-"],
  ["1280x720", 74.25, [1280, 110, 40, 220], [720, 5, 5, 20], "+"],
  ["1920x1080", 148.5, [1920, 88, 44, 148], [1080, 4, 5, 36], "+"],
  ["1920x1080i", 74.25, [1920, 88, 44, 148], [1080, 4, 10, 31], "+"],
  ["720x480i", 13.5, [720, 19, 62, 57], [480, 8, 6, 31], "-"],
];

const sum = (numbers) => numbers.reduce((a, b) => a + b);

/** The four parts of a line or a frame, each as many times as it is long. */
const partsOf = (counts) => counts.flatMap((count, part) => Array(count).fill(part));

/** The same by half lines. The first field has the odd half line on each of its porches. */
function halfLinesOf([active, front, sync, back], interlaced) {
  if (!interlaced) return partsOf([2 * active, 2 * front, 2 * sync, 2 * back]);
  return [...partsOf([active, front + 1, sync, back]), ...partsOf([active, front, sync, back - 1])];
}

describe.each(STANDARD_MODES)("%s", (name, megahertz, across, down, polarity) => {
  const mode = parseMode(name);

  test("has its standard clock and totals", () => {
    expect(mode.clockHz).toBe(Math.round(megahertz * 1e6));
    expect(mode.frameDots).toBe(sum(across) * sum(down));
  });

  test("has sync and blanking right in every dot of a frame", () => {
    const [dots, halfLines] = [partsOf(across), halfLinesOf(down, name.endsWith("i"))];
    const level = (part) => Number((part === 2) === (polarity === "+"));
    const wrong = [];
    for (let time = 0; time < mode.frameDots && wrong.length < 3; time++) {
      const [h, v] = [dots[time % dots.length], halfLines[Math.floor((2 * time) / dots.length)]];
      const { hsync, vsync, blank } = wiresAt(mode, time + mode.frameDots);
      if (hsync !== level(h) || vsync !== level(v) || blank !== Number(h > 0 || v > 0))
        wrong.push(time);
    }
    expect(wrong).toEqual([]);
  });
});

test("other sizes scale the porches of a standard mode, rounding up", () => {
  const { horizontal, vertical, clockHz } = parseMode("32x24");
  expect(horizontal).toMatchObject({ frontPorch: 1, sync: 5, backPorch: 3, total: 41 });
  expect(vertical).toMatchObject({ frontPorch: 1, sync: 1, backPorch: 2, total: 28 });
  expect(clockHz).toBe(41 * 28 * 60);
});

test("@Hz keeps the counts and scales the clock, counting fields if interlaced", () => {
  expect(parseMode("640x480@75").clockHz).toBe(800 * 525 * 75);
  expect(parseMode("1920x1080i@50").clockHz).toBe(2200 * 562.5 * 50);
});

test.each(["", "640", "0x5", "4097x1", "8x8@0", "8x8j"])("%j is no mode", (text) => {
  expect(() => parseMode(text)).toThrow(RangeError);
});

const smallModes = fc
  .tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 9 }), fc.constantFrom("", "i"))
  .map(([width, height, scan]) => parseMode(`${width}x${height}${scan}`));

test("a frame reads every pixel once, the even lines first if interlaced", () => {
  fc.assert(
    fc.property(smallModes, (mode) => {
      const rows = [...Array(mode.height).keys()];
      const order = mode.interlaced ? rows.toSorted((a, b) => (a % 2) - (b % 2)) : rows;
      const beams = Array.from({ length: mode.frameDots }, (_, time) => beamAt(mode, time));
      expect(beams.filter(({ blank }) => !blank).map(({ line, dot }) => [line, dot])).toEqual(
        order.flatMap((row) => Array.from({ length: mode.width }, (_, x) => [row, x])),
      );
      for (let line = 0; line < mode.vertical.total; line++)
        expect(beams[lineStart(mode, line)]).toMatchObject({ line, dot: 0 });
    }),
  );
});

test("waits and blankings are where a search dot by dot finds them", () => {
  fc.assert(
    fc.property(
      smallModes,
      fc.nat(400),
      fc.integer({ min: 1, max: 3 }),
      fc.nat(),
      (mode, now, count, pick) => {
        fc.pre(mode.height > 1);
        const firstFrom = (time, isIt) => (isIt(time) ? time : firstFrom(time + 1, isIt));
        const inVertical = (time) => beamAt(mode, time).vertical !== "active";
        let vertical = now;
        for (let i = 0; i < count; i++)
          vertical = firstFrom(vertical + 1, (time) => inVertical(time) && !inVertical(time - 1));
        expect(verticalBlankAfter(mode, now, count)).toBe(vertical);

        const line = pick % mode.vertical.total;
        const isBefore = (time) =>
          beamAt(mode, time).dot === mode.width &&
          beamAt(mode, time + mode.horizontal.total).line === line;
        expect(blankBeforeLine(mode, now, line)).toBe(firstFrom(now + 1, isBefore));

        const start = firstFrom(now, (time) => beamAt(mode, time).blank);
        expect(blankingFrom(mode, now)).toEqual({
          start,
          end: firstFrom(start, (time) => !beamAt(mode, time).blank),
        });
      },
    ),
    { numRuns: 300 },
  );
});
