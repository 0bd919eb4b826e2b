import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { forAll } from "../primitives/support.ts";
import { anyCommand, EXAMPLES, json, POLYGON, STAR, trace } from "./support.ts";

const anyTrace = fc.oneof(anyCommand(2), anyCommand(12), anyCommand(70));
const tooWide = (text) => text.split("\n").filter((line) => line.length > 80);

describe("table", () => {
  test("fits 80 columns, and has no holes in its sentences", () => {
    forAll(
      [anyTrace],
      (command) => {
        const text = trace(command);
        expect(tooWide(text)).toEqual([]);
        expect(text).not.toMatch(/undefined|NaN|Infinity|null|-0\b(?!\.)/);
      },
      600,
    );
  });

  test.each([
    "ellipse -32767 -32767 32767 32765",
    "ellipse -32767 -32767 99 97",
    "bresenham-circle -32767 -32767 32767",
    "direct -32767 -32766 -22222 -31111",
    "trapezoid -32767,-32767 -31800,-32000 -32700,-31790 -31790,-32760",
    "scanline -32767,-32767 -31800,-32000 -32700,-31790 -31790,-32760",
    "inside -32767,-32767 32767,-32766 -32767,32767 -32766,-32765",
  ])("fits 80 columns with the longest numbers: %s", (command) => {
    expect(tooWide(trace(command))).toEqual([]);
  });
});

describe("json", () => {
  test("a decision algorithm has k, p, x and y, and its pixels in the order written", () => {
    expect(json("midpoint-line 12 16 10 15")).toEqual({
      algorithm: "midpoint-line",
      steps: [
        { k: 0, p: 0, x: 11, y: 16 },
        { k: 1, p: -1, x: 12, y: 16 },
      ],
      pixels: [
        [10, 15],
        [11, 16],
        [12, 16],
      ],
    });
  });

  test("a curve's steps are from the centre, and its pixels are not", () => {
    const { steps, pixels } = json("midpoint-circle 2 3 5");
    expect(steps[0]).toEqual({ k: 0, p: -4, x: 1, y: 5 });
    expect(pixels[0]).toEqual([2, 8]);
    expect(pixels).toHaveLength(28);
  });

  test("p is null where nothing is decided", () => {
    expect(json("dda 5 7 10 15").steps[4]).toEqual({
      k: 4,
      p: null,
      x: 8,
      y: 11,
      exactX: 7.5,
      exactY: 11,
    });
    expect(json("ellipse 0 0 8 1").steps.at(-1)).toEqual({
      k: 7,
      p: null,
      x: 8,
      y: 0,
      region: null,
    });
  });

  test("a row of the scan-line fill has its active edges and its spans", () => {
    expect(json(`scanline ${POLYGON}`).steps[1]).toEqual({
      y: 2,
      active: [
        { edge: 1, yMax: 3, x: 4.5, inverseSlope: -2.5 },
        { edge: 2, yMax: 5, x: 8.5, inverseSlope: 1.5 },
      ],
      spans: [{ y: 2, from: 5, to: 8 }],
    });
  });

  test("inside adds its findings", () => {
    const { steps, ...rest } = json(`inside 5,4 ${STAR}`);
    expect(rest).toEqual({
      algorithm: "inside",
      evenOdd: "outside",
      nonzero: "inside",
      winding: -2,
      shape: "complex",
      pixels: [],
    });
  });

  test.each(EXAMPLES.slice(0, -1))("%s has just the three fields", (command) => {
    expect(Object.keys(json(command))).toEqual(["algorithm", "steps", "pixels"]);
  });
});

test("csv is one rectangular table", () => {
  expect(trace("bresenham 0 0 2 1", { format: "csv" })).toBe(
    "k,p,move,x,y\n0,0,diagonal,1,1\n1,-2,straight,2,1",
  );
  forAll(
    [anyTrace],
    (command) => {
      const rows = trace(command, { format: "csv" })
        .replace(/"[^"]*"/g, "")
        .split("\n");
      expect(new Set(rows.map((row) => row.split(",").length)).size).toBe(1);
    },
    200,
  );
});

test.each(EXAMPLES)("%s in Markdown has whole tables and closed fences", (command) => {
  const text = trace(command, { format: "markdown" });
  const tables = text.split("\n\n").filter((block) => block.startsWith("|"));
  expect(tables.length).toBeGreaterThan(0);
  for (const rows of tables.map((table) => table.split("\n"))) {
    expect(rows[1]).toMatch(/^(\| ---:? )+\|$/);
    expect(new Set(rows.map((row) => row.split("|").length)).size).toBe(1);
  }
  expect(text.match(/^```text$/gm)).toHaveLength(text.match(/^```$/gm).length);
});

test.each(EXAMPLES)(
  "%s in LaTeX is ASCII, balanced, and has its relations in math mode",
  (command) => {
    const text = trace(command, { format: "latex" });
    const names = (word) => text.match(new RegExp(`(?<=\\\\${word}\\{)\\w+`, "g")).sort();
    expect(text).toMatch(/^[\n -~]*$/);
    expect(names("begin")).toEqual(names("end"));
    expect(text.split("{")).toHaveLength(text.split("}").length);
    const plain = text.replace(/\\begin\{verbatim\}[\s\S]*?\\end\{verbatim\}|\$[^$\n]+\$/g, "");
    expect(plain).not.toMatch(/[$<>^_#%|"]/);
  },
);

test("LaTeX sets a formula as mathematics", () => {
  expect(trace("ellipse 0 0 8 6", { format: "latex" })).toContain(
    "$p_0 = r_y^2 - r_x^2r_y + r_x^2/4 = ",
  );
});
