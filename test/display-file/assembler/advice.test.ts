import { describe, expect, it } from "vitest";
import { faultOf, notesOf, rowsOf } from "../support.ts";

it.each([
  ["-65 3 6", /op -65 for the letter "A"; for that, write: text 3 6 "A"/],
  ["-122 3 6", /there is no op -122.*text 3 6 "z"/],
  ["-49 3.5 6", /op -49 for the character "1"/],
  ["sleep 10", /did you mean "delay"/],
  ["mask 0110", /for binary, write 0b0110/],
])("%j gets advice", (source, advice) => expect(faultOf(source)).toMatch(advice));

describe("the note on flicker", () => {
  const animation = (top, wait) =>
    notesOf([top, "repeat 500", "clear", "circle 8 8 4", wait, "end"]).join();

  it.each([
    ["", "wait vsync"],
    ["screen 640x480", "delay 40"],
  ])("comes once for %j with %j", (top, wait) => {
    expect(animation(top, wait).match(/flickers; put "buffers 2"/g)).toHaveLength(1);
  });

  it.each([
    ["buffers 2", "swap"],
    ["speed instant", "wait vsync"],
    ["screen 80x44", "delay 1000"],
  ])("does not come for %j with %j", (top, wait) => expect(animation(top, wait)).toBe(""));
});

describe("slow work is counted in the estimate", () => {
  it.each([
    ["screen 16x16", "ellipse 0 0 32000 31000", 3_000_000],
    ["screen 640x480\nuse seed stack", "flood 0 0", 32_000],
    ["screen 640x480\nwidth 1000", "line 0 0 600 400", 100_000],
    ["screen 16x16", "bezier 0 0 30000 0 0 30000", 100_000],
    ["screen 16x16\nuse clip liang-barsky\nrotate 17", "polygon -9 -9 20 17 5 30", 100_000],
    ["screen 16x16\nplanes 8\nuse line wu", "line -30000 -30000 30000 30001", 1_000_000],
    ["screen 16x16", "sweep 0 0 32000 0 360 1 2", 1_000_000],
  ])("under %j for %j", (top, statement, count) => {
    expect(faultOf([top, `repeat ${count}`, statement, "end"])).toMatch(/estimated pixel writes/);
    expect(rowsOf([top, "repeat 10", statement, "end"])).toContain("-73 10 0");
  });
});
