import { stripVTControlCharacters } from "node:util";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { BUILT_IN_FONT_NAMES, builtInFont } from "../../src/chargen/built-in.ts";
import { fontJson } from "../../src/export/font-json.ts";
import { fontView } from "../../src/terminal/font-view/font-view.ts";
import { ASCII, BDF, bdfWith, fontFrom, HERSHEY } from "../chargen/support.ts";
import { rasterscope, scratchFolder } from "../support/cli.ts";

const codePoints = (text) => text && [...text].map((char) => char.codePointAt(0));
const view = (font, text) =>
  stripVTControlCharacters([...fontView(font, codePoints(text))].join("\n"));
const json = (font, text) => JSON.parse([...fontJson(font, codePoints(text))].join("\n"));

describe("the view", () => {
  test("shows ROM rows in binary and hexadecimal beside their dots", () => {
    const text = view(builtInFont("5x7"), "T");
    expect(text).toMatch(/ 6 +11111 +1F +██████████\n +5 +00100 +04 +· · ██· ·\n/);
    expect(text).toMatch(/5x7 +bitmap +95 +35 +3,325 +416 +◀/);
  });

  test("shows strokes as op x y rows", () => {
    expect(view(builtInFont("stroke"), "L")).toMatch(/1 +0 +12 move.*\n +2 +0 +0 .*\n +2 +8 +0 /);
  });

  test("shows a starburst code, and numbers just its lit segments in the diagram", () => {
    const text = view(builtInFont("starburst"), "M");
    expect(text).toContain("0x030CF3 = 0000 0011 0000 1100 1111 0011");
    const diagram = text.slice(text.indexOf("17 18\n") + 6, text.indexOf("Storage"));
    const numbers = diagram.match(/\d+/g).map(Number);
    expect(numbers.sort((a, b) => a - b)).toEqual([1, 2, 5, 6, 7, 8, 11, 12, 17, 18]);
  });

  test("fits 80 columns, whatever the font", () => {
    const solid = (width) => bdfWith({ width, rows: Array(9).fill("F".repeat(width)) });
    const files = [BDF, HERSHEY, `    1201!~${"!!~~".repeat(100)}`];
    files.push(...[20, 32, 40, 41, 100, 300, 1000].map(solid));
    const fonts = [...BUILT_IN_FONT_NAMES.map(builtInFont), ...files.map(fontFrom)];
    fonts.push({ ...fontFrom(BDF), name: "字".repeat(100) });
    for (const font of fonts) {
      const lines = `${view(font)}\n${view(font, " !@&A8")}`.split("\n");
      expect(lines.filter((line) => stringWidth(line) > 80)).toEqual([]);
    }
  });

  test("never passes on a control character", () => {
    const font = { ...fontFrom(BDF), name: "\x1b[2J\x9b" };
    const output = [...fontView(font, [0x07, 0x9b]), ...fontJson(font, [0x07, 0x9b])].join("");
    for (const control of ["\x1b[2J", "\x07", "\x9b"]) expect(output).not.toContain(control);
    expect(json(font, "\x9b")[0].char).toBe("\x9b");
  });
});

describe("JSON", () => {
  test("lists every glyph in order when there is no text", () => {
    expect(json(builtInFont("starburst")).map(({ char }) => char)).toEqual(ASCII);
  });

  test("gives strokes as [op, x, y]", () => {
    const strokes = [
      [1, 0, 12],
      [2, 0, 0],
      [2, 8, 0],
    ];
    expect(json(builtInFont("stroke"), "L")).toEqual([{ char: "L", advance: 11, strokes }]);
  });
});

describe("the command", () => {
  test("marks a character that the font lacks, and warns once", () => {
    const { status, stdout, stderr } = rasterscope("font Starburst Aéé --format json");
    const box = { char: "é", missing: true, advance: 10, code: 0xfff };
    expect(JSON.parse(stdout)).toEqual([{ char: "A", advance: 10, code: 0x303ce1 }, box, box]);
    expect(stderr.match(/U\+00E9/g)).toHaveLength(1);
    expect(status).toBe(0);
  });

  test("reads a font file", () => {
    const { stdout } = rasterscope("font tiny j --format json", {
      cwd: scratchFolder({ tiny: BDF }),
    });
    expect(JSON.parse(stdout)).toEqual([
      { char: "j", advance: 3, left: -1, bottom: -2, rows: ["001", "001", "101", "010"] },
    ]);
  });

  test.each([
    ["cut.bdf", 1, /^cut\.bdf:37:1: the font is cut off/],
    ["gone.bdf", 1, /^gone\.bdf: there is no such file/],
    ["strok", 2, /did you mean "stroke"\? Choose 5x7, 7x9, 9x13, stroke, starburst/],
  ])("refuses %s with exit code %i", (name, status, message) => {
    const cwd = scratchFolder({ "cut.bdf": BDF.slice(0, BDF.lastIndexOf("ENDCHAR")) });
    const stderr = expect.stringMatching(message);
    expect(rasterscope(["font", name], { cwd })).toEqual({ status, stdout: "", stderr });
  });
});

test("a font with intensities shows them, and says how many bits a dot takes", () => {
  const { stdout } = rasterscope("font smooth R");
  expect(stdout).toContain("9 x 13 dots of 2 bits = 234 bits");
  expect(stdout).toMatch(/░░.*▒▒/s);
  expect(JSON.parse(rasterscope("font smooth R --format json").stdout)[0].bitsPerDot).toBe(2);
});
