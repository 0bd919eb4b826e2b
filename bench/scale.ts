/** Start-up, long programs and huge shapes. The first two run the compiled command. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { assemble } from "../src/display-file/assembler/assemble.ts";
import { Machine } from "../src/machine/machine.ts";
import { check, type Figure, median, race, timed } from "./measure.ts";
import { seededRandom } from "./shapes.ts";

export const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** With an empty environment, since settings such as extra certificates slow even a bare node. */
export function node(...args: string[]): { ms: number; stdout: string; stderr: string } {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    env: {},
  });
  check(status === 0, `node ${args.join(" ")} succeeded`);
  return { ms: performance.now() - started, stdout, stderr };
}

export async function commandFigures(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), "rasterscope-bench-"));
  try {
    const launcher = resolve("bin/rasterscope.js");
    // The first start compiles the source.
    spawnSync(process.execPath, [launcher]);
    return [startUp(launcher), ...longPrograms(launcher, join(folder, "long.df"))];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function startUp(launcher: string): Figure {
  const pairs = Array.from({ length: 21 }, () => [
    node("-e", "0"),
    node(launcher, "run", "hexagon"),
  ]);
  check(pairs[0][1].stdout.includes("ff"), "the hexagon was drawn");
  const [bare, ours] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].ms)));
  const measured = `${(ours / bare).toFixed(2)} (${ours.toFixed(0)} ms)`;
  return { what: "run hexagon, over node -e 0", measured };
}

function longPrograms(launcher: string, file: string): Figure[] {
  const [quarter, million] = [250_000, 1_000_000].map((count) => {
    const random = seededRandom(3);
    writeFileSync(
      file,
      Array.from(
        { length: count },
        (_, i) => `${1 + (i % 2)} ${random(640)} ${random(480)}\n`,
      ).join(""),
    );
    return node("--import", REPORT_MEMORY, launcher, "run", file);
  });
  check(million.stdout.includes("ffffffff"), "the rows were drawn");
  return [
    {
      what: "1,000,000 rows, over 250,000",
      measured: `${(million.ms / quarter.ms).toFixed(2)} (${million.ms.toFixed(0)} ms)`,
    },
    {
      what: "peak memory of 1,000,000 rows",
      measured: `${(Number(million.stderr) / 1024).toFixed(0)} MB`,
    },
  ];
}

/** Each huge shape beside a small one with about the same pixels on the screen. */
const HUGE_AND_SMALL = [
  ["line", "line -30000 -20000 30000 20000", "line 0 0 639 426"],
  ["circle", "circle 320 -29700 30000", "circle 320 240 113"],
  ["ellipse", "ellipse 320 -19700 30000 20000", "ellipse 320 240 130 90"],
  ["disc", "style fill\ncircle 320 -29700 30000", "style fill\ncircle 320 240 240"],
  [
    "polygon",
    "style fill\npolygon -30000 -30000 30000 -30000 30000 30000",
    "style fill\npolygon 0 0 640 0 640 640",
  ],
];

export async function clippingFigures(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [name, ...shapes] of HUGE_AND_SMALL) {
    const [huge, small] = shapes.map((shape) => {
      const program = assemble(`screen 640x480\nrepeat 500\n${shape}\nend`);
      const machine = (): Machine => new Machine(program);
      const counted = machine();
      counted.settle();
      check(counted.counters.writes > 0, `the ${name} is in view`);
      return { draw: timed(() => machine().runToEnd()), pixels: counted.counters.writes };
    });
    const [hugeMs, smallMs] = await race(huge.draw, small.draw);
    figures.push({
      what: `huge ${name}, over a small one, a pixel`,
      measured: (hugeMs / huge.pixels / (smallMs / small.pixels)).toFixed(2),
    });
  }
  return figures;
}
