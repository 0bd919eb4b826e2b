import { describe, expect, it } from "vitest";
import { parseMode } from "../../../src/hardware/video-mode.ts";
import { pixels } from "../../support/pictures.ts";
import { assembled, faultOf, lit, notesOf } from "../support.ts";

const screenOf = (program, options = {}) => assembled(program, options).setup.mode.name;

describe("set-up", () => {
  it("has defaults", () => {
    expect(assembled("point 0 0").setup).toMatchObject({
      planes: 4,
      buffers: 1,
      origin: "bottom-left",
      units: "pixels",
    });
  });

  it("takes the last of a repeated statement, and may follow what draws nothing", () => {
    const program = [
      "planes 1",
      "color 200",
      "screen 9x9",
      "planes 8",
      "screen 5x4i@50",
      "origin centre",
    ];
    expect(assembled(program).setup).toMatchObject({
      planes: 8,
      origin: "center",
      mode: { name: "5x4i@50" },
    });
  });

  it("finds the planes in a numbered table, and not in a comment", () => {
    const program = ["no op x y", "1 color white", "2 planes 2", "# planes 8", "3 point 0 0"];
    expect(pixels(program)).toEqual(["0 0 3"]);
  });

  it("gives way to the caller's", () => {
    const program = ["screen 9x9", "planes 8", "color white", "point 1 1"];
    expect(screenOf(program, { mode: parseMode("4x4") })).toBe("4x4");
    expect(pixels(program, { planes: 2 })).toEqual(["1 1 3"]);
  });
});

describe("normalized units", () => {
  const normalized = (statement) => lit(["screen 21x11", "units normalized", statement]);
  const inPixels = (statement) => lit(["screen 21x11", statement]);

  it.each([
    ["line 0 0 1 1", "line 0 0 20 10"],
    ["point 0.025 0.25", "point 1 3"],
    ["circle 0.5 0.5 0.3", "circle 10 5 3"],
    ["ellipse 0.5 0.5 0.3 0.3", "ellipse 10 5 6 3"],
    ["move 0.1 0.1\nrline 0.5 0.5", "line 2 1 12 6"],
    ["translate 0.5 0\nrotate 90\nline 0 0 0.4 0", "line 10 0 10 8"],
  ])("make %j into %j", (given, meant) => expect(normalized(given)).toEqual(inPixels(meant)));

  it("are detected in bare rows from 0 to 1 with a fraction, on a square screen", () => {
    const program = ["op x y", "1 0 0.5", "2 1 0.5"];
    expect(lit(program)).toEqual(lit(["screen 44x44", "line 0 22 43 22"]));
    expect(screenOf(program)).toBe("44x44");
    expect(notesOf(program)).toEqual([expect.stringMatching(/read as normalized/)]);
  });

  it.each(["1 0 0\n2 1 1", "1 0.5 0\n2 2 1", "units pixels\n2 0.5 1"])(
    "are not detected in %j",
    (program) =>
      expect(assembled(program)).toMatchObject({ setup: { units: "pixels" }, notes: [] }),
  );

  it("are only suggested to a worded program", () => {
    expect(assembled("line 0.5 1").setup.units).toBe("pixels");
    expect(notesOf("line 0.5 1")).toEqual([expect.stringMatching(/add "units normalized"/)]);
  });
});

describe("the automatic screen", () => {
  it.each([
    ["point 15 15", "16x16"],
    ["point 16 0", "32x24"],
    ["point 0 24", "80x44"],
    ["origin top-left\npoint 159 119", "160x120"],
    ["origin center\npoint -8 -8\npoint 7 7", "16x16"],
    ["origin center\npoint 8 0", "32x24"],
    ["point 700 0", "800x600"],
    ["point 1100 0", "1280x720"],
    ["point 1100 0\npoint 0 750", "1920x1080"],
    ["move 900 900\nclear\nflood 3 3", "16x16"],
    ["wait line 200", "640x480"],
    ["arc 0 0 70 0 10", "80x44"],
    ["style fill\npolygon 0 0 16 0 16 16 0 16", "16x16"],
    ["segment unused\npoint 500 0\nend", "16x16"],
    ["scale 10\npoint 3 2", "32x24"],
    ['text 0 0 "ABC"', "32x24"],
  ])("for %j is %s", (program, name) => {
    expect([screenOf(program), notesOf(program)]).toEqual([name, []]);
  });

  it.each([
    ["circle 0 0 5\ncircle 0 0 6", "16x16", 1],
    ["point 1 1\npoint 5000 5000", "16x16", 2],
    ["line 0 0 5000 0", "1920x1080", 1],
    ["dash 0x8000\nline -16 0 5 0", "16x16", 2],
    ['text 0 -4 "="', "16x16", 1],
  ])("for %j is %s, with one warning", (program, name, line) => {
    const message = expect.stringMatching(
      /off the .* screen; try "origin center" or a larger "screen"/,
    );
    expect(assembled(program)).toMatchObject({
      setup: { mode: { name } },
      notes: [{ line, message }],
    });
  });

  it("is not warned about when the program names one", () => {
    expect(notesOf(["screen 8x8", "circle 0 0 5"])).toEqual([]);
  });
});

describe("colours", () => {
  const NAMES = `black blue green cyan red magenta brown lightgray darkgray lightblue lightgreen
    lightcyan lightred lightmagenta yellow white`.split(/\s+/);
  const pixelValue = (planes, color) => assembled([`planes ${planes}`, `color ${color}`]).rows.x[0];

  it.each([4, 5, 6, 7, 8])("are 0 to 15 by name with %d planes", (planes) => {
    expect(NAMES.map((name) => pixelValue(planes, name))).toEqual([...NAMES.keys()]);
  });

  it.each([
    [1, "black", 0],
    [1, "blue", 1],
    [2, "lightcyan", 1],
    [2, "magenta", 2],
    [3, "red", 4],
    [3, "green", 2],
    [3, "blue", 1],
    [3, "yellow", 6],
    [4, "#000001", 8],
    [4, "#000000", 0],
    [4, "#FF5050", 12],
    [8, "#ff0000", 196],
    [8, "#080808", 232],
    [24, "brown", 0xaa5500],
    [24, "#123456", 0x123456],
  ])("with %d planes take %s to %d", (planes, color, value) => {
    expect(pixelValue(planes, color)).toBe(value);
  });

  it.each([
    [1, 1],
    [2, 3],
    [3, 7],
    [4, 15],
    [5, 15],
    [6, 15],
    [7, 15],
    [8, 15],
    [24, 0xffffff],
  ])("with %d planes start at white, %d, and must fit", (planes, white) => {
    expect(pixels([`planes ${planes}`, "point 0 0"])).toEqual([`0 0 ${white}`]);
    expect(pixelValue(planes, 2 ** planes - 1)).toBe(2 ** planes - 1);
    expect(faultOf([`planes ${planes}`, `color ${2 ** planes}`])).toMatch(/^2:7: .*does not fit/);
  });

  it("are named by the start-up table, whatever the palette is now", () => {
    expect(pixels(["palette 4 #00aa00", "color red", "point 0 0"])).toEqual(["0 0 4"]);
  });

  it("have no palette with 24 planes", () => {
    expect(faultOf(["planes 24", "palette 1 #ffffff"])).toMatch(/no palette/);
  });
});
