import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ascii, pixels, settled } from "../../support/pictures.ts";
import { ORIGINS } from "../random-programs.ts";
import { art, drawn } from "../support.ts";

const METHODS = ["span", "stack"];

describe("patterns", () => {
  const FILLS = [
    "rect -20 -20 20 20",
    "polygon -40 -20 40 -20 0 60",
    "circle 0 0 20",
    "ellipse 0 0 30 20",
    "sector -20 5 60 -60 60",
    "rotate 30\nrect -20 -20 20 20",
    "rotate 30\nellipse 0 0 30 20",
    "use fill brute\ncircle 0 0 20",
    "use fill fence\npolygon -40 -20 40 -20 0 60",
    "flood 1 1",
    "boundary 1 1 3",
    "use seed stack\nflood 1 1",
    "use seed stack\nboundary 1 1 3",
  ];

  it.each(FILLS)("start at the screen's top left in %j", (fill) => {
    for (const origin of ORIGINS) {
      const start = ["screen 10x9", `origin ${origin}`, "style fill"];
      expect(ascii([...start, "pattern 0xc0 0x20 0 0 0 0 0 1", fill])).toEqual(art`
        ff......ff
        ..f.......
        ..........
        ..........
        ..........
        ..........
        ..........
        .......f..
        ff......ff`);
    }
  });

  it("leave what is under a 0, and do not touch outlines", () => {
    const program = ["screen 5x4", "clear 1", "fillcolor 2", "style both", "pattern checker"];
    expect(ascii([...program, "rect 0 0 4 3"])).toEqual(art`fffff f212f f121f fffff`);
  });
});

describe("dashes", () => {
  it.each(["line 0 0 19 0", "line 19 0 0 0", "line -16 0 19 0"])(
    "start at the left of %j",
    (line) => {
      expect(ascii(["screen 20x1", "dash 0xe401", line])).toEqual(["fff..f.........ffff."]);
    },
  );

  it("start again on each side", () => {
    expect(ascii(["screen 4x4", "dash dotted", "rect 0 0 3 3"])).toEqual(art`f.f. f..f .... f.ff`);
  });

  it.each([
    "circle 0 0 9",
    "arc 0 0 9 0 99",
    "rotate 9\nellipse 0 0 9 5",
    'font stroke\ntext 0 0 "A"',
  ])("leave %j whole", (curve) => expect(drawn("dash dotted", curve)).toEqual(drawn(curve)));
});

describe.each(METHODS)("a seed fill by %s", (method) => {
  const after = (size, ...statements) =>
    ascii([`screen ${size}`, `use seed ${method}`, ...statements]);

  it("passes a diagonal only if 8-connected", () => {
    const wall = ["line 0 2 2 0", "fillcolor 1"];
    expect(after("3x3", ...wall, "flood 0 0")).toEqual(art`f.. 1f. 11f`);
    expect(after("3x3", ...wall, "connect 8", "boundary 0 0 white")).toEqual(art`f11 1f1 11f`);
  });

  it("floods one value, and fills over any but the boundary", () => {
    const row = ["point 4 0", "color 2", "point 2 0", "fillcolor 1"];
    expect(after("6x1", ...row, "flood 0 0")).toEqual(["112.f."]);
    expect(after("6x1", ...row, "boundary 0 0 15")).toEqual(["1111f."]);
    expect(after("6x1", ...row, "boundary 4 0 15")).toEqual(["..2.f."]);
  });

  it("stops at the fill colour only in the textbook's form", () => {
    const picture = method === "stack" ? "111.." : "11111";
    expect(after("5x1", "color 1", "point 2 0", "boundary 0 0 15")).toEqual([picture]);
  });

  it.each([
    ["color 1", art`111 111`],
    ["color 1\npattern checker", art`111 111`],
    ["color 2\npattern checker", art`212 121`],
    ["color 3\nmask 1", art`111 111`],
    ["color 0\nwrite xor", art`111 111`],
    ["color 3\nwrite xor", art`222 222`],
  ])("ends with %j", (settings, picture) => {
    expect(after("3x2", "clear 1", settings, "flood 1 1")).toEqual(picture);
    expect(after("3x2", "clear 1", settings, "boundary 1 1 9")).toEqual(picture);
  });

  it("writes a whole 1920x1080 screen once", () => {
    const machine = settled(["screen 1920x1080", `use seed ${method}`, "flood 900 500"]);
    expect(machine.counters.writes).toBe(1920 * 1080);
    const { shownBuffer } = machine.board;
    expect([shownBuffer.read(0, 0), shownBuffer.read(1919, 1079)]).toEqual([15, 15]);
  });
});

it.each([1, 2, 3, 4, 5, 6, 7, 8, 24])("span and stack floods agree with %d planes", (planes) => {
  const value = fc.oneof(
    fc.nat(2 ** planes - 1),
    fc.nat(planes - 1).map((plane) => 2 ** plane),
  );
  const ends = fc.array(fc.integer({ min: -20, max: 40 }), { minLength: 4, maxLength: 4 });
  const wall = fc.tuple(value, ends).map(([color, all]) => `color ${color}\nline ${all.join(" ")}`);
  const scene = fc.record({
    origin: fc.constantFrom(...ORIGINS),
    clear: value,
    "": fc.array(wall, { minLength: 4 }).map((walls) => walls.join("\n")),
    fillcolor: value,
    connect: fc.constantFrom(4, 8),
    write: fc.constantFrom("replace", "xor", "or", "and"),
    mask: value,
    pattern: fc.constantFrom("solid", "hatch"),
  });
  fc.assert(
    fc.property(scene, fc.nat(17), fc.nat(10), (settings, x, y) => {
      const start = [
        "screen 37x21",
        `planes ${planes}`,
        ...Object.entries(settings).map((pair) => pair.join(" ")),
      ];
      const [span, stack] = METHODS.map((method) =>
        pixels([...start, `use seed ${method}`, `flood ${x} ${y}`]),
      );
      expect(span.join()).toBe(stack.join());
    }),
    { numRuns: 40 },
  );
});
