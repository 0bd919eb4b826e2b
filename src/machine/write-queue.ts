import type { Character } from "../display-file/processor/devices.ts";
import type { Ink, WritePort } from "../hardware/refresh-buffer.ts";
import type { Step } from "../primitives/algorithms.ts";

/** A run of writes along one row of the screen. */
export interface Run {
  readonly x: number;
  readonly row: number;
  readonly length: number;
  readonly ink: Ink;
}

/** A screen's side is at most 4,096, so a column, a row or a length fits in this many bits. */
const BITS = 13;
const LOW = (1 << BITS) - 1;

/**
 * Everything that one instruction writes, in order. The algorithms run to their end at once and
 * fill this; the machine then drains it on the clock. Once filled, it never changes.
 */
export class WriteQueue implements WritePort {
  runs = 0;
  writes = 0;
  readonly steps: Step[] = [];
  /** For each step, how many writes came before it. */
  readonly writesBefore: number[] = [];
  character: Character | undefined;
  private readonly inks: Ink[] = [];
  /** Two numbers a run: its row and column, and its ink and length. */
  private packed = new Int32Array(16);

  setInk(ink: Ink): void {
    this.inks.push(ink);
  }

  span(from: number, to: number, row: number): void {
    if (2 * this.runs === this.packed.length) {
      const larger = new Int32Array(4 * this.packed.length);
      larger.set(this.packed);
      this.packed = larger;
    }
    this.packed[2 * this.runs] = (row << BITS) | from;
    this.packed[2 * this.runs + 1] = ((this.inks.length - 1) << BITS) | (to - from + 1);
    this.runs++;
    this.writes += to - from + 1;
  }

  note(step: Step): void {
    this.steps.push(step);
    this.writesBefore.push(this.writes);
  }

  run(index: number): Run {
    const place = this.packed[2 * index];
    const rest = this.packed[2 * index + 1];
    return { x: place & LOW, row: place >> BITS, length: rest & LOW, ink: this.inks[rest >> BITS] };
  }
}
