import { SOLID_DASH } from "../primitives/lines/dash.ts";
import type { Box, Point } from "../primitives/surface.ts";
import type { BulkWriter, LineWalk, Quadrant } from "../primitives/tuned/bulk-writer.ts";
import type { RefreshBuffer } from "./refresh-buffer.ts";
import type { WriteTally } from "./write-tally.ts";

/** Where (x, y) is on the screen: column = originColumn + x, and row = originRow − up·y. */
export interface Origin {
  readonly originColumn: number;
  readonly originRow: number;
  /** 1 if y grows up the screen, −1 if down. */
  readonly up: 1 | -1;
}

/**
 * The refresh buffer's quick way in, for when nobody can see the order of the writes. Like a
 * graphics accelerator, it steps an address where the algorithms step x and y.
 */
export class PixelLatch implements BulkWriter {
  buffer: RefreshBuffer;
  /** Pixels outside it are dropped. It must lie on the screen. */
  clip: Box;
  /** With one, a pixel that it has seen is written again, but not counted again. */
  tally: WriteTally | undefined = undefined;
  /** The pixels written so far. */
  writes = 0;
  private readonly originAddress: number;
  /** What one step in y adds to an address. */
  private readonly yStep: number;

  constructor({ originColumn, originRow, up }: Origin, clip: Box, buffer: RefreshBuffer) {
    this.buffer = buffer;
    this.clip = clip;
    this.originAddress = originRow * buffer.pitch + originColumn;
    this.yStep = -up * buffer.pitch;
  }

  addressOf(x: number, y: number): number {
    return (this.originAddress + x + Math.imul(y, this.yStep)) | 0;
  }

  plot(x: number, y: number): void {
    const { xMin, yMin, xMax, yMax } = this.clip;
    if (x >= xMin && x <= xMax && y >= yMin && y <= yMax)
      this.writes += this.write(this.addressOf(x, y));
  }

  writeWalk({ octant, start, p, count, dash }: LineWalk): void {
    const { words, clear, flip, layout } = this.buffer;
    const { shift, pixelBits } = layout;
    const diagonal = (octant.diagonalX + Math.imul(octant.diagonalY, this.yStep)) | 0;
    const toStraight = (octant.straightX + Math.imul(octant.straightY, this.yStep) - diagonal) | 0;
    const twoMajor = (2 * octant.major) | 0;
    const diagonalGain = (2 * octant.minor - twoMajor) | 0;
    let address = this.addressOf(start.x, start.y);
    p |= 0;

    // `p >> 31` is all ones if p < 0. A mask is quicker than a branch that cannot be predicted.
    if (dash === SOLID_DASH && !this.tally) {
      for (let left = count; left > 0; left--) {
        const word = words[address >> shift];
        words[address >> shift] = word ^ (((word & clear) ^ flip) & pixelBits[address & 7]);
        address = (address + diagonal + (toStraight & (p >> 31))) | 0;
        p = (p + diagonalGain + (twoMajor & (p >> 31))) | 0;
      }
      this.writes += count;
      return;
    }
    let writes = 0;
    for (let i = 0; i < count; i++) {
      if (dash & (0x8000 >> (i & 15))) writes += this.write(address);
      address = (address + diagonal + (toStraight & (p >> 31))) | 0;
      p = (p + diagonalGain + (twoMajor & (p >> 31))) | 0;
    }
    this.writes += writes;
  }

  writeQuadrant(center: Point, quadrant: Quadrant): void {
    const { clip, yStep } = this;
    const middle = this.addressOf(center.x, center.y);
    const [left, right] = [center.x - clip.xMin, clip.xMax - center.x];
    const [below, above] = [center.y - clip.yMin, clip.yMax - center.y];
    let writes = 0;
    for (let i = 0; i < quadrant.length; i++) {
      const x = quadrant.x[i];
      const y = quadrant.y[i];
      const rise = Math.imul(y, yStep);
      const showsRight = x <= right && x >= -left;
      const showsLeft = x <= left && x >= -right && x > 0;
      if (y <= above && y >= -below) {
        if (showsRight) writes += this.write((middle + rise + x) | 0);
        if (showsLeft) writes += this.write((middle + rise - x) | 0);
      }
      if (y <= below && y >= -above && y > 0) {
        if (showsRight) writes += this.write((middle - rise + x) | 0);
        if (showsLeft) writes += this.write((middle - rise - x) | 0);
      }
    }
    this.writes += writes;
  }

  /** Returns 1 if the write counts, and otherwise 0. */
  private write(address: number): number {
    const { words, clear, flip, layout } = this.buffer;
    const at = address >> layout.shift;
    words[at] ^= ((words[at] & clear) ^ flip) & layout.pixelBits[address & 7];
    return this.tally ? this.tally.addPixel(address) : 1;
  }
}
