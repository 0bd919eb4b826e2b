import { createRequire } from "node:module";

type Palette = number[][];

/** The part of gifenc that we use. It ships no types. */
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

// Loaders disagree on what its default export is, and Node finds no named ones.
export const gifenc: Gifenc = createRequire(import.meta.url)("gifenc");
