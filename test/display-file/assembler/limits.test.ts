import { describe, expect, it } from "vitest";
import { assembled, faultOf, faultsOf, rowsOf } from "../support.ts";

const times = (count, line) => Array(count).fill(line);

describe("positions and radii", () => {
  it("may reach ±32,767", () => {
    expect(rowsOf(["screen 8x8", "line -32767.5 0 32767.4 0", "circle 0 0 32767"])).toHaveLength(4);
  });

  it.each([
    "point 32767.5 0",
    "point 0 -32768",
    "circle 0 0 32768",
    "scale 100\nellipse 0 0 1 400",
    "translate 32000 0\nmove 800 0",
    "repeat 40000\nrmove 1 0\nend",
    "scale 1e300\nscale 1e300\npoint 0 0",
    'textsize 9000\ntext 0 0 "AA"',
  ])("may not pass it in %j", (program) => expect(faultOf(program)).toMatch(/limit of ±32,767/));
});

describe("nesting", () => {
  const repeats = (depth) => [...times(depth, "repeat 1"), ...times(depth, "end")];
  const calls = (depth) => [
    "call s1",
    ...times(depth, 0).flatMap((_, i) => [
      `segment s${i + 1}`,
      i + 1 < depth ? `call s${i + 2}` : "",
      "end",
    ]),
  ];
  const pushes = (depth) => times(depth, "push");

  it.each([repeats, calls, pushes])("may be 64 deep and no more: %#", (program) => {
    expect(assembled(program(64)).notes).toEqual([]);
    expect(faultOf(program(65))).toMatch(/nested more than 64 deep/);
  });

  it("counts repeats and calls together", () => {
    const program = [
      "segment a",
      ...repeats(40),
      "end",
      "call a",
      ...repeats(24).toSpliced(24, 0, "call a"),
    ];
    expect(faultOf(program)).toMatch(/nested more than 64 deep/);
  });

  it.each([
    ["segment a\ncall a\nend", 2],
    ["call a\nsegment a\ncall b\nend\nsegment b\ncall a\nend", 6],
  ])("may not be endless in %j", (program, line) => {
    expect(faultOf(program)).toMatch(new RegExp(`^${line}:1: segment "a" calls itself`));
  });
});

describe("work", () => {
  it("is limited to 10 million executed rows, repeat and end among them", () => {
    expect(rowsOf(["repeat 9999999", "end"])).toHaveLength(2);
    expect(faultOf(["repeat 10000000", "end"])).toMatch(/10,000,000 executed rows.*--max-steps/);
    expect(faultOf([...times(60, "repeat 1e300"), ...times(60, "end")])).toMatch(/executed rows/);
  });

  it("counts a segment's rows at each call", () => {
    const program = ["segment a", "circle 1 1 1", "end", "call a", "call a"];
    expect(rowsOf(program, { maxSteps: 9 })).toHaveLength(6);
    expect(faultOf(program, { maxSteps: 8 })).toMatch(/^5:1: .* 8 executed rows/);
  });

  it.each(["clear", "flood 0 0", "boundary 0 0 1", "rect 0 0 999 999"])(
    "is limited to 10^10 writes, where %j is a screen",
    (statement) => {
      const program = (count) => [
        "screen 1000x1000",
        "style fill",
        `repeat ${count}`,
        statement,
        "end",
      ];
      expect(assembled(program(10_000)).notes).toEqual([]);
      expect(faultOf(program(10_001))).toMatch(/^4:1: .*10,000,000,000 estimated pixel writes/);
      expect(assembled(program(20_000), { maxSteps: 2e7 }).notes).toEqual([]);
    },
  );

  it("counts a clear on the screen that is chosen", () => {
    expect(assembled(["repeat 1000000", "clear", "end"]).setup.mode.name).toBe("16x16");
    expect(faultOf(["point 1900 0", "repeat 5000", "clear", "end"])).toMatch(/pixel writes/);
  });

  it("is followed to the end of a loop whose passes differ", () => {
    expect(assembled(["repeat 300", "rline 1 0", "end"]).setup.mode.name).toBe("320x200");
    expect(faultOf(["repeat 200", "push", "end"])).toMatch(/^2:1: pushes are nested/);
  });

  it.each(["delay 1e15", "wait vsync 1e15", "speed 1e-300", "repeat 1000\ndelay 1e9\nend"])(
    "may not outlast the clock in %j",
    (program) => expect(faultOf(program)).toMatch(/days that the dot clock can count/),
  );
});

describe("a long line", () => {
  it("may hold a polygon of 200,000 points", () => {
    const { rows } = assembled(["screen 8x8", `polygon ${"1 2 3 4 ".repeat(100_000)}`]);
    expect(rows.length).toBe(200_001);
  });

  it("may not hold a string of over 2 million characters", () => {
    expect(faultOf(`text 0 0 "${"a".repeat(2_000_001)}"`)).toMatch(/limit of 2,000,000 characters/);
  });

  it.each([...'a1 -(,.#/\\"e', "( ", ", ", "1,", "1.", '""', "op ", "\u0301"])(
    "of %j gets a short answer",
    (unit) => {
      const run = unit.repeat(200_000);
      const faults = faultsOf([`${run}x`, `circle ${run}x`, `1 ${run}x`]);
      expect(faults.join("").length).toBeLessThan(1000);
    },
  );
});
