import { drawBitmapGlyph } from "../../src/chargen/bitmap-generator.ts";
import { linesOf } from "../../src/chargen/glyph-lines.ts";
import { readFont } from "../../src/chargen/read-font.ts";
import { EVERYWHERE, pixelSurface } from "../../src/primitives/geometry.ts";
import { bresenhamLine } from "../../src/primitives/lines/bresenham.ts";
import { InputError } from "../../src/text/problem.ts";

export const ASCII = Array.from({ length: 95 }, (_, i) => String.fromCharCode(0x20 + i));

export const glyphOf = (font, char) => font.glyphs.get(char.codePointAt(0));

/** The "x,y" of each pixel of a glyph at size 1, sorted. */
export function pixelsOf(glyph) {
  const pixels = new Set();
  const surface = pixelSurface(EVERYWHERE, (x, y) => pixels.add(`${x},${y}`));
  if (glyph.kind === "bitmap") drawBitmapGlyph(surface, glyph, 0, 0, 1);
  else for (const line of linesOf(glyph)) bresenhamLine(surface, line);
  return [...pixels].sort();
}

export const fontFrom = (text) => readFont(new TextEncoder().encode(text), "test.font");

/** Why a font is refused, as "line: message". */
export function refusalOf(text) {
  try {
    fontFrom(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${error.problems[0].line}: ${error.problems[0].message}`;
  }
  return "accepted";
}

export const BDF = `STARTFONT 2.1
COMMENT A proportional font, with a descender that hangs to the left.
FONT tiny
SIZE 5 75 75
FONTBOUNDINGBOX 9 6 -1 -2
STARTPROPERTIES 4
FONT_ASCENT 5
FONT_DESCENT 2
CHARSET_REGISTRY "ISO10646"
CHARSET_ENCODING "1"
ENDPROPERTIES
CHARS 3
STARTCHAR space
ENCODING 32
DWIDTH 3 0
BBX 0 0 0 0
BITMAP
ENDCHAR
STARTCHAR j
ENCODING 106
SWIDTH 600 0
DWIDTH 3 0
BBX 3 4 -1 -2
BITMAP
20
20
A0
40
ENDCHAR
STARTCHAR arrowright
ENCODING 8594
DWIDTH 10 0
BBX 9 3 0 1
BITMAP
0100
FF80
0100
ENDCHAR
ENDFONT
`;

/** One glyph of the given hexadecimal rows, in a font of the given character set. */
export function bdfWith({ code = 65, width = 1, rows = ["80"], charset = ["ISO10646", "1"] }) {
  return [
    ...["STARTFONT 2.1", `CHARSET_REGISTRY "${charset[0]}"`, `CHARSET_ENCODING "${charset[1]}"`],
    ...["STARTCHAR one", `ENCODING ${code}`, `DWIDTH ${width} 0`],
    ...[`BBX ${width} ${rows.length} 0 0`, "BITMAP", ...rows, "ENDCHAR", "ENDFONT"],
  ].join("\n");
}

/** A space, a T in the place of "!", and three bars in the place of the quotation mark. */
export const HERSHEY = `    1  1NV
    2  6MWRHR[ RNHVH
    3  9LXNNVN RRRVR RR]V]
`;
