/** The C compiler and its CPU. The first two figures run the command, start-up included. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { compileProgram } from "../src/host/program.ts";
import { check, type Figure, median } from "./measure.ts";
import { node, REPORT_MEMORY } from "./scale.ts";

/** Its two loops make 40 million passes. */
const SIEVE = `#include <stdio.h>
#define LIMIT 12000000
char crossed[LIMIT];
int main() {
  int primes = 0;
  for (int i = 2; i < LIMIT; i++) {
    if (crossed[i]) continue;
    primes++;
    if (i > 3464) continue;
    for (int j = i * i; j < LIMIT; j += i) crossed[j] = 1;
  }
  printf("%d primes\\n", primes);
}`;

const FILL = `int filled;
void fill(int x, int y) {
  if (x < 0 || x > 639 || y < 0 || y > 479 || getpixel(x, y) != 0) return;
  putpixel(x, y, 4);
  filled++;
  fill(x + 1, y);
  fill(x - 1, y);
  fill(x, y + 1);
  fill(x, y - 1);
}
int main() { fill(0, 0); printf("%d pixels\\n", filled); }`;

const ROUNDS = 5;

export function cFigures(): Figure[] {
  const folder = mkdtempSync(join(tmpdir(), "rasterscope-bench-"));
  const saved = (name: string, text: string): string => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const run = (file: string): ReturnType<typeof node> =>
    node(
      "--import",
      REPORT_MEMORY,
      resolve("bin/rasterscope.js"),
      "run",
      file,
      "-o",
      `${file}.ppm`,
    );
  try {
    return [...sieve(saved("sieve.c", SIEVE), run), fill(saved("fill.c", FILL), run), compiling()];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

type Runner = (file: string) => ReturnType<typeof node>;

/** Nothing, where there is no gcc. */
function sieve(file: string, run: Runner): Figure[] {
  if (spawnSync("gcc", ["-O0", file, "-o", `${file}.out`]).status !== 0) return [];
  const rounds = Array.from({ length: ROUNDS }, () => {
    const started = performance.now();
    const theirs = String(spawnSync(`${file}.out`).stdout);
    const gccMs = performance.now() - started;
    const ours = run(file);
    check(
      theirs.includes("primes") && ours.stderr.startsWith(theirs),
      "both found the same primes",
    );
    return [ours.ms, gccMs];
  });
  const [ours, gcc] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  return [
    {
      what: "a prime sieve, over gcc -O0",
      measured: `${(ours / gcc).toFixed(1)} (${ours.toFixed(0)} ms)`,
    },
  ];
}

function fill(file: string, run: Runner): Figure {
  const rounds = Array.from({ length: ROUNDS }, () => run(file));
  const [printed, kilobytes] = rounds[0].stderr.split("\n");
  check(printed === `${640 * 480} pixels`, "the whole screen was filled");
  const ms = median(rounds.map((round) => round.ms));
  return {
    what: "a recursive fill of 640x480",
    measured: `${ms.toFixed(0)} ms, ${(Number(kilobytes) / 1024).toFixed(0)} MB`,
  };
}

function compiling(): Figure {
  const text = readFileSync("programs/village.c", "utf8");
  const times = Array.from({ length: 21 }, () => {
    const started = performance.now();
    compileProgram(text);
    return performance.now() - started;
  });
  return {
    what: `compiling ${text.split("\n").length} lines, once loaded`,
    measured: `${median(times).toFixed(1)} ms`,
  };
}
