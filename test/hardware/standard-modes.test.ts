import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { fieldsOf, wiresAt } from "../../src/hardware/beam.ts";
import { STANDARDS, sizeOf } from "../../src/hardware/standard-modes.ts";
import { parseMode, parseRealMode } from "../../src/hardware/video-mode.ts";

const decode = (...words) => spawnSync("edid-decode", words, { encoding: "utf8" }).stdout;

test.skipIf(!decode("--vic", "1"))("every standard is as edid-decode prints it", () => {
  for (const standard of STANDARDS) {
    const [list, number] = standard.id.toLowerCase().split(" ");
    const printed = decode(`--${list}`, number);
    const value = (name) => Number(new RegExp(`${name} +(\\d+)`).exec(printed)?.[1] ?? 0);
    const blanking = (a) => [
      value(`${a}front`) + value(`${a}border`),
      value(`${a}sync`),
      value(`${a}back`) + value(`${a}border`),
    ];
    const [, width, height, scan, megahertz] = /(\d+)x(\d+)(i?) .* ([\d.]+) MHz/.exec(printed);
    const repeats = scan && width === "1440" ? 2 : 1;
    const [front, sync, back] = blanking("V");
    expect(standard).toMatchObject({
      clockHz: Math.round((megahertz * 1e6) / repeats),
      across: [width, ...blanking("H")].map((dots) => dots / repeats),
      down: [Number(height), ...(scan ? [2 * front, 2 * sync, 2 * back + 1] : [front, sync, back])],
      polarities: ["H", "V"].map((a) => (printed.includes(`${a}pol P`) ? "+" : "-")).join(""),
      interlaced: scan === "i",
    });
  }
});

test("every standard answers to its size and rate, and its name reads back", () => {
  for (const standard of STANDARDS) {
    const mode = parseRealMode(`${sizeOf(standard)}@${standard.hz} standard`, Infinity);
    expect(mode).toMatchObject({ countsFrom: standard.id, clockHz: standard.clockHz });
    if (mode.width <= 4096) expect(parseMode(mode.name)).toEqual(mode);
  }
});

test("a screen keeps its scaled counts unless it asks for the standard's", () => {
  const totals = ({ horizontal, vertical }) => [horizontal.total, vertical.total];
  expect(totals(parseMode("1280x1024"))).toEqual([1600, 1122]);
  expect(totals(parseMode("1280x1024 standard"))).toEqual([1688, 1066]);
});

test("a mode that no standard has is refused", () => {
  expect(() => parseMode("32x24 standard")).toThrow("no standard");
  expect(() => parseMode("1280x1024@24 standard")).toThrow("60, 75 or 85 Hz");
});

test("each sync has its own polarity", () => {
  // −hsync +vsync: between pulses hsync is high and vsync is low.
  expect(wiresAt(parseMode("1440x900 standard"), 0)).toMatchObject({ hsync: 1, vsync: 0 });
});

test("576i has 2.5/3/19.5 blank lines after one field, and 2/3/19 after the other", () => {
  const lines = fieldsOf(parseMode("720x576i standard")).map(
    ({ blankStart, syncStart, syncEnd, end }) =>
      [syncStart - blankStart, syncEnd - syncStart, end - syncEnd].map((dots) => dots / 864),
  );
  expect(lines).toEqual([
    [2.5, 3, 19.5],
    [2, 3, 19],
  ]);
});
