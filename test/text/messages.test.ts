import { describe, expect, it } from "vitest";
import { counted, grouped, oneOf, printable, quote } from "../../src/text/printable.ts";
import { formatProblem } from "../../src/text/problem.ts";
import { didYouMean } from "../../src/text/suggest.ts";

describe("formatProblem", () => {
  it("gives the place, the line and a caret", () => {
    const problem = { file: "a.df", line: 3, column: 6, message: "no", source: "move\tx 1" };
    expect(formatProblem(problem)).toBe("a.df:3:6: no\n  move x 1\n       ^");
  });

  it("shows the part of a long line that the caret is in", () => {
    const source = `${"1 ".repeat(500)}x${" 2".repeat(500)}`;
    const [, shown, caret] = formatProblem({ column: 1001, message: "no", source }).split("\n");
    expect(shown).toMatch(/^ {2}\.{3}.*\.{3}$/);
    expect(shown[caret.indexOf("^")]).toBe("x");
  });
});

describe("words", () => {
  it("show controls and reordering marks as something visible", () => {
    expect(printable("a\x1b[2J\n\x9b\u202eé")).toBe("a␛[2J␊\ufffd\ufffdé");
    expect(quote("x".repeat(99))).toBe(`"${"x".repeat(37)}..."`);
  });

  it("count and list", () => {
    expect([counted(1, "row"), counted(2000, "row")]).toEqual(["1 row", "2,000 rows"]);
    expect([grouped(-327), grouped(-1234567)]).toEqual(["-327", "-1,234,567"]);
    expect([oneOf(["a"]), oneOf(["a", "b", "c"])]).toEqual(["a", "a, b or c"]);
  });

  it.each([
    ["CIRCEL", '; did you mean "circle"?'],
    ["lien", '; did you mean "line"?'],
    ["lamp", "; try again"],
  ])("suggest a word for %s only if it is near", (word, advice) => {
    expect(didYouMean(word, ["line", "circle"], "try again")).toBe(advice);
  });
});
