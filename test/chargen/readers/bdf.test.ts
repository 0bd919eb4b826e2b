import { expect, test } from "vitest";
import { romRows } from "../../../src/chargen/bitmap-generator.ts";
import { notesOf } from "../../display-file/support.ts";
import { BDF, bdfWith, fontFrom, glyphOf, pixelsOf, refusalOf } from "../support.ts";

test("each glyph has its own size, offsets and advance", () => {
  const font = fontFrom(BDF);
  expect(font.lineHeight).toBe(7);
  expect(glyphOf(font, " ")).toMatchObject({ advance: 3, width: 0, height: 0 });
  expect(pixelsOf(glyphOf(font, "j"))).toEqual(["-1,-1", "0,-2", "1,-1", "1,0", "1,1"]);
  expect(glyphOf(font, "→")).toMatchObject({ advance: 10, left: 0, bottom: 1 });
  expect(romRows(glyphOf(font, "→"))).toEqual(["000000010", "111111111", "000000010"]);
});

test("a cell of 130 by 130 keeps every dot", () => {
  const diagonal = Array.from({ length: 130 }, (_, i) => `${"0".repeat(i)}1`.padEnd(130, "0"));
  const rows = diagonal.map((bits) => BigInt(`0b${bits}000000`).toString(16).padStart(34, "0"));
  expect(romRows(glyphOf(fontFrom(bdfWith({ width: 130, rows })), "A"))).toEqual(diagonal);
});

test("the box for a missing character is hollow", () => {
  const font = fontFrom(bdfWith({ width: 5, rows: Array(5).fill("F8") }));
  expect(romRows(font.missing)).toEqual(["1111", "1001", "1001", "1111"]);
});

test.each([
  ["ISO10646", "1", 0x1f600, "😀"],
  ["ISO8859", "1", 0xe9, "é"],
  ["ISO8859", "2", 0xb3, "ł"],
  ["iso8859", "15", 0xa4, "€"],
  ["KOI8", "R", 0xf1, "Я"],
  ["TIS620.2529", "1", 0xa1, "ก"],
  ["ISO8859", "16", 0xaa, "Ș"],
  ["microsoft", "cp1252", 0x80, "€"],
  ["JISX0208.1983", "0", 0x2422, "あ"],
  ["Unheard", "of", 0x41, "A"],
])("in %s-%s, code %i is %s", (registry, encoding, code, char) => {
  const font = fontFrom(bdfWith({ code, charset: [registry, encoding] }));
  expect([...font.glyphs.keys()]).toEqual([char.codePointAt(0)]);
});

test("the character set may be given only in the font's name", () => {
  const text = bdfWith({ code: 0xf1 }).replace(
    /CHARSET_REG.*/,
    "FONT -a-b-c-r-n--1-1-1-1-c-1-KOI8-R",
  );
  expect(glyphOf(fontFrom(text), "Я")).toBeDefined();
});

test("a code is left out if it stands for no known character", () => {
  const keysOf = (text) => [...fontFrom(text).glyphs.keys()];
  expect(keysOf(BDF.replace("ENCODING 106", "ENCODING -1 7"))).toEqual([32, 8594]);
  expect(keysOf(BDF.replace("ISO10646", "Unheard").replace("8594", "200"))).toEqual([32, 106]);
});

test("a glyph with no DWIDTH takes the font's", () => {
  const text = BDF.replace("DWIDTH 10 0\n", "").replace("CHARS 3", "DWIDTH 12 0");
  expect(glyphOf(fontFrom(text), "→").advance).toBe(12);
});

test.each([
  ["A0\n", "G0\n", /^27: .*hexadecimal digits, not "G0"/],
  ["A0\n", "", /^28: this glyph has 3 rows, but its BBX says 4/],
  ["A0\n", "A0\nA0\n", /^29: expected ENDCHAR/],
  ["FF80", "FF", /^36: this row is cut short; 9 dots take 4 digits/],
  ["BBX 3 4 -1 -2", "BBX 3 4 -1", /^23: BBX needs 4 whole numbers/],
  ["BBX 3 4 -1 -2", "BBX 3 4 0.5 0", /^23: BBX needs 4 whole numbers/],
  ["BBX 3 4 -1 -2", "BBX 3 4 0 32768", /^23: .*within ±32,767/],
  ["BBX 3 4 -1 -2", "BBX -3 4 0 0", /^23: .*cannot be negative/],
  ["BBX 3 4 -1 -2", "BBX 32767 32767 0 0", /^25: this row is cut short/],
  ["BBX 3 4 -1 -2\n", "", /^23: this glyph needs a BBX/],
  ["ENCODING 106\n", "", /^23: this glyph needs an ENCODING/],
  ["STARTCHAR j\n", "", /^19: expected STARTCHAR or ENDFONT/],
  ["STARTCHAR space\n", "", /^16: this glyph has no STARTCHAR/],
  ["SIZE 5 75 75", "SIZE 5 75 75 4", /^4: .*shades of grey/],
  ["ENDCHAR\nENDFONT\n", "", /^37: the font is cut off/],
  [/STARTCHAR.*ENDCHAR\n/s, "", /^13: this font has no glyph/],
])("changing %j to %j is refused at its line", (from, to, refusal) => {
  expect(refusalOf(BDF.replace(from, to))).toMatch(refusal);
});

test("a font cut off anywhere is refused, or read with a warning if it ends after a glyph", () => {
  for (let end = 0; end < BDF.trimEnd().length; end++) {
    const text = BDF.slice(0, end);
    if (/ENDCHAR\n?$/.test(text)) expect(fontFrom(text).warnings[0].message).toMatch(/no ENDFONT/);
    else expect(refusalOf(text)).toMatch(/^\d+: /);
  }
  expect(fontFrom(BDF).warnings).toEqual([]);
});

test("a program is told of its font's warning", () => {
  const bytes = new TextEncoder().encode(BDF.replace("ENDFONT", ""));
  const notes = notesOf('font "a.bdf"', { loadFont: (name) => ({ name, bytes }) });
  expect(notes).toEqual([expect.stringMatching(/no ENDFONT/)]);
});

test("a character set that is not known is named", () => {
  const fontWith = (code) => bdfWith({ code, charset: ["Unheard", "of"] });
  expect(refusalOf(fontWith(200))).toMatch(/its character set, "Unheard-of", is not known/);
  const { warnings } = fontFrom(BDF.replace("ISO10646", "Unheard"));
  expect(warnings[0].message).toMatch(/"Unheard-1" is not known, so 1 glyph is skipped/);
});
