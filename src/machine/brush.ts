import { type Pattern, SOLID_PATTERN } from "../display-file/patterns.ts";
import type { Axes } from "../display-file/program.ts";
import { PixelLatch } from "../hardware/pixel-latch.ts";
import type { Ink, RefreshBuffer, WritePort } from "../hardware/refresh-buffer.ts";
import { intersect } from "../primitives/geometry.ts";
import type { Box, ReadableSurface } from "../primitives/surface.ts";
import type { WriteQueue } from "./write-queue.ts";

/**
 * The surface that programs draw on. It takes pixels from the program's axes to the buffer's rows,
 * drops those outside the viewport, applies the pattern, and counts the writes.
 */
export class Brush extends PixelLatch implements ReadableSurface {
  clip: Box;
  private readonly screen: Box;
  private buffer: RefreshBuffer;
  private port: WritePort;
  private pattern = SOLID_PATTERN;
  /** The inks of the pattern's 1 bits and 0 bits, if both are written. */
  private opaque: readonly [Ink, Ink] | undefined;

  constructor(axes: Axes, buffer: RefreshBuffer) {
    super(axes);
    this.screen = axes.clip;
    this.clip = axes.clip;
    this.buffer = buffer;
    this.port = buffer;
  }

  get planes(): number {
    return this.buffer.planes;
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

  /** Call before `dip`. */
  keepInside(viewport: Box | undefined): void {
    this.clip = viewport ? intersect(viewport, this.screen) : this.screen;
  }

  /** Takes an ink for the pattern's 1 bits, and perhaps a value for its 0 bits. */
  dip(ink: Ink, pattern: Pattern = SOLID_PATTERN, background?: number): void {
    this.port.setInk(ink);
    this.pattern = pattern;
    this.opaque = background === undefined ? undefined : [ink, { ...ink, value: background }];
    const isPlain = pattern === SOLID_PATTERN && this.clip === this.screen;
    this.latch(this.port === this.buffer && isPlain ? this.buffer : undefined);
  }

  span(from: number, to: number, y: number): void {
    const { xMin, yMin, xMax, yMax } = this.clip;
    const first = (Math.max(from, xMin) + this.originColumn) | 0;
    const last = (Math.min(to, xMax) + this.originColumn) | 0;
    if (first > last || y < yMin || y > yMax) return;
    const row = this.rowOf(y);
    if (this.pattern === SOLID_PATTERN) this.write(first, last, row);
    else this.writePattern(first, last, row);
  }

  /** Calls `visit` with the y of each row of the viewport, from the top of the screen. */
  forEachRow(visit: (y: number) => void): void {
    const { yMin, yMax } = this.clip;
    const isUp = this.rowOf(yMax) < this.rowOf(yMin);
    for (let i = 0; i <= yMax - yMin; i++) visit(isUp ? yMax - i : yMin + i);
  }

  /** Writes every pixel of the viewport. */
  cover(): void {
    this.forEachRow((y) => this.span(this.clip.xMin, this.clip.xMax, y));
  }

  isSetIn(pattern: Pattern, x: number, y: number): boolean {
    return (pattern[this.rowOf(y) & 7] & (0x80 >> ((x + this.originColumn) & 7))) !== 0;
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
    this.writeBits(first, last, row, bits);
    if (!this.opaque) return;
    this.port.setInk(this.opaque[1]);
    this.writeBits(first, last, row, ~bits);
    this.port.setInk(this.opaque[0]);
  }

  private writeBits(first: number, last: number, row: number, bits: number): void {
    for (let x = first; x <= last; x++) if (bits & (0x80 >> (x & 7))) this.write(x, x, row);
  }
}
