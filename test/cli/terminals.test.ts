import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { LAUNCHER, plainEnvironment, scratchFolder } from "../support/cli.ts";
import { HeadlessTerminal } from "../support/terminal.ts";

const FAKE_TTY = new URL("../support/fake-tty.mjs", import.meta.url).href;
const ESC = "\x1b";
const LAST_QUESTION = `${ESC}[c`;
const KITTY = `${ESC}_Gi=31;OK${ESC}\\${ESC}[6;16;8t${ESC}[?62c`;

/** Runs the command on a made-up terminal, whose answers the test types. */
function onTerminal(args, { env = {}, cwd = undefined } = {}) {
  const child = spawn(process.execPath, ["--import", FAKE_TTY, LAUNCHER, ...args.split(" ")], {
    cwd,
    env: plainEnvironment({ TERM: "xterm-256color", TMUX: "", STY: "", ...env }),
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (data) => {
      output += data;
    });
  }
  onTestFinished(() => child.kill());
  return {
    child,
    ended: once(child, "close").then(([status]) => ({ status, output })),
    output: () => output,
    until: (text) =>
      vi.waitFor(() => expect(output).toContain(text), { timeout: 30_000, interval: 5 }),
  };
}

test.each([
  ["by itself", "", 0],
  ["by Ctrl-C", "\x03", 130],
])("ending %s, it first reads an answer that is late", async (_, typed, status) => {
  const { child, until, ended } = onTerminal("run hexagon");
  await until("16x16");
  child.stdin.write(typed);
  await setTimeout(300);
  expect(child.exitCode).toBe(null);
  child.stdin.write(KITTY);
  expect(await ended).toEqual({ status, output: expect.stringContaining("█") });
});

test("a terminal that never answers gets half blocks, and its prompt back", async () => {
  expect(await onTerminal("run hexagon").ended).toEqual({
    status: 0,
    output: expect.stringContaining("█"),
  });
});

test("tmux is not asked, whatever its TERM", async () => {
  const { output } = await onTerminal("run hexagon", { env: { TMUX: "/tmp/tmux,1,0" } }).ended;
  expect(output).toContain("█");
  expect(output).not.toContain(`${ESC}_G`);
});

test("a dumb terminal gets no escape code, even while a file is being written", async () => {
  const options = { cwd: scratchFolder(), env: { TERM: "dumb", FORCE_COLOR: "" } };
  for (const args of [
    "examples",
    "run hexagon --format half",
    "run hexagon --frames 9000 -o a.gif",
  ]) {
    const { status, output } = await onTerminal(args, options).ended;
    expect([status, output.includes(ESC)]).toEqual([0, false]);
  }
});

test("after a faulty save, --watch clears in the way that removes kitty's pictures", async () => {
  const cwd = scratchFolder({ "a.df": "point 1 1" });
  const { child, until, output } = onTerminal("run a.df --watch", { cwd });
  await until(LAST_QUESTION);
  child.stdin.write(KITTY);
  await until("Watching");
  const before = output().length;
  writeFileSync(join(cwd, "a.df"), "point 2");
  await until("a.df:1:");
  expect(output().slice(before)).toContain(`${ESC}[2Ja.df:1:`);
});

test("a 640x480 screen in 80x24 shows its drawn area, and says so", async () => {
  const cwd = scratchFolder({ "a.df": "screen 640x480\nrect 300 200 375 239" });
  const { output } = await onTerminal("a.df --format half", { cwd }).ended;
  const terminal = new HeadlessTerminal(80, 24);
  await terminal.write(output);
  expect(terminal.lines()[1]).toBe(`  █${"▀".repeat(74)}█`);
  expect(terminal.lines()[22]).toBe("640x480, 4 planes, drawn area 80x44, scale 1:1");
});
