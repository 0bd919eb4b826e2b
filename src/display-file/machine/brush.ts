import type { RefreshBuffer, WritePort } from "../../hardware/refresh-buffer.ts";
import type { Box, ReadableSurface } from "../../primitives/surface.ts";
import { type Pattern, SOLID_PATTERN } from "../patterns.ts";
import type { Axes } from "../program.ts";

/**
 * The surface that programs draw on. It takes pixels from the program's axes to the buffer's rows,
 * drops those off the screen or under a 0 of the pattern, and counts the rest.
 */
export class Brush implements ReadableSurface {
  readonly clip: Box;
  /** Where writes go: the buffer itself, or a queue in front of it. */
  port: WritePort;
  /** What reads see. */
  buffer: RefreshBuffer;
  writes = 0;
  private pattern: Pattern | undefined;
  private readonly originColumn: number;
  private readonly originRow: number;
  private readonly up: number;
  private readonly width: number;
  private readonly height: number;

  constructor(axes: Axes, buffer: RefreshBuffer) {
    this.clip = axes.clip;
    this.port = buffer;
    this.buffer = buffer;
    this.originColumn = axes.originColumn;
    this.originRow = axes.originRow;
    this.up = axes.up;
    this.width = buffer.width;
    this.height = buffer.height;
  }

  setPattern(pattern: Pattern): void {
    this.pattern = pattern === SOLID_PATTERN ? undefined : pattern;
  }

  plot(x: number, y: number): void {
    const column = x + this.originColumn;
    const row = this.rowOf(y);
    if (column < 0 || column >= this.width || row < 0 || row >= this.height) return;
    if (this.pattern !== undefined && !(this.pattern[row & 7] & (0x80 >> (column & 7)))) return;
    this.port.plot(column, row);
    this.writes++;
  }

  span(from: number, to: number, y: number): void {
    const first = Math.max(from, this.clip.xMin);
    const last = Math.min(to, this.clip.xMax);
    const row = this.rowOf(y);
    if (first > last || row < 0 || row >= this.height) return;
    if (this.pattern !== undefined) {
      for (let x = first; x <= last; x++) this.plot(x, y);
      return;
    }
    this.port.span(first + this.originColumn, last + this.originColumn, row);
    this.writes += last - first + 1;
  }

  read(x: number, y: number): number {
    return this.buffer.read(x + this.originColumn, this.rowOf(y));
  }

  skip(from: number, limit: number, step: 1 | -1, y: number, color: number, same: boolean): number {
    const shift = this.originColumn;
    return this.buffer.skip(from + shift, limit + shift, step, this.rowOf(y), color, same) - shift;
  }

  private rowOf(y: number): number {
    return this.up === 1 ? this.originRow - y : y;
  }
}
