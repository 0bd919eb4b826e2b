import { BUILT_IN_FONT_NAMES, builtInFont } from "../chargen/built-in.ts";
import type { Font, Glyph } from "../chargen/font.ts";
import { storageOf } from "../chargen/storage.ts";

export interface StorageFigures {
  readonly font: Font;
  readonly name: string;
  readonly method: Glyph["kind"];
  readonly characters: number;
  readonly bitsEach: number;
  readonly bits: number;
  readonly bytes: number;
}

/** What each built-in font takes to store, and then `chosen` if it came from a file. */
export function storageFigures(chosen: Font): StorageFigures[] {
  const builtIn = BUILT_IN_FONT_NAMES.map(builtInFont);
  return [...new Set([...builtIn, chosen])].map((font) => {
    const { bits, bytes } = storageOf(font);
    const characters = font.glyphs.size;
    const name = builtIn.includes(font) ? font.name : "this file";
    const bitsEach = Math.round(bits / characters);
    return { font, name, method: font.missing.kind, characters, bitsEach, bits, bytes };
  });
}
