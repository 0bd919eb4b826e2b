import type { Counters, Snapshot } from "../../../machine/machine.ts";
import type { WriteQueue } from "../../../machine/write-queue.ts";
import type { LogRows } from "./write-log.ts";

export interface Checkpoint {
  readonly machine: Snapshot;
  readonly log: LogRows;
  /** Roughly the milliseconds that it takes to get here from the start. */
  readonly cost: number;
}

const MAX_BYTES = 128 * 2 ** 20;
const MAX_CHECKPOINTS = 128;
/** Roughly the bytes that a typed array takes besides its contents. */
const ARRAY_OVERHEAD = 200;

/**
 * Snapshots to step back to, within a fixed amount of memory. They are kept close together near
 * the present and ever further apart away from it, so that a short way back is a short replay.
 */
export class History {
  /** What the checkpoints hold, counting once what they share. */
  bytes = 0;
  private readonly checkpoints: Checkpoint[] = [];
  private readonly holders = new Map<object, number>();

  /** The last checkpoint whose counters pass a test, which earlier ones pass too. */
  latest(passes: (counters: Readonly<Counters>) => boolean): Checkpoint | undefined {
    return this.checkpoints.findLast(({ machine }) => passes(machine.counters));
  }

  add(checkpoint: Checkpoint): void {
    const { events, time } = checkpoint.machine.counters;
    // Those ahead are dropped: running on makes them again.
    const kept = this.checkpoints.findLastIndex(
      ({ machine: { counters } }) => counters.events <= events && counters.time <= time,
    );
    for (const ahead of this.checkpoints.splice(kept + 1)) this.count(ahead, -1);
    this.checkpoints.push(checkpoint);
    this.count(checkpoint, 1);
    while (this.checkpoints.length > MAX_CHECKPOINTS || this.bytes > MAX_BYTES) this.thin();
  }

  private count({ machine, log }: Checkpoint, change: 1 | -1): void {
    const hold = (part: object, bytes: number): void => {
      const before = this.holders.get(part) ?? 0;
      if (before + change === 0) this.holders.delete(part);
      else this.holders.set(part, before + change);
      if (before === 0 || before + change === 0) this.bytes += change * bytes;
    };
    for (const array of [machine.scanOut.dots, ...machine.buffers, ...log]) {
      if (array) hold(array, array.byteLength + ARRAY_OVERHEAD);
    }
    hold(machine.progress.queue, estimatedBytes(machine.progress.queue));
  }

  /** Drops the checkpoint that leaves the smallest gap for its distance from the present. */
  private thin(): void {
    const costs = this.checkpoints.map(({ cost }) => cost);
    const now = costs[costs.length - 1];
    const losses = costs
      .slice(0, -1)
      .map((cost, i) => (costs[i + 1] - (costs[i - 1] ?? 0)) / (now - cost + 1));
    const [dropped] = this.checkpoints.splice(losses.indexOf(Math.min(...losses)), 1);
    this.count(dropped, -1);
  }
}

/** On the high side. A step is an object, and some hold a list as long as what they write. */
function estimatedBytes({ runs, writes, steps }: WriteQueue): number {
  return 32 * runs + (steps.length === 0 ? 0 : 128 * steps.length + 16 * writes);
}
