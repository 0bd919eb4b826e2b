import type { Machine } from "../../../display-file/machine/machine.ts";
import type { Run } from "../../../display-file/machine/write-queue.ts";

export interface LastWrite {
  /** Which write of the run it was, from 1. */
  readonly number: number;
  readonly time: number;
  /** The row of the display file that made it. */
  readonly row: number;
}

/** For each row of each buffer, the three numbers of each pixel's last write. */
export type LogRows = readonly (Float64Array | undefined)[];

const FIELDS = 3;

/** Who wrote each pixel last, and when. Snapshots share its rows until one is written again. */
export class WriteLog {
  private rows: (Float64Array | undefined)[] = [];
  private readonly unshared = new Set<number>();

  /** Call just after a run of writes has landed. */
  record(machine: Machine, { x, row, length }: Run): void {
    const { board, counters, mode } = machine;
    const index = board.buffers.indexOf(board.drawnBuffer) * mode.height + row;
    if (!this.unshared.has(index)) {
      this.rows[index] = this.rows[index]?.slice() ?? new Float64Array(FIELDS * mode.width);
      this.unshared.add(index);
    }
    const log = this.rows[index] as Float64Array;
    for (let back = 0; back < length; back++) {
      const at = FIELDS * (x + length - 1 - back);
      log[at] = counters.writes - back;
      log[at + 1] = board.clock.landed(back);
      log[at + 2] = board.processor.row;
    }
  }

  /** Of a pixel in the shown buffer. */
  lastWrite({ board, mode }: Machine, x: number, row: number): LastWrite | undefined {
    const log = this.rows[board.shown * mode.height + row];
    const at = FIELDS * x;
    return log?.[at] ? { number: log[at], time: log[at + 1], row: log[at + 2] } : undefined;
  }

  save(): LogRows {
    this.unshared.clear();
    return [...this.rows];
  }

  restore(rows: LogRows): void {
    this.unshared.clear();
    this.rows = [...rows];
  }
}
