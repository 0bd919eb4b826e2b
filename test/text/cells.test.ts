import { describe, expect, it } from "vitest";
import { checkOperands, splitCells } from "../../src/text/cells.ts";

const texts = (line, rule = undefined) => splitCells(line, rule).map(({ text }) => text);

describe("splitCells", () => {
  it.each([
    "2 3 4",
    "2,3,4",
    "2;\t3; 4;;",
    "| 2 | 3 | 4 |",
    "2 (3, 4)",
    "2\u00a03\u200b 4",
    '"2","3",“4”',
  ])("splits %j", (line) => expect(texts(line)).toEqual(["2", "3", "4"]));

  it("gives each cell its column and the separators around it", () => {
    expect(splitCells('  a, "b c";')).toEqual([
      { text: "a", column: 3, quoted: false, before: "  ", after: ", " },
      { text: "b c", column: 6, quoted: true, before: ", ", after: ";" },
    ]);
  });

  it("stops at a comment, but not inside a string or at one slash", () => {
    expect(texts("a/b c// d")).toEqual(["a/b", "c"]);
    expect(texts("a#b")).toEqual(["a"]);
    expect(texts('"# //" # "')).toEqual(["# //"]);
  });

  it("asks whether a # starts an operand, and keeps a spreadsheet's errors", () => {
    expect(texts("a #b #c", (before) => before.length === 1)).toEqual(["a", "#b"]);
    expect(texts("1,#DIV/0!,#N/A")).toEqual(["1", "#DIV/0!", "#N/A"]);
  });

  it("reads doubled, escaped and half-curled quotes", () => {
    expect(texts('"a""b" "c\\"d" ""')).toEqual(['a"b', 'c\\"d', ""]);
    expect(texts('"a” „b“ ‘c’')).toEqual(["a", "b", "c"]);
  });

  it("points at the start of an unclosed string", () => {
    expect(() => splitCells('ab "cd')).toThrow(/^4: this string is not closed/);
  });

  it("keeps a very long word in one piece", () => {
    expect(texts(`1${"0".repeat(100_000)}`)).toHaveLength(1);
  });
});

describe("checkOperands", () => {
  it.each([
    ["2,,5", /cell before this one is empty/],
    ["2,(3),5", /could mean 3 or -3/],
    ["2;1\u00a0200;5", /1 200 could be two numbers or 1200/],
  ])("refuses %j", (line, message) => {
    expect(() => checkOperands(splitCells(line))).toThrow(message);
  });
});
