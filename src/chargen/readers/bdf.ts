/**
 * Adobe's Glyph Bitmap Distribution Format: a header, the glyphs, then ENDFONT.
 *
 *     STARTCHAR j
 *     ENCODING 106      its code in the font's character set, or -1 for none
 *     DWIDTH 4 0        how far the next glyph starts
 *     BBX 3 4 0 -1      the matrix's width and height, and where its bottom left dot goes
 *     BITMAP            then a line of hexadecimal for each row, the leftmost dot highest
 *     20
 *     ...
 *     ENDCHAR
 *
 * Not read: vertical metrics, scalable widths, and the CHARS count, which editing leaves stale.
 */
import { counted, grouped, quote } from "../../text/printable.ts";
import type { BitmapGlyph, Font } from "../font.ts";
import { bitmapBox } from "../missing-glyph.ts";
import { charsetNamed, isKnownCharset } from "./charset.ts";
import type { FontLines } from "./font-lines.ts";

const MAX_METRIC = 32767;
const MAX_CODE = 0x7fffffff;

type Matrix = Pick<BitmapGlyph, "width" | "height" | "left" | "bottom">;

interface Header {
  readonly charset: string;
  /** For glyphs with no DWIDTH of their own. */
  readonly advance?: number;
  readonly lineHeight?: number;
}

export function startsBdf(line: string): boolean {
  return keywordOf(line) === "STARTFONT" || keywordOf(line) === "COMMENT";
}

export function readBdf(lines: FontLines): Font {
  if (keywordOf(lines.current ?? "") !== "STARTFONT" && nextKeyword(lines) !== "STARTFONT") {
    throw lines.error("a BDF font must begin with STARTFONT");
  }
  const header = readHeader(lines);
  const toUnicode = charsetNamed(header.charset);
  const glyphs = new Map<number, BitmapGlyph>();
  let keyword = keywordOf(lines.current ?? "");
  let lost = 0;
  for (; keyword === "STARTCHAR"; keyword = nextKeyword(lines, "ENDFONT")) {
    const { code, glyph } = readGlyph(lines, header);
    const codePoint = code < 0 ? undefined : toUnicode(code);
    if (code >= 0 && codePoint === undefined) lost++;
    if (codePoint !== undefined && !glyphs.has(codePoint)) glyphs.set(codePoint, glyph);
  }
  if (keyword !== "ENDFONT") throw lines.error("expected STARTCHAR or ENDFONT here");
  if (glyphs.size === 0) {
    const cause =
      lost > 0 ? `, since its character set, ${quote(header.charset)}, is not known` : "";
    throw lines.error(
      `this font has no glyph whose ENCODING stands for a Unicode character${cause}`,
    );
  }
  const warnings: string[] = [];
  if (lines.current === undefined) {
    warnings.push(
      "this font ends with no ENDFONT, so it may be cut off; the glyphs that it has are read",
    );
  }
  if (lost > 0 && !isKnownCharset(header.charset)) {
    const skipped = counted(lost, "glyph is", "glyphs are");
    warnings.push(
      `the character set ${quote(header.charset)} is not known, so ${skipped} skipped; convert the font to Unicode (ISO10646-1)`,
    );
  }

  const all = [...glyphs.values()];
  const largest = all.reduce((a, b) => (b.width * b.height > a.width * a.height ? b : a));
  const lineHeight = Math.min(header.lineHeight ?? largest.height + 1, MAX_METRIC);
  return {
    name: lines.file,
    lineHeight,
    glyphs,
    missing: boxLike(glyphs.get(0x48) ?? largest),
    warnings: warnings.map((message) => ({ file: lines.file, message })),
  };
}

/** Reads up to the first STARTCHAR. Properties have the same form as the header's other lines. */
function readHeader(lines: FontLines): Header {
  let fontName = "";
  let registry: string | undefined;
  let encoding = "";
  let bounds: Matrix | undefined;
  let advance: number | undefined;
  let ascent: number | undefined;
  let descent = 0;
  for (let keyword = nextKeyword(lines); !endsHeader(keyword); keyword = nextKeyword(lines)) {
    if (keyword === "FONT") fontName = textOf(lines);
    else if (keyword === "CHARSET_REGISTRY") registry = textOf(lines);
    else if (keyword === "CHARSET_ENCODING") encoding = textOf(lines);
    else if (keyword === "FONTBOUNDINGBOX") bounds = matrixOf(lines);
    else if (keyword === "DWIDTH") [advance] = numbersOf(lines, 1);
    else if (keyword === "FONT_ASCENT") [ascent] = numbersOf(lines, 1);
    else if (keyword === "FONT_DESCENT") [descent] = numbersOf(lines, 1);
    else if (keyword === "BITMAP") throw lines.error("this glyph has no STARTCHAR");
    else if (keyword === "SIZE" && Number(textOf(lines).split(/\s+/, 4)[3]) > 1) {
      throw lines.error("this font has shades of grey; save it with one bit a dot");
    }
  }
  // An X11 font name has 14 fields, and the last two repeat the character set.
  const namedCharset = fontName.split("-", 15).slice(13).join("-");
  const heights = [ascent === undefined ? 0 : ascent + descent, bounds?.height ?? 0];
  return {
    charset: registry === undefined ? namedCharset : `${registry}-${encoding}`,
    advance: advance ?? bounds?.width,
    lineHeight: heights.find((height) => height > 0),
  };
}

function endsHeader(keyword: string): boolean {
  return keyword === "STARTCHAR" || keyword === "ENDFONT";
}

function readGlyph(lines: FontLines, header: Header): { code: number; glyph: BitmapGlyph } {
  let code: number | undefined;
  let matrix: Matrix | undefined;
  let { advance } = header;
  for (let keyword = nextKeyword(lines); keyword !== "BITMAP"; keyword = nextKeyword(lines)) {
    if (keyword === "ENCODING") [code] = numbersOf(lines, 1, MAX_CODE);
    else if (keyword === "DWIDTH") [advance] = numbersOf(lines, 1);
    else if (keyword === "BBX") matrix = matrixOf(lines);
    else if (!/^(SWIDTH1?|DWIDTH1|VVECTOR|ATTRIBUTES)$/.test(keyword)) {
      throw lines.error("expected this glyph's ENCODING, DWIDTH, BBX or BITMAP here");
    }
  }
  if (code === undefined) throw lines.error("this glyph needs an ENCODING line before BITMAP");
  if (matrix === undefined) throw lines.error("this glyph needs a BBX line before BITMAP");
  if (advance === undefined) throw lines.error("this glyph needs a DWIDTH line before BITMAP");
  const dots = readDots(lines, matrix);
  const size = dots.length === 0 ? { width: 0, height: 0 } : {};
  return { code, glyph: { kind: "bitmap", advance, ...matrix, ...size, dots } };
}

function readDots(lines: FontLines, { width, height }: Matrix): Uint8Array {
  // The rows are checked before the matrix is made, so a damaged BBX cannot ask for a huge one.
  const rows: string[] = [];
  while (nextKeyword(lines) !== "ENDCHAR") {
    if (rows.length === height) {
      throw lines.error(`expected ENDCHAR here, as BBX gives this glyph ${counted(height, "row")}`);
    }
    rows.push(rowOf(lines, width));
  }
  if (rows.length < height && width > 0) {
    throw lines.error(`this glyph has ${counted(rows.length, "row")}, but its BBX says ${height}`);
  }

  const dots = new Uint8Array(width * height);
  rows.forEach((hex, row) => {
    for (let column = 0; column < width; column++) {
      const digit = Number.parseInt(hex[Math.floor(column / 4)], 16);
      dots[row * width + column] = (digit >> (3 - (column % 4))) & 1;
    }
  });
  return dots;
}

function rowOf(lines: FontLines, width: number): string {
  const hex = (lines.current ?? "").trim();
  if (!/^[\da-f]+$/i.test(hex)) {
    throw lines.error(`a row of a BITMAP must be hexadecimal digits, not ${quote(hex)}`);
  }
  if (4 * hex.length < width) {
    const needed = 2 * Math.ceil(width / 8);
    throw lines.error(`this row is cut short; ${counted(width, "dot")} take ${needed} digits`);
  }
  return hex;
}

/** A box as large as the model's matrix, less a margin that keeps it off its neighbours. */
function boxLike({ width, height, bottom }: BitmapGlyph): BitmapGlyph {
  const inner = Math.max(width - 1, 3);
  const tall = Math.max(height - 1 + Math.min(bottom, 0), 3);
  return bitmapBox({ advance: inner + 1, width: inner, height: tall, left: 0, bottom: 0 });
}

function keywordOf(line: string): string {
  return line.trimStart().split(/\s/, 1)[0].toUpperCase();
}

/** Moves to the next line that is not a comment. `atEnd` is for where the file may end. */
function nextKeyword(lines: FontLines, atEnd?: string): string {
  for (let line = lines.advance(); line !== undefined; line = lines.advance()) {
    const keyword = keywordOf(line);
    if (keyword !== "COMMENT") return keyword;
  }
  if (atEnd) return atEnd;
  throw lines.error("the font is cut off here, before its ENDFONT; get a whole copy");
}

/** What follows the keyword, without quotes. */
function textOf(lines: FontLines): string {
  return (lines.current ?? "")
    .replace(/^\s*\S+/, "")
    .replaceAll('"', "")
    .trim();
}

function numbersOf(lines: FontLines, count: number, limit = MAX_METRIC): number[] {
  const words = textOf(lines).split(/\s+/, count);
  const isWhole = (word: string): boolean => /^[-+]?\d+$/.test(word) && Math.abs(+word) <= limit;
  if (words.length < count || !words.every(isWhole)) {
    const wanted = `${counted(count, "whole number")} within ±${grouped(limit)}`;
    throw lines.error(`${keywordOf(lines.current ?? "")} needs ${wanted}`);
  }
  return words.map((word) => Number(word) | 0);
}

function matrixOf(lines: FontLines): Matrix {
  const [width, height, left, bottom] = numbersOf(lines, 4);
  if (width < 0 || height < 0) throw lines.error("a width or a height cannot be negative");
  return { width, height, left, bottom };
}
