import type { Ink, RefreshBuffer, WritePort } from "../../hardware/refresh-buffer.ts";
import type { Box, ReadableSurface } from "../../primitives/surface.ts";
import { type Pattern, SOLID_PATTERN } from "../patterns.ts";
import type { Axes } from "../program.ts";
import type { WriteQueue } from "./write-queue.ts";

/** Room for the x and y of this many pixels. */
const BATCH = 512;

/**
 * The surface that programs draw on. It takes pixels from the program's axes to the buffer's rows,
 * drops those off the screen or under a 0 of the pattern, and counts the rest.
 *
 * Single pixels on their way straight to the planes are gathered and written in batches. That
 * keeps `plot` small enough to cost an algorithm next to nothing.
 */
export class Brush implements ReadableSurface {
  readonly clip: Box;
  private readonly axes: Axes;
  private readonly batch = new Int32Array(2 * BATCH);
  private held = 0;
  private capacity = 0;
  private buffer: RefreshBuffer;
  private port: WritePort;
  private pattern = SOLID_PATTERN;
  private writes = 0;

  constructor(axes: Axes, buffer: RefreshBuffer) {
    this.clip = axes.clip;
    this.axes = axes;
    this.buffer = buffer;
    this.port = buffer;
  }

  /** Starts an instruction. Reads see `buffer`, and writes go to it unless there is a queue. */
  begin(buffer: RefreshBuffer, queue?: WriteQueue): void {
    this.buffer = buffer;
    this.port = queue ?? buffer;
    this.writes = 0;
  }

  /** Returns how many pixels the instruction wrote. */
  end(): number {
    this.flush();
    return this.writes;
  }

  dip(ink: Ink, pattern: Pattern = SOLID_PATTERN): void {
    this.flush();
    this.port.setInk(ink);
    this.pattern = pattern;
    this.capacity = this.port === this.buffer && pattern === SOLID_PATTERN ? 2 * BATCH : 0;
  }

  plot(x: number, y: number): void {
    const { batch, held } = this;
    batch[held] = x;
    batch[held + 1] = y;
    this.held = held + 2;
    if (held + 2 >= this.capacity) this.flush();
  }

  span(from: number, to: number, y: number): void {
    const { width, height } = this.buffer;
    const first = Math.max(from + this.axes.originColumn, 0) | 0;
    const last = Math.min(to + this.axes.originColumn, width - 1) | 0;
    const row = this.rowOf(y);
    if (first > last || row < 0 || row >= height) return;
    if (this.pattern === SOLID_PATTERN) this.write(first, last, row);
    else this.writePattern(first, last, row);
  }

  /** Writes every pixel, from the top row. */
  cover(): void {
    const { width, height } = this.buffer;
    for (let row = 0; row < height; row++) this.write(0, width - 1, row);
  }

  read(x: number, y: number): number {
    return this.buffer.read(x + this.axes.originColumn, this.rowOf(y));
  }

  skip(from: number, limit: number, step: 1 | -1, y: number, color: number, same: boolean): number {
    const shift = this.axes.originColumn;
    const [start, end] = [(from + shift) | 0, (limit + shift) | 0];
    return this.buffer.skip(start, end, step, this.rowOf(y), color, same) - shift;
  }

  private flush(): void {
    const { batch, held } = this;
    if (held === 0) return;
    this.held = 0;
    if (this.capacity === 0) this.span(batch[0], batch[0], batch[1]);
    else this.writes += this.buffer.plotAll(batch, held, this.axes);
  }

  private write(first: number, last: number, row: number): void {
    this.port.span(first, last, row);
    this.writes += last - first + 1;
  }

  private writePattern(first: number, last: number, row: number): void {
    const bits = this.pattern[row & 7];
    for (let x = first; x <= last; x++) if (bits & (0x80 >> (x & 7))) this.write(x, x, row);
  }

  private rowOf(y: number): number {
    return (this.axes.originRow - Math.imul(this.axes.up, y)) | 0;
  }
}
