import { PassThrough } from "node:stream";
import { expect, onTestFinished, test, vi } from "vitest";
import { assemble } from "../../../src/display-file/assembler/assemble.ts";
import { openDebugger } from "../../../src/terminal/debugger/screen.ts";
import { HeadlessTerminal } from "../../support/terminal.ts";

const LINE = "screen 16x24\nline 10 15 15 18\n";
const UP = "\x1b[A";

/** The real screen on a headless terminal. `file.text` is what a reload reads. */
async function debug(source, { columns = 80, rows = 24, colorLevel = 2 } = {}) {
  const terminal = new HeadlessTerminal(columns, rows);
  const input = new PassThrough();
  const output = Object.assign(new PassThrough(), { columns, rows, isTTY: true });
  output.on("data", (data) => terminal.write(data));
  const file = { text: source };
  const load = () => assemble(file.text, { file: "test.df" });
  const closed = openDebugger(load(), { input, output, colorLevel, reload: async () => load() });
  onTestFinished(() => {
    input.end();
    return closed;
  });

  const press = (keys, expected) => {
    input.write(keys);
    return vi.waitFor(() => expect(terminal.text()).toMatch(expected), {
      timeout: 4000,
      interval: 10,
    });
  };
  const resize = (newColumns, newRows) => {
    terminal.xterm.resize(newColumns, newRows);
    Object.assign(output, { columns: newColumns, rows: newRows }).emit("resize");
  };
  await press("", "frame 0 line 0 dot 0");
  return { terminal, press, resize, file, closed };
}

test("it opens paused, with the beam and the main keys in view", async () => {
  const { terminal } = await debug(LINE);
  for (const text of [
    "paused",
    "●",
    "written, not yet scanned",
    "n instruction",
    "space run",
    "? help",
    "q quit",
  ]) {
    expect(terminal.text()).toContain(text);
  }
});

test("small letters step and capitals step back, even after the program's end", async () => {
  const { press } = await debug("screen 640x480\n");
  await press("ddlf", "frame 1 line 1 dot 2 ");
  await press("FL", "frame 0 line 0 dot 2 ");
  await press("DDD", "This is the start");
});

test("the algorithm's table grows a row for each pixel write", async () => {
  const { terminal, press } = await debug(LINE);
  await press("ppp", "Line 2 set pixel (12, 16) to 15 (write 3 of 6)");
  expect(terminal.text()).toMatch(/0 +1 +diagonal +11 +16.*\n.*1 +-3 +straight +12 +16/);
  await press("P", "Went back one pixel write");
  expect(terminal.text()).not.toContain("straight");
});

test("a wide table shows one step at a time, until it is enlarged", async () => {
  const { press } = await debug("style fill\npolygon 2 3 7 1 13 5 13 11 7 7 2 9");
  await press("ppppp", /crossings 2, 10[\s\S]*m shows the whole table/);
  await press("m", /4\.5, 8\.5 +5\.\.8.*\n.*2, 10 +2\.\.9/);
});

test("text shows the glyph that is being generated", async () => {
  const { press } = await debug('text 1 1 "T"');
  await press("nppp", /"T", bitmap +3 of 11 pixels.*\n.*11111 +██████░░░░/);
});

test("a written pixel is marked until the beam has scanned it", async () => {
  const { terminal, press } = await debug("screen 16x16\npoint 3 3\n", { colorLevel: 0 });
  const tube = () =>
    terminal
      .lines()
      .slice(1, 19)
      .map((line) => line.slice(0, 45))
      .join("\n");
  await press("n", "wrote 1 pixel");
  expect(tube()).toContain("**");
  await press("f", "frame 1");
  expect(tube()).toContain("██");
  expect(tube()).not.toContain("*");
});

test("a click shows a pixel's whole way, and g goes back to its write", async () => {
  const { terminal, press } = await debug("screen 16x16\ncolor 5\nline 0 3 0 3\n");
  await press("f", "frame 1");
  const row = terminal.lines().findIndex((line) => line.slice(0, 45).includes("█"));
  const column = terminal.lines()[row].indexOf("█");
  await press(
    `\x1b[<0;${column + 1};${row + 1}M\x1b[<0;${column + 1};${row + 1}m`,
    "(0, 3) under the cursor",
  );
  for (const text of [/bits +0 1 0 1/, /entry 5 +#aa00aa/, /RGB +170 0 170/, /by line 3/])
    expect(terminal.text()).toMatch(text);
  await press("g", /Line 3 set pixel \(0, 3\) to 5.*\n frame 0 line 0 dot 0/);
});

test("space runs until a breakpoint", async () => {
  const { press } = await debug("screen 16x16\npoint 1 1\npoint 2 2\n");
  await press("jb+++++++ ", "Stopped at the breakpoint before line 3");
  await press(`${UP}x `, /about to read \(1, 1\).*\n frame 0 line 14 dot 1 /);
});

test("the panes take turns in a small window, and all show in a large one", async () => {
  const { terminal, press, resize } = await debug(LINE);
  await press("\t", "plane 3");
  await press("4", /write +replace +mask +1111/);
  await press("5", "hsync");
  resize(160, 48);
  await press("", /Bit planes.*Pixel.*Registers.*Signals/);
  expect(terminal.text()).toContain("line to (15, 18)");
  resize(40, 10);
  await press("", "too small");
});

test("z zooms down to single pixels", async () => {
  const { press } = await debug("screen 640x480\n");
  await press("zzzz", "scale 1:1");
});

test("a faulty reload is reported within the screen, and a good one starts again", async () => {
  const { press, file } = await debug(LINE);
  file.text = "lnie 1 2";
  await press("dr", /test.df:1:1: .*did you mean "line"/);
  file.text = "# mended\npoint 1 1";
  await press("r", /mended[\s\S]*frame 0 line 0 dot 0/);
});

test("braces and escape codes in a program show as text", async () => {
  const { terminal } = await debug("point 1 1 # {red-fg}{|}\x1b[2J\n# 漢字 end\n");
  expect(terminal.text()).toContain("{red-fg}{|}␛[2J");
  expect(terminal.text()).toMatch(/漢字 end +│/);
});

test("with no colour, no cell has any", async () => {
  const { terminal, press } = await debug("clear red", { colorLevel: 0 });
  await press("f", "frame 1");
  const cells = Array.from({ length: 80 * 24 }, (_, i) =>
    terminal.cell(i % 80, Math.floor(i / 80)),
  );
  expect(cells.filter((cell) => !cell.isFgDefault() || !cell.isBgDefault())).toEqual([]);
});

test("? shows the help, and q gives the terminal back", async () => {
  const { terminal, press, closed } = await debug(LINE);
  await press("?", "step back by the same");
  await press("q", /^\s*$/);
  await closed;
  expect(terminal.xterm.buffer.active.type).toBe("normal");
  expect(terminal.xterm.modes.mouseTrackingMode).toBe("none");
});
