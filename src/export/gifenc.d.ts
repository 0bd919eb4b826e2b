/** The part of gifenc that we use. It ships no types. */
declare module "gifenc/dist/gifenc.js" {
  type Palette = number[][];

  interface Encoder {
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
  }

  const gifenc: {
    GIFEncoder(options: { auto: boolean }): Encoder;
    quantize(rgba: Uint8Array, maxColors: number): Palette;
    applyPalette(rgba: Uint8Array, palette: Palette): Uint8Array;
  };
  export = gifenc;
}
