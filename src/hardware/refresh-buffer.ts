/**
 * The refresh buffer: one bit a pixel in each plane. Rows count from the top.
 *
 * As in the VGA, four planes sit side by side, a byte each, so that one 32-bit word holds eight
 * pixels of all four:
 *
 *     bit 31                              0
 *       | plane 3 | plane 2 | plane 1 | plane 0 |     the high bit of a byte is the left pixel
 *
 * A pixel is then one masked write, and a span is a run of whole words. Each further four planes
 * are another *bank* of such words.
 */

export const WRITE_MODES = ["replace", "xor", "or", "and"] as const;
export type WriteMode = (typeof WRITE_MODES)[number];

/** What a write does to a pixel. A 1 in `mask` lets that plane be written. */
export interface Ink {
  readonly value: number;
  readonly mode: WriteMode;
  readonly mask: number;
}

/** Takes writes. Positions must be on the screen, with `from ≤ to`. */
export interface WritePort {
  setInk(ink: Ink): void;
  span(from: number, to: number, row: number): void;
}

/** For each value of four bits, the word in which all eight pixels have it. */
const SOLID_WORDS = Int32Array.from({ length: 16 }, (_, value) =>
  [0, 1, 2, 3].reduce((word, plane) => word | ((value >> plane) & 1 ? 0xff << (8 * plane) : 0), 0),
);

/** A plane's byte with its bits set four apart, the left pixel lowest. Four interleave to values. */
const SPREAD = Int32Array.from({ length: 256 }, (_, byte) => {
  let spread = 0;
  for (let pixel = 0; pixel < 8; pixel++) spread |= ((byte >> (7 - pixel)) & 1) << (4 * pixel);
  return spread;
});

export class RefreshBuffer implements WritePort {
  readonly width: number;
  readonly height: number;
  readonly planes: number;
  readonly words: Int32Array;
  readonly wordsPerRow: number;
  private readonly bankSize: number;
  readonly banks: number;
  /** Every write mode comes down to clearing some planes and then flipping some. One a bank. */
  readonly clears: Int32Array;
  readonly flips: Int32Array;
  private ink: Ink | undefined;

  constructor(width: number, height: number, planes: number) {
    this.width = width;
    this.height = height;
    this.planes = planes;
    this.wordsPerRow = (width + 7) >> 3;
    this.bankSize = this.wordsPerRow * height;
    this.banks = (planes + 3) >> 2;
    this.words = new Int32Array(this.bankSize * this.banks);
    this.clears = new Int32Array(this.banks);
    this.flips = new Int32Array(this.banks);
  }

  setInk(ink: Ink): void {
    if (ink === this.ink) return;
    this.ink = ink;
    const { value, mode, mask } = ink;
    const writable = mask & ((1 << this.planes) - 1);
    const clear = mode === "replace" ? -1 : mode === "or" ? value : mode === "and" ? ~value : 0;
    const flip = mode === "and" ? 0 : value;
    for (let bank = 0; bank < this.banks; bank++) {
      this.clears[bank] = solidWord(clear & writable, bank);
      this.flips[bank] = solidWord(flip & writable, bank);
    }
  }

  span(from: number, to: number, row: number): void {
    const { words } = this;
    // The pixels of the two end words that are in the span. Multiplying copies them to each plane.
    const leftEnd = Math.imul(0xff >> (from & 7), 0x01010101);
    const rightEnd = Math.imul((0xff80 >> (to & 7)) & 0xff, 0x01010101);
    for (let bank = 0; bank < this.banks; bank++) {
      const rowStart = bank * this.bankSize + row * this.wordsPerRow;
      const first = rowStart + (from >> 3);
      const last = rowStart + (to >> 3);
      const keep = ~this.clears[bank];
      const flip = this.flips[bank];
      // Write whole words, and then give the two end words back what lies outside the span.
      const before = words[first];
      const after = words[last];
      if (keep === 0) fillWords(words, first, last, flip);
      else for (let at = first; at <= last; at++) words[at] = (words[at] & keep) ^ flip;
      words[first] = (words[first] & leftEnd) | (before & ~leftEnd);
      words[last] = (words[last] & rightEnd) | (after & ~rightEnd);
    }
  }

  read(x: number, row: number): number {
    const index = row * this.wordsPerRow + (x >> 3);
    let value = 0;
    for (let bank = 0; bank < this.banks; bank++) {
      value |= ((this.nibbles(bank, index) >>> (4 * (x & 7))) & 15) << (4 * bank);
    }
    return value;
  }

  /** Puts the value of each pixel of a row into `values`. */
  readRow(row: number, values: Int32Array): void {
    values.fill(0);
    for (let bank = 0; bank < this.banks; bank++) {
      for (let column = 0; column < this.wordsPerRow; column++) {
        let nibbles = this.eightPixels(bank, column, row);
        for (let x = 8 * column; nibbles !== 0; x++, nibbles >>>= 4) {
          values[x] |= (nibbles & 15) << (4 * bank);
        }
      }
    }
  }

  /** The values of the eight pixels from `8 * column` in one bank, four bits each, left lowest. */
  eightPixels(bank: number, column: number, row: number): number {
    return this.nibbles(bank, row * this.wordsPerRow + column);
  }

  /** `ReadableSurface.skip`, comparing eight pixels at once as the VGA's colour compare does. */
  skip(
    from: number,
    limit: number,
    step: 1 | -1,
    row: number,
    value: number,
    same: boolean,
  ): number {
    const rowStart = row * this.wordsPerRow;
    const solid = solidWord(value, 0);
    let x = from;
    while ((limit - x) * step >= 0) {
      const index = rowStart + (x >> 3);
      let different = this.words[index] ^ solid;
      for (let bank = 1; bank < this.banks; bank++) {
        different |= this.words[bank * this.bankSize + index] ^ solidWord(value, bank);
      }
      // Fold the four planes into one byte: a 1 for each pixel that differs in any of them.
      different |= different >>> 16;
      different = (different | (different >>> 8)) & 0xff;
      const stops = same ? different : different ^ 0xff;
      if (stops === 0) x = step === 1 ? (x | 7) + 1 : (x & ~7) - 1;
      else if (stops & (0x80 >> (x & 7))) return x;
      else x += step;
    }
    return limit + step;
  }

  private nibbles(bank: number, index: number): number {
    const word = this.words[bank * this.bankSize + index];
    return (
      SPREAD[word & 0xff] |
      (SPREAD[(word >>> 8) & 0xff] << 1) |
      (SPREAD[(word >>> 16) & 0xff] << 2) |
      (SPREAD[word >>> 24] << 3)
    );
  }
}

/** From both ends at once, which for runs as short as ours beats a plain loop and `fill`. */
function fillWords(words: Int32Array, first: number, last: number, word: number): void {
  for (let low = first, high = last; low <= high; low++, high--) {
    words[low] = word;
    words[high] = word;
  }
}

function solidWord(value: number, bank: number): number {
  return SOLID_WORDS[(value >> (4 * bank)) & 15];
}
