import type { RefreshBuffer } from "./refresh-buffer.ts";

/** Where (x, y) is on the screen: column = originColumn + x, and row = originRow − up·y. */
export interface Origin {
  readonly originColumn: number;
  readonly originRow: number;
  /** 1 if y grows up the screen, −1 if down. */
  readonly up: 1 | -1;
}

/**
 * The refresh buffer's quick way in for single pixels, which are most of what lines and curves
 * cost. It holds all that one write needs, so that `plot` is a few instructions which the
 * JavaScript engine can copy into an algorithm's loop. Whatever it cannot do is left to `span`.
 */
export abstract class PixelLatch {
  /** The pixels written so far. */
  protected writes = 0;
  protected readonly originColumn: number;
  private readonly originRow: number;
  private readonly up: number;
  private words: Int32Array = new Int32Array(0);
  private wordsPerRow = 0;
  /** 0 while the latch is not in use, so that one test finds both that and a pixel off the side. */
  private width = 0;
  private height = 0;
  private clear = 0;
  private flip = 0;

  constructor({ originColumn, originRow, up }: Origin) {
    this.originColumn = originColumn;
    this.originRow = originRow;
    this.up = up;
  }

  abstract span(from: number, to: number, y: number): void;

  plot(x: number, y: number): void {
    const column = this.originColumn + x;
    const row = this.rowOf(y);
    if ((column | row) >= 0 && column < this.width && row < this.height) {
      const at = row * this.wordsPerRow + (column >> 3);
      const pixelInEachPlane = 0x01010101 << (~column & 7);
      const { words } = this;
      words[at] = (words[at] & ~(pixelInEachPlane & this.clear)) ^ (pixelInEachPlane & this.flip);
      this.writes++;
    } else if (this.width === 0) {
      this.span(x, x, y);
    }
  }

  /** Takes a buffer's present ink. With no buffer, or more than one bank, pixels go to `span`. */
  protected latch(buffer: RefreshBuffer | undefined): void {
    this.width = buffer?.banks === 1 ? buffer.width : 0;
    if (!buffer) return;
    this.words = buffer.words;
    this.wordsPerRow = buffer.wordsPerRow;
    this.height = buffer.height;
    this.clear = buffer.clears[0];
    this.flip = buffer.flips[0];
  }

  protected rowOf(y: number): number {
    // A plain product could be −0, which the engine would have to keep as a float.
    return this.originRow - Math.imul(this.up, y);
  }
}
