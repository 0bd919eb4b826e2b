import { expect, test } from "vitest";
import { describeExample, findExample } from "../../src/library/examples.ts";

test.each([
  ["a.df", "# Lines: one: two\nline 1 1", "a"],
  ["a.c", "// Lines: one: two\r\nint x;", "a.c"],
  ["a.cpp", "/* Lines: one: two */\nint x;", "a.cpp"],
])("%s is described by its first line", (file, text, name) => {
  expect(describeExample(file, text)).toEqual({ name, topic: "Lines", summary: "one: two" });
});

test("a name needs its extension only to tell two programs apart", () => {
  const find = (name) => findExample(name, ["dda.c", "dda.df", "game.cpp"]);
  expect(["dda", "DDA.C", "game", "game.df"].map(find)).toEqual([
    "dda.df",
    "dda.c",
    "game.cpp",
    undefined,
  ]);
});
