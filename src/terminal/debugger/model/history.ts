import type { Counters, Snapshot } from "../../../display-file/machine/machine.ts";
import type { WriteQueue } from "../../../display-file/machine/write-queue.ts";
import type { LogRows } from "./write-log.ts";

export interface Checkpoint {
  readonly machine: Snapshot;
  readonly log: LogRows;
  /** Roughly the milliseconds that it takes to get here from the start. */
  readonly cost: number;
}

const MAX_BYTES = 128 * 2 ** 20;
const MAX_CHECKPOINTS = 128;

/**
 * Snapshots to step back to, within a fixed amount of memory. They are kept close together near
 * the present and ever further apart away from it, so that a short way back is a short replay.
 */
export class History {
  private checkpoints: Checkpoint[] = [];

  /** The last checkpoint whose counters pass a test, which earlier ones pass too. */
  latest(passes: (counters: Readonly<Counters>) => boolean): Checkpoint | undefined {
    return this.checkpoints.findLast(({ machine }) => passes(machine.counters));
  }

  add(checkpoint: Checkpoint): void {
    const { events, time } = checkpoint.machine.counters;
    // Those ahead are dropped: running on makes them again.
    this.checkpoints = this.checkpoints.filter(
      ({ machine: { counters } }) => counters.events <= events && counters.time <= time,
    );
    this.checkpoints.push(checkpoint);
    while (this.checkpoints.length > MAX_CHECKPOINTS || this.bytes() > MAX_BYTES) this.thin();
  }

  bytes(): number {
    const arrays = new Set<ArrayBufferView | undefined>();
    const queues = new Set<WriteQueue>();
    for (const { machine, log } of this.checkpoints) {
      for (const array of [machine.scanOut.dots, ...machine.buffers, ...log]) arrays.add(array);
      queues.add(machine.progress.queue);
    }
    let total = 0;
    for (const array of arrays) total += array?.byteLength ?? 0;
    for (const queue of queues) total += estimatedBytes(queue);
    return total;
  }

  /** Drops the checkpoint that leaves the smallest gap for its distance from the present. */
  private thin(): void {
    const costs = this.checkpoints.map(({ cost }) => cost);
    const now = costs[costs.length - 1];
    const losses = costs
      .slice(0, -1)
      .map((cost, i) => (costs[i + 1] - (costs[i - 1] ?? 0)) / (now - cost + 1));
    this.checkpoints.splice(losses.indexOf(Math.min(...losses)), 1);
  }
}

/** On the high side. A step is an object, and some hold a list as long as what they write. */
function estimatedBytes({ runs, writes, steps }: WriteQueue): number {
  return 32 * runs + (steps.length === 0 ? 0 : 128 * steps.length + 16 * writes);
}
