import { Bench } from "tinybench";

/** The median milliseconds of `work`, over at least five runs after a warm-up. */
export function medianMs(work: () => unknown): number {
  const bench = new Bench({
    time: 500,
    iterations: 5,
    warmupTime: 200,
    warmupIterations: 1,
    throws: true,
  });
  bench.add("work", () => void work(), { async: false });
  const [{ result }] = bench.runSync();
  if (result.state !== "completed") throw new Error(`the measurement ended as ${result.state}`);
  return result.latency.p50;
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
