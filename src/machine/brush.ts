import { type Pattern, SOLID_PATTERN } from "../display-file/patterns.ts";
import type { Axes } from "../display-file/program.ts";
import { PixelLatch } from "../hardware/pixel-latch.ts";
import type { Ink, RefreshBuffer, WritePort } from "../hardware/refresh-buffer.ts";
import type { Box, ReadableSurface } from "../primitives/surface.ts";
import type { WriteQueue } from "./write-queue.ts";

/**
 * The surface that programs draw on. It takes pixels from the program's axes to the buffer's rows,
 * drops those off the screen or under a 0 of the pattern, and counts the rest.
 */
export class Brush extends PixelLatch implements ReadableSurface {
  readonly clip: Box;
  private buffer: RefreshBuffer;
  private port: WritePort;
  private pattern = SOLID_PATTERN;

  constructor(axes: Axes, buffer: RefreshBuffer) {
    super(axes);
    this.clip = axes.clip;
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
    return this.writes;
  }

  dip(ink: Ink, pattern: Pattern = SOLID_PATTERN): void {
    this.port.setInk(ink);
    this.pattern = pattern;
    this.latch(this.port === this.buffer && pattern === SOLID_PATTERN ? this.buffer : undefined);
  }

  span(from: number, to: number, y: number): void {
    const { width, height } = this.buffer;
    const first = Math.max(from + this.originColumn, 0) | 0;
    const last = Math.min(to + this.originColumn, width - 1) | 0;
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
    return this.buffer.read(x + this.originColumn, this.rowOf(y));
  }

  skip(from: number, limit: number, step: 1 | -1, y: number, color: number, same: boolean): number {
    const shift = this.originColumn;
    const [start, end] = [(from + shift) | 0, (limit + shift) | 0];
    return this.buffer.skip(start, end, step, this.rowOf(y), color, same) - shift;
  }

  private write(first: number, last: number, row: number): void {
    this.port.span(first, last, row);
    this.writes += last - first + 1;
  }

  private writePattern(first: number, last: number, row: number): void {
    const bits = this.pattern[row & 7];
    for (let x = first; x <= last; x++) if (bits & (0x80 >> (x & 7))) this.write(x, x, row);
  }
}
