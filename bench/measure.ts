import { Bench } from "tinybench";

const MS_FOR_EACH_SIDE = 1800;
const TURN_MS = 100;

/**
 * The fastest time of each piece of work, in milliseconds. They take turns, round after round, so
 * that a busy spell on the computer does not fall on one side alone.
 */
export function race(...works: (() => unknown)[]): number[] {
  const fastest = works.map(() => Infinity);
  const end = performance.now() + works.length * MS_FOR_EACH_SIDE;
  for (let round = 0; round < 2 || performance.now() < end; round++) {
    const bench = new Bench({ time: TURN_MS, iterations: 1, warmup: false, throws: true });
    for (const [i, work] of works.entries())
      bench.add(String(i), () => void work(), { async: false });
    bench.runSync().forEach(({ result }, i) => {
      if (result.state !== "completed") throw new Error(`a measurement ended as ${result.state}`);
      fastest[i] = Math.min(fastest[i], result.latency.min);
    });
  }
  return fastest;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function check(holds: boolean, claim: string): void {
  if (!holds) throw new Error(`the benchmark is void: it is not true that ${claim}`);
}

/** A measured figure beside the bound that it should keep. */
export interface Figure {
  readonly what: string;
  readonly measured: string;
  readonly target: string;
}
