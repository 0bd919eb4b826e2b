import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ascii } from "../../support/pictures.ts";
import { art, assembled, drawn, faultOf, notesOf } from "../support.ts";

const xy = (pixel) => pixel.split(" ").map(Number);
const mapped = (pixels, move) => pixels.map((pixel) => move(...xy(pixel)).join(" ")).sort();
const between = (min, max) => fc.integer({ min, max });
const nearest = (pixels, [x, y]) =>
  Math.min(...pixels.map(xy).map(([u, v]) => Math.hypot(u - x, v - y)));

describe("a transform", () => {
  it.each([
    ["scale 2 3", "8 15"],
    ["scale 2 3 1 1", "7 13"],
    ["rotate 90 1 1", "-3 4"],
    ["shear 2 0", "14 5"],
    ["shear 1 2", "9 13"],
    ["reflect x", "4 -5"],
    ["reflect y", "-4 5"],
    ["reflect origin", "-4 -5"],
    ["reflect 0 2 1 3", "3 6"],
    ["scale 2 3\nrotate 90", "-10 12"],
    ["rotate 90\nscale 2 3", "-15 8"],
    ["shear 1 1\ntranslate 9 9\nidentity", "4 5"],
    ["reflect x\nrepeat 360\nrotate 1\nend", "4 -5"],
    ["viewport 10 10 30 60\nwindow 0 0 8 10", "20 35"],
    ["window 8 10 0 0\nviewport 10 10 30 60\ntranslate 4 5", "30 60"],
    ["window 0 0 1 1\nwindow off", "4 5"],
  ])("%j takes (4, 5) to %s", (statements, pixel) => {
    expect(drawn(statements, "point 4 5")).toEqual([pixel]);
  });

  it("makes a circle into the midpoint ellipse, even if it is turned first", () => {
    const ellipse = drawn("ellipse 0 0 20 30");
    expect(drawn("scale 2 3", "circle 0 0 10")).toEqual(ellipse);
    expect(drawn("scale 2 3", "rotate 37", "circle 0 0 10")).toEqual(ellipse);
  });

  it.each(["arc 3 4 20 10 100", "sector 3 4 20 10 100", "ellipticarc 3 4 30 12 200 10"])(
    "mirrors %j",
    (shape) => {
      expect(drawn("reflect y", shape)).toEqual(mapped(drawn(shape), (x, y) => [0 - x, y]));
    },
  );

  it("keeps every arc near its true image, and leaves no part out", () => {
    const factor = fc.constantFrom(-2, -1, -0.5, 0, 0.5, 1, 2);
    const angle = between(-360, 360);
    const cases = fc.tuple(factor, factor, fc.constantFrom(0, 0, 0.5), angle, between(20, 355));
    fc.assert(
      fc.property(cases, fc.constantFrom(0, 30, 90), ([sx, sy, shear, from, sweep], turn) => {
        const steps = [`scale ${sx} ${sy}`, `shear ${shear} 0`, `rotate ${turn}`];
        const pixels = drawn(...steps, `arc 0 0 12 ${from} ${from + sweep}`);
        const curve = Array.from({ length: 101 }, (_, i) => {
          const t = ((turn + from + (sweep * i) / 100) * Math.PI) / 180;
          return [12 * sx * (Math.cos(t) + shear * Math.sin(t)), 12 * sy * Math.sin(t)];
        });
        expect(Math.max(...curve.map((point) => nearest(pixels, point)))).toBeLessThan(1.5);
        const samples = curve.map((point) => point.join(" "));
        expect(Math.max(...pixels.map((pixel) => nearest(samples, xy(pixel))))).toBeLessThan(1.6);
      }),
      { numRuns: 40 },
    );
  });

  it.each(["circle 0 0 5", "rect -5 -5 5 5", "sector 0 0 5 0 180"])("flattens %j", (shape) => {
    expect(drawn("style fill", "scale 1 0", shape)).toEqual(drawn("line -5 0 5 0"));
  });

  it.each([
    ["window 0 0 0 5", /window is empty, since x0 and x1 are both 0/],
    ["-81 0 5\n-1 9 5", /window is empty, since y0 and y1 are both 5/],
    ["reflect 1 2 1 2", /give no line/],
    ["scale 1 2 3", /takes 1, 2 or 4 operands.*scale S, or scale sx sy \[x y\]/],
    [`bezier ${"1 1 ".repeat(257)}`, /from 3 to 256/],
  ])("is refused in %#", (source, message) => expect(faultOf(source)).toMatch(message));
});

describe("a viewport", () => {
  const inside = (pixel) => xy(pixel).every((value) => value >= -3 && value <= 8);

  it.each([
    "line -20 -9 30 14",
    "clear 3",
    "flood 0 0",
    "width 4\ncircle 0 0 9",
    'text -9 0 "Abc"',
  ])("drops pixels of %j, and moves none", (shape) =>
    expect(drawn("viewport 8 -3 -3 8", shape)).toEqual(drawn(shape).filter(inside)),
  );

  it("ignores a seed outside it, and can be turned off", () => {
    expect(drawn("viewport 0 0 5 5", "flood 9 9", "flood 900 0")).toEqual([]);
    expect(drawn("viewport 0 0 5 5", "viewport off", "point 9 9")).toEqual(["9 9"]);
  });

  it("is held by the automatic screen, but what it hides is not", () => {
    const program = ["viewport 0 0 70 40", "line -900 5 900 5"];
    expect([assembled(program).setup.mode.name, notesOf(program)]).toEqual(["80x44", []]);
    expect(assembled(["window 0 0 1 1", "rect 0 0 1 1"]).setup.mode.name).toBe("160x120");
  });
});

describe.each(["cohen-sutherland", "liang-barsky"])("use clip %s", (name) => {
  const cut = (shape) => drawn("viewport 0 0 10 10", `use clip ${name}`, shape);

  it("rounds the cut ends, and then draws", () => {
    // It enters at (0, 2.5) and leaves at (10, 7.5).
    expect(cut("line -5 0 15 10")).toEqual(drawn("line 0 3 10 8"));
    expect(cut("line -5 -1 20 -1")).toEqual([]);
  });

  it("closes a polygon along the border", () => {
    expect(cut("polygon 5 5 15 5 5 15")).toEqual(drawn("rect 5 5 10 10"));
    expect(cut("style fill\nrect 5 5 50 50")).toEqual(drawn("style fill", "rect 5 5 10 10"));
    expect(cut("style both\npolygon 20 20 30 20 20 30")).toEqual([]);
  });
});

describe("width", () => {
  it.each([2, 3, 4, 9])("%d gives a level line that many rows", (width) => {
    const column = drawn(`width ${width}`, "line -9 0 9 0").filter((pixel) => xy(pixel)[0] === 0);
    expect(column).toHaveLength(width);
  });

  it("gives a rectangle square corners", () => {
    const ring = drawn("style fill", "write xor", "rect -2 -2 12 12", "rect 3 3 7 7");
    expect(drawn("width 5", "rect 0 0 10 10")).toEqual(ring);
  });

  it("keeps the gaps of a dash", () => {
    expect(ascii(["screen 12x3", "width 3", "dash dashed", "line 0 1 11 1"])).toEqual(
      Array(3).fill("ffff....ffff"),
    );
  });

  it.each([
    "circle 0 0 17",
    "shear 1 0\nellipse 0 0 20 9",
    "polygon -20 -20 30 0 0 25",
    "line -20 -20 30 0\nline 0 25\nline -20 -20",
    "bezier 0 -9 90 40 -90 40 0 -9",
  ])("2 stops an 8-connected fill in %j", (shape) => {
    expect(drawn("width 2", shape, "connect 8", "flood 0 0")).not.toContain("90 90");
  });
});

describe("an elliptic arc", () => {
  it.each(["arc", "sector"])("with equal radii is the %s", (name) => {
    expect(drawn(`elliptic${name} 1 2 9 9 20 250`)).toEqual(drawn(`${name} 1 2 9 20 250`));
  });

  it("is the ellipse's own pixels, and ends at (rx cos t, ry sin t)", () => {
    // cos 60° is ½, so the end of this flat one is at x = 40.
    const isPastTheEnd = (pixel) => xy(pixel)[0] >= 40 && xy(pixel)[1] >= 0;
    expect(drawn("ellipticarc 0 0 80 3 0 60")).toEqual(
      drawn("ellipse 0 0 80 3").filter(isPastTheEnd),
    );
  });

  it("goes counter-clockwise on the screen when y grows down", () => {
    const under = (origin) =>
      ascii(["screen 21x21", `origin ${origin}`, "ellipticsector 10 10 9 5 0 90"]);
    expect(under("top-left")).toEqual(under("bottom-left"));
  });
});

it("a dash can continue round corners, from the first point", () => {
  const [row] = ascii(["screen 13x1", "dash dashed continue", "polyline 12 0 8 0 4 0 0 0"]);
  expect(row).toBe(".ffff....ffff");
});

describe("text", () => {
  it("is aligned line by line", () => {
    // A glyph of 5x7 advances by 6.
    const lineHeight = -xy(drawn('text 0 0 "\\n_"')[0])[1] + xy(drawn('text 0 0 "_"')[0])[1];
    expect(drawn("align right", 'text 0 0 "AB\\nC"')).toEqual(
      drawn('text -12 0 "AB"', `text -6 ${-lineHeight} "C"`),
    );
    expect(drawn("align center", 'text 0 0 "ABC"')).toEqual(drawn('text -9 0 "ABC"'));
  });

  it("of dots can run up", () => {
    const turned = mapped(drawn('text 0 0 "Fg\\nx"'), (x, y) => [5 - y, 7 + x]);
    expect(drawn("textdirection up", 'text 5 7 "Fg\\nx"')).toEqual(turned);
  });

  it("of strokes can run up", () => {
    expect(drawn("font stroke", "textdirection up", 'text 0 0 "Fg"')).toEqual(
      drawn("font stroke", "rotate 90", 'text 0 0 "Fg"'),
    );
  });
});

describe("an image", () => {
  it.each([
    ["bottom-left", 2],
    ["top-left", 0],
  ])("hangs from its top left under origin %s", (origin, y) => {
    expect(ascii(["screen 4x3", `origin ${origin}`, `image 1 ${y} 3 2 1 2 3 4 0 6`])).toEqual(art`
      .123
      .4.6
      ....`);
  });

  it("obeys write, mask and the viewport", () => {
    const rules = ["clear 5", "write xor", "mask 3", "viewport 1 0 2 0"];
    expect(ascii(["screen 4x1", ...rules, "image 0 0 4 1 15 15 1 15"])).toEqual(["5645"]);
  });

  it("needs a value that fits for each pixel", () => {
    expect(faultOf("image 0 0 2 2 1 2 3")).toMatch(/needs 4 values, but this has 3/);
    expect(faultOf("-23 0 0\n-1 2 1\n-1 3 16")).toMatch(/16 does not fit 4 planes/);
  });
});

it("backcolor writes a pattern's 0 bits", () => {
  const start = ["screen 4x1", "clear 1", "pattern vertical", "backcolor 2"];
  expect(ascii([...start, "flood 0 0"])).toEqual(["f2f2"]);
  expect(ascii([...start, "backcolor none", "flood 0 0"])).toEqual(["f1f1"]);
});

it("page chooses the drawn and the shown buffer, and swap exchanges both", () => {
  const shown = (...lines) => ascii(["screen 1x1", "buffers 2", ...lines])[0];
  const both = ["page 0 0", "clear 3", "page 1 0", "clear 4"];
  expect([shown(...both), shown(...both, "page 0 1"), shown(...both, "swap")]).toEqual([..."344"]);
  expect(shown("page 0 0", "swap", "clear 5", "page 0 1")).toBe("5");
  expect(faultOf("page 0 0")).toMatch(/needs two buffers/);
});
