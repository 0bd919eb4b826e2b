import type { Box, Surface } from "./surface.ts";

/**
 * One spare bit for each pixel of a box, all 0 at first. Algorithms complement, flag and mark
 * pixels here, where the beam does not see it. Bit `i % 32` of a row's word `i / 32` is pixel i.
 */
export class ScratchPlane {
  readonly box: Box;
  private readonly wordsPerRow: number;
  private readonly words: Int32Array;

  /** The box must not be empty. */
  constructor(box: Box) {
    this.box = box;
    this.wordsPerRow = ((box.xMax - box.xMin) >> 5) + 1;
    this.words = new Int32Array(this.wordsPerRow * (box.yMax - box.yMin + 1));
  }

  has(x: number, y: number): boolean {
    const i = x - this.box.xMin;
    return ((this.words[this.rowStart(y) + (i >> 5)] >>> i) & 1) === 1;
  }

  toggle(x: number, y: number): void {
    const i = x - this.box.xMin;
    this.words[this.rowStart(y) + (i >> 5)] ^= 1 << i;
  }

  /** Toggles the part of a span that lies between the box's sides. */
  complement(from: number, to: number, y: number): void {
    const first = Math.max(from, this.box.xMin) - this.box.xMin;
    const last = Math.min(to, this.box.xMax) - this.box.xMin;
    if (first > last) return;
    const start = this.rowStart(y) + (first >> 5);
    const end = this.rowStart(y) + (last >> 5);
    for (let word = start; word <= end; word++) this.words[word] ^= -1;
    // The two end words were toggled whole: put back their bits outside the span.
    this.words[start] ^= ~(-1 << first);
    this.words[end] ^= -2 << last;
  }

  /** The first x in `from..to` whose bit equals `set`, or `to + 1`. */
  find(from: number, to: number, y: number, set: boolean): number {
    const row = this.rowStart(y);
    const last = to - this.box.xMin;
    for (let i = from - this.box.xMin; i <= last; i = (i | 31) + 1) {
      const word = this.words[row + (i >> 5)];
      const wanted = (set ? word : ~word) >> (i & 31);
      if (wanted === 0) continue;
      const lowestBit = 31 - Math.clz32(wanted & -wanted);
      return Math.min(i + lowestBit, last + 1) + this.box.xMin;
    }
    return to + 1;
  }

  /** Calls `visit` with each run within `from..to` of row `y` whose bits equal `set`. */
  forEachRun(
    from: number,
    to: number,
    y: number,
    set: boolean,
    visit: (from: number, to: number) => void,
  ): void {
    for (let x = this.find(from, to, y, set); x <= to; ) {
      const end = this.find(x, to, y, !set);
      visit(x, end - 1);
      x = this.find(end, to, y, set);
    }
  }

  /** Writes every pixel whose bit is 1, from the lowest row. */
  copyTo(surface: Surface): void {
    const { xMin, xMax, yMin, yMax } = this.box;
    for (let y = yMin; y <= yMax; y++)
      this.forEachRun(xMin, xMax, y, true, (from, to) => surface.span(from, to, y));
  }

  private rowStart(y: number): number {
    return (y - this.box.yMin) * this.wordsPerRow;
  }
}
