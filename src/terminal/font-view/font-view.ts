/** What `rasterscope font` prints: how glyphs are stored, beside how they look. */

import stringWidth from "string-width";
import type { Font, Glyph } from "../../chargen/font.ts";
import { glyphBits, storageOf } from "../../chargen/storage.ts";
import { codePointName, counted, printable } from "../../text/printable.ts";
import { chalk } from "../chalk.ts";
import { bitmapCard } from "./bitmap-card.ts";
import { indented, ROOM } from "./layout.ts";
import { specimenOf } from "./specimen.ts";
import { starburstCard } from "./starburst-card.ts";
import { storageTable } from "./storage-table.ts";
import { strokeCard } from "./stroke-card.ts";

const METHODS: Readonly<Record<Glyph["kind"], string>> = {
  bitmap: "Each character is a matrix of dots in a ROM, copied into the refresh buffer.",
  stroke: "Each character is a list of pen moves (op 1) and draws (op 2).",
  starburst: "Each character is a 24-bit code, with a bit for each of 24 fixed segments.",
};

/** A card for each of the characters. With none given, an overview of the whole font. */
export function* fontView(font: Font, codePoints?: readonly number[]): Generator<string> {
  const { kind } = font.missing;
  yield chalk.bold(shortName(font));
  yield `A ${kind} font of ${counted(font.glyphs.size, "character")}, ` +
    `with baselines ${counted(font.lineHeight, "pixel")} apart.`;
  yield METHODS[kind];

  const { bitsPerRow } = storageOf(font);
  for (const codePoint of new Set(codePoints ?? samplesOf(font))) {
    const glyph = font.glyphs.get(codePoint);
    const facts = glyph ? factsOf(glyph, bitsPerRow) : "not in this font, so it shows as a box";
    yield* ["", `${chalk.bold(nameOf(codePoint))}  ${facts}`];
    yield* indented(cardOf(glyph ?? font.missing));
  }
  if (codePoints === undefined)
    yield* ["", chalk.bold("Characters"), ...indented(specimenOf(font))];
  yield* ["", chalk.bold("Storage"), ...indented(storageTable(font))];
}

/** The end of a long path says the most. */
function shortName(font: Font): string {
  const characters = [...printable(font.name)];
  let start = 0;
  while (stringWidth(characters.slice(start).join("")) > ROOM) start++;
  return (start > 0 ? "…" : "") + characters.slice(start).join("");
}

/** A capital, and a letter with a descender or a digit, if the font has them. */
function samplesOf(font: Font): number[] {
  const wanted = [...(font.missing.kind === "starburst" ? "A7" : "Ag")];
  const found = wanted.map((char) => char.charCodeAt(0)).filter((code) => font.glyphs.has(code));
  return found.length > 0 ? found : [...font.glyphs.keys()].slice(0, wanted.length);
}

function nameOf(codePoint: number): string {
  const char = codePoint === 0x20 ? "space" : printable(String.fromCodePoint(codePoint));
  return `${char}  ${codePointName(codePoint)}`;
}

function factsOf(glyph: Glyph, bitsPerRow: number): string {
  const bits = counted(glyphBits(glyph, bitsPerRow), "bit");
  const advance = `advance ${glyph.advance}`;
  switch (glyph.kind) {
    case "bitmap": {
      const left = glyph.left === 0 ? "" : `, left ${glyph.left}`;
      const each = glyph.bitsPerDot ? ` of ${glyph.bitsPerDot} bits` : "";
      return `${glyph.width} x ${glyph.height} dots${each} = ${bits}, ${advance}${left}`;
    }
    case "stroke":
      return `${counted(glyph.strokes.length, "row")} of ${bitsPerRow} bits = ${bits}, ${advance}`;
    case "starburst":
      return `${bits}, ${advance}`;
  }
}

function cardOf(glyph: Glyph): string[] {
  switch (glyph.kind) {
    case "bitmap":
      return bitmapCard(glyph);
    case "stroke":
      return strokeCard(glyph);
    case "starburst":
      return starburstCard(glyph);
  }
}
