import { type Pattern, SOLID_PATTERN } from "../display-file/patterns.ts";
import type { Axes } from "../display-file/program.ts";
import { PixelLatch } from "../hardware/pixel-latch.ts";
import type { Ink, RefreshBuffer, WritePort } from "../hardware/refresh-buffer.ts";
import { onesIn, WriteTally } from "../hardware/write-tally.ts";
import { intersect } from "../primitives/geometry.ts";
import type { Box, ReadableSurface } from "../primitives/surface.ts";
import type { WriteQueue } from "./write-queue.ts";

/**
 * The surface that programs draw on. It takes pixels from the program's axes to the buffer's rows,
 * drops those outside the viewport, applies the pattern, and counts the writes.
 */
export class Brush implements ReadableSurface {
  clip: Box;
  /** The latch, while there is no queue and no pattern. */
  bulk: PixelLatch | undefined = undefined;
  private readonly axes: Axes;
  private readonly latch: PixelLatch;
  private readonly tally: WriteTally;
  private buffer: RefreshBuffer;
  private queue: WriteQueue | undefined = undefined;
  private pattern = SOLID_PATTERN;
  /** The inks of the pattern's 1 bits and 0 bits, if both are written. */
  private opaque: readonly [Ink, Ink] | undefined = undefined;

  constructor(axes: Axes, buffer: RefreshBuffer) {
    this.axes = axes;
    this.clip = axes.clip;
    this.buffer = buffer;
    this.latch = new PixelLatch(axes, axes.clip, buffer);
    this.tally = new WriteTally(buffer.pitch * buffer.height);
  }

  get planes(): number {
    return this.buffer.planes;
  }

  get anyOrder(): boolean {
    return !this.queue;
  }

  /** Starts an instruction. Reads see `buffer`, and writes go to it unless there is a queue. */
  begin(buffer: RefreshBuffer, queue?: WriteQueue): void {
    this.buffer = buffer;
    this.queue = queue;
    this.latch.buffer = buffer;
    this.latch.writes = 0;
  }

  /** Returns how many pixels the instruction wrote. */
  end(): number {
    return this.queue ? this.queue.writes : this.latch.writes;
  }

  /** Starts a shape. */
  keepInside(viewport: Box | undefined): void {
    this.clip = viewport ? intersect(viewport, this.axes.clip) : this.axes.clip;
    this.latch.clip = this.clip;
    this.latch.tally = undefined;
  }

  /**
   * Lets a shape within `box` write a pixel again, with no second write counted. That is quicker
   * than choosing each pixel once. Returns false if there is a queue, which would show both writes.
   */
  allowOverdraw(box: Box): boolean {
    if (this.queue) return false;
    const { latch, tally } = this;
    const [a, b] = [latch.addressOf(box.xMin, box.yMin), latch.addressOf(box.xMin, box.yMax)];
    tally.clear(Math.min(a, b), Math.max(a, b) + box.xMax - box.xMin);
    this.clip = box;
    latch.clip = box;
    latch.tally = tally;
    return true;
  }

  /** Takes an ink for the pattern's 1 bits, and perhaps a value for its 0 bits. */
  dip(ink: Ink, pattern: Pattern = SOLID_PATTERN, background?: number): void {
    this.port.setInk(ink);
    this.pattern = pattern;
    this.opaque = background === undefined ? undefined : [ink, { ...ink, value: background }];
    this.bulk = pattern === SOLID_PATTERN && !this.queue ? this.latch : undefined;
  }

  plot(x: number, y: number): void {
    if (this.bulk) this.bulk.plot(x, y);
    else this.span(x, x, y);
  }

  span(from: number, to: number, y: number): void {
    const { xMin, yMin, xMax, yMax } = this.clip;
    const first = (Math.max(from, xMin) + this.axes.originColumn) | 0;
    const last = (Math.min(to, xMax) + this.axes.originColumn) | 0;
    if (first > last || y < yMin || y > yMax) return;
    const row = this.rowOf(y);
    if (this.bulk && !this.bulk.tally) {
      this.buffer.span(first, last, row);
      this.bulk.writes += last - first + 1;
      return;
    }
    const bits = this.pattern[row & 7];
    this.write(first, last, row, bits);
    if (!this.opaque || bits === 0xff) return;
    this.port.setInk(this.opaque[1]);
    this.write(first, last, row, bits ^ 0xff);
    this.port.setInk(this.opaque[0]);
  }

  /** Calls `visit` with the y of each row of the viewport, from the top of the screen. */
  forEachRow(visit: (y: number) => void): void {
    const { yMin, yMax } = this.clip;
    for (let i = 0; i <= yMax - yMin; i++) visit(this.axes.up === 1 ? yMax - i : yMin + i);
  }

  /** Writes every pixel of the viewport. */
  cover(): void {
    this.forEachRow((y) => this.span(this.clip.xMin, this.clip.xMax, y));
  }

  isSetIn(pattern: Pattern, x: number, y: number): boolean {
    return (pattern[this.rowOf(y) & 7] & (0x80 >> ((x + this.axes.originColumn) & 7))) !== 0;
  }

  read(x: number, y: number): number {
    return this.buffer.read(x + this.axes.originColumn, this.rowOf(y));
  }

  skip(from: number, limit: number, step: 1 | -1, y: number, color: number, same: boolean): number {
    const shift = this.axes.originColumn;
    const [start, end] = [(from + shift) | 0, (limit + shift) | 0];
    return this.buffer.skip(start, end, step, this.rowOf(y), color, same) - shift;
  }

  private get port(): WritePort {
    return this.queue ?? this.buffer;
  }

  private rowOf(y: number): number {
    // A plain product could be −0, which the engine would have to keep as a float.
    return this.axes.originRow - Math.imul(this.axes.up, y);
  }

  /** Of each eight columns, it writes those that `bits` choose. */
  private write(first: number, last: number, row: number, bits: number): void {
    const { buffer, latch, queue } = this;
    if (!queue) {
      buffer.span(first, last, row, bits);
      const start = row * buffer.pitch;
      latch.writes += latch.tally
        ? latch.tally.addSpan(start + first, start + last, bits)
        : countChosen(first, last, bits);
    } else if (bits === 0xff) {
      queue.span(first, last, row);
    } else {
      for (let x = first; x <= last; x++) if (bits & (0x80 >> (x & 7))) queue.span(x, x, row);
    }
  }
}

function countChosen(first: number, last: number, bits: number): number {
  const length = last - first + 1;
  if (bits === 0xff) return length;
  // Each eight columns have every bit once. The rest start at the first column's bit.
  const rest = (((bits << 8) | bits) << (first & 7)) & (0xff00 << (8 - (length & 7))) & 0xff00;
  return (length >> 3) * onesIn(bits) + onesIn(rest);
}
