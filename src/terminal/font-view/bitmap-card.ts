import { romRows } from "../../chargen/bitmap-generator.ts";
import type { BitmapGlyph } from "../../chargen/font.ts";
import { chalk } from "../chalk.ts";
import { Dots, extentOf, ink } from "./dots.ts";
import { beside, GUTTER, inPieces, ROOM, widthOf } from "./layout.ts";

/** Longer rows leave no room for the picture, so they are shown in hexadecimal alone. */
const MAX_BINARY_DIGITS = 40;
const MAX_HEX_DIGITS = 64;

/** The ROM's rows in binary and hexadecimal, beside the dots that they light. */
export function bitmapCard(glyph: BitmapGlyph): string[] {
  if (glyph.dots.length === 0) return [chalk.dim("no dots: it only moves the pen")];
  const table = bitsInRow(glyph) <= MAX_BINARY_DIGITS ? romTable(glyph) : hexTable(glyph);
  const dots = new Dots(extentOf(glyph)).draw(glyph);
  const room = ROOM - widthOf(table) - GUTTER;
  const fitsBeside = dots.width <= 2 * room;
  return beside(table, ["", ...dots.within(fitsBeside ? room : ROOM)]);
}

function bitsInRow({ width, bitsPerDot }: BitmapGlyph): number {
  return width * (bitsPerDot ?? 1);
}

function romTable(glyph: BitmapGlyph): string[] {
  const { height, bottom } = glyph;
  const top = bottom + height - 1;
  const yWidth = Math.max(2, String(top).length, String(bottom).length);
  const binaryWidth = Math.max(bitsInRow(glyph), "binary".length);
  const rows = romRows(glyph).map((bits, row) => {
    const y = chalk.dim(String(top - row).padStart(yWidth));
    const binary = bits.padEnd(binaryWidth).replace(/1+/g, (ones) => ink(ones));
    return `${y}  ${binary}  ${hexOf(bits)}`;
  });
  return [chalk.dim(`${"y".padStart(yWidth)}  ${"binary".padEnd(binaryWidth)}  hex`), ...rows];
}

function hexTable(glyph: BitmapGlyph): string[] {
  const rows = romRows(glyph).flatMap((bits) =>
    inPieces([...hexOf(bits)], MAX_HEX_DIGITS).map(
      (digits, piece) => (piece === 0 ? "" : "  ") + digits.join(""),
    ),
  );
  return [chalk.dim(`hex, y ${glyph.bottom + glyph.height - 1} to ${glyph.bottom}`), ...rows];
}

function hexOf(bits: string): string {
  const digits = Math.ceil(bits.length / 4);
  return BigInt(`0b${bits}`).toString(16).toUpperCase().padStart(digits, "0");
}
