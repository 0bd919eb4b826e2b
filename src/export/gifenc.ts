// @ts-expect-error: it ships no types
import * as loaded from "gifenc";

type Palette = number[][];

/** The part of gifenc that we use. */
interface Gifenc {
  GIFEncoder(options: { auto: boolean }): {
    writeHeader(): void;
    writeFrame(
      indices: Uint8Array,
      width: number,
      height: number,
      options: { palette: Palette; first: boolean; delay: number },
    ): void;
    finish(): void;
    bytes(): Uint8Array;
    reset(): void;
  };
  quantize(rgba: Uint8Array, maxColors: number): Palette;
  applyPalette(rgba: Uint8Array, palette: Palette): Uint8Array;
}

// A bundler finds its exports by name. Node finds only the default one, which holds them all.
export const gifenc: Gifenc = "quantize" in loaded ? loaded : loaded.default;
