import { expect, test } from "vitest";
import * as library from "../../src/index.ts";

const {
  assemble,
  drawCircle,
  drawEllipse,
  drawLine,
  fillPolygon,
  InputError,
  Machine,
  run,
  compile,
  trace,
} = library;

function plotted(draw, ...args) {
  const points = [];
  draw({ plot: (x, y) => points.push([x, y]) }, ...args);
  return points;
}

test("these are the names that every later release must keep", () => {
  expect(Object.keys(library).sort()).toEqual([
    "InputError",
    "Machine",
    "assemble",
    "compile",
    "drawCircle",
    "drawEllipse",
    "drawLine",
    "fillPolygon",
    "run",
    "trace",
  ]);
});

test("a program is assembled, run and read in its own axes", () => {
  const program = assemble("origin center\ncolor red\npoint -1 1", { screen: "3x3" });
  const machine = run(program);
  expect([program.width, program.height, program.planes, program.warnings]).toEqual([3, 3, 4, []]);
  expect([machine.pixel(-1, 1), machine.pixel(0, 0), machine.pixel(99, 0), machine.ended]).toEqual([
    4,
    0,
    0,
    true,
  ]);
  expect([...machine.screen().subarray(0, 8)]).toEqual([170, 0, 0, 255, 0, 0, 0, 255]);
  expect(run(assemble(program.listing())).screen()).toEqual(machine.screen());
});

test("the machine steps by writes, instructions and the beam", () => {
  const machine = new Machine(assemble("screen 640x480\nline 0 0 9 0"));
  machine.step("write", 3);
  expect([machine.pixel(2, 0), machine.pixel(3, 0), machine.time]).toEqual([15, 0, 2]);
  machine.step("instruction");
  expect([machine.ended, machine.time]).toEqual([true, 10]);
  for (const unit of ["dot", "line", "frame"]) machine.step(unit);
  expect(machine.beam).toEqual({ frame: 1, line: 1, dot: 11, blank: false });
});

test("a faulty program throws an InputError that says where", () => {
  expect(() => assemble("\ncircle 1 1 -2", { file: "a.df" })).toThrow(
    expect.objectContaining({
      constructor: InputError,
      problems: [expect.objectContaining({ file: "a.df", line: 2, column: 12 })],
    }),
  );
});

test("the algorithms draw on a surface of one's own", () => {
  expect(plotted(drawLine, 5, 4, 12, 7, { algorithm: "dda" }).map(([, y]) => y)).toEqual([
    4, 4, 5, 5, 6, 6, 7, 7,
  ]);
  expect(plotted(drawCircle, 0, 0, 1)).toHaveLength(4);
  expect(plotted(drawEllipse, 0, 0, 5, 0)).toHaveLength(11);
  expect(
    plotted(fillPolygon, [
      [2, 3],
      [7, 1],
      [13, 5],
      [13, 11],
      [7, 7],
      [2, 9],
    ]),
  ).toHaveLength(66);
  expect(plotted(fillPolygon, [])).toEqual([]);
});

test.each([
  [() => plotted(drawLine, 0, 0, Number.NaN, 0), /must be numbers/],
  [() => plotted(drawCircle, 0, 0, -1), /negative/],
  [() => plotted(drawLine, 0, 0, 1, 1, { algorithm: "wu" }), /one of bresenham/],
  [() => plotted(fillPolygon, [], { algorithm: "edge", rule: "nonzero" }), /cannot do the nonzero/],
  [() => assemble("", { planes: 9 }), /1 to 8/],
  [() => run(assemble("")).step("week"), /one of instruction/],
  [() => plotted(drawLine, 0, 0, 1, 1, "dda"), /in an object/],
  [() => run(assemble("")).step("frame", 2 ** 52), /further than/],
  [() => run({}), /assemble/],
])("a bad argument is named: %#", (call, message) => {
  expect(call).toThrow(message);
});

test("each machine of a C program has its own console, warnings and fault", async () => {
  const text =
    'main() { int a[2], n; scanf("%d", &n); a[n] = 1; putpixel(n, 1, getch()); printf("hi"); n /= a[0]; }';
  const program = await compile(text, { input: "5", keys: "A" });
  for (const machine of [run(program), run(program)]) {
    expect([machine.console, machine.pixel(5, 1), machine.warnings.length]).toEqual([
      "hi",
      65 & 15,
      1,
    ]);
    expect(machine.fault.message).toMatch(/zero/);
  }
  expect(run(assemble(program.listing())).screen().join()).toBe(run(program).screen().join());
  await expect(compile("main() { x }")).rejects.toThrow(InputError);
});

test("a trace is formatted and marks an answer", () => {
  const line = trace("bresenham", [0, 0, 2, 1]);
  expect(JSON.parse(line.format("json")).pixels.join(" ")).toBe("0,0 1,1 2,1");
  expect([line.check("0 0\n1 1\n2 1").right, line.check("0 0\n1 2\n2 1").right]).toEqual([
    true,
    false,
  ]);
  expect(() => trace("bresenham", [0, 0])).toThrow(RangeError);
  expect(() => line.format("pdf")).toThrow(RangeError);
});
