import type { Machine } from "../../../machine/machine.ts";
import type { Run } from "../../../machine/write-queue.ts";

export interface LastWrite {
  /** Which write of the run it was, from 1. */
  readonly number: number;
  readonly time: number;
  /** The row of the display file that made it. */
  readonly row: number;
}

/** The log of each row of each buffer, packed. Snapshots share those that have not changed. */
export type LogRows = readonly (Float64Array | undefined)[];

/** A pixel's number, time and row. */
const FIELDS = 3;
/** A stretch's length, and for each field its first value and its step from pixel to pixel. */
const STRETCH = 1 + 2 * FIELDS;

/** Who wrote each pixel last, and when. */
export class WriteLog {
  private readonly width: number;
  /** Undefined for a row that is empty, or that has been written since it was packed. */
  private packed: (Float64Array | undefined)[] = [];
  /** The rows that are unpacked now. Their memory is kept in `storage` when they are not. */
  private readonly open = new Set<number>();
  private readonly storage: Float64Array[] = [];
  private readonly scratch: Float64Array;

  constructor(width: number) {
    this.width = width;
    this.scratch = new Float64Array(STRETCH * width);
  }

  /** Call just after a run of writes has landed. */
  record({ board, counters, mode }: Machine, { x, row, length }: Run): void {
    const index = board.buffers.indexOf(board.drawnBuffer) * mode.height + row;
    const log = this.openRow(index, length === this.width);
    this.packed[index] = undefined;
    const { clock, processor } = board;
    const firstNumber = counters.writes - length + 1;
    const firstTime = clock.landed(length - 1);
    // At the usual speed the writes land a dot apart, and the clock need not be asked for each.
    const dotApart = clock.landed(0) - firstTime === length - 1;
    for (let i = 0, at = FIELDS * x; i < length; i++, at += FIELDS) {
      log[at] = firstNumber + i;
      log[at + 1] = dotApart ? firstTime + i : clock.landed(length - 1 - i);
      log[at + 2] = processor.row;
    }
  }

  /** Of a pixel in the shown buffer. */
  lastWrite({ board, mode }: Machine, x: number, row: number): LastWrite | undefined {
    const [number, time, writer] = this.openRow(board.shown * mode.height + row).subarray(
      FIELDS * x,
    );
    return number === 0 ? undefined : { number, time, row: writer };
  }

  save(): LogRows {
    for (const index of this.open) this.packed[index] ??= this.pack(this.storage[index]);
    return [...this.packed];
  }

  restore(rows: LogRows): void {
    this.packed = [...rows];
    this.open.clear();
  }

  /** A row that is about to be written whole need not be unpacked. */
  private openRow(index: number, overwriting = false): Float64Array {
    this.storage[index] ??= new Float64Array(FIELDS * this.width);
    if (!overwriting && !this.open.has(index)) unpack(this.packed[index], this.storage[index]);
    this.open.add(index);
    return this.storage[index];
  }

  /** Along a span every field goes up in equal steps, so a span packs to one stretch. */
  private pack(log: Float64Array): Float64Array {
    const { scratch } = this;
    let size = 0;
    for (let start = 0; start < log.length; size += STRETCH) {
      const second = Math.min(start + FIELDS, log.length - FIELDS);
      let end = second + FIELDS;
      while (
        end < log.length &&
        log[end] - log[end - FIELDS] === log[end - FIELDS] - log[end - 2 * FIELDS]
      )
        end++;
      const length = Math.floor((end - start) / FIELDS);
      scratch[size] = length;
      for (let field = 0; field < FIELDS; field++) {
        scratch[size + 1 + field] = log[start + field];
        scratch[size + 1 + FIELDS + field] = log[second + field] - log[start + field];
      }
      start += FIELDS * length;
    }
    return scratch.slice(0, size);
  }
}

function unpack(packed: Float64Array | undefined, log: Float64Array): void {
  if (!packed) {
    log.fill(0);
    return;
  }
  for (let from = 0, at = 0; from < packed.length; from += STRETCH) {
    for (let pixel = 0; pixel < packed[from]; pixel++) {
      for (let field = 1; field <= FIELDS; field++) {
        log[at++] = packed[from + field] + pixel * packed[from + FIELDS + field];
      }
    }
  }
}
