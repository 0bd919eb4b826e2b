import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Font } from "../../src/chargen/font.ts";
import { readFont } from "../../src/chargen/read-font.ts";
import { InputError } from "../../src/text/problem.ts";
import { BDF, fontFrom, HERSHEY, refusalOf } from "./support.ts";

test("a file of another kind is refused", () => {
  expect(refusalOf("\nline 0 0 5 5\n")).toMatch(/^2: this is not a BDF or Hershey font/);
  expect(refusalOf(" \n")).toMatch(/^1: this file is empty/);
  expect(() => fontFrom("\x01fcp")).toThrow(/^test.font: this is a PCF font/);
});

function expectSound(glyph) {
  const { advance, width = 0, height = 0, left = 0, bottom = 0, strokes = [], dots = [] } = glyph;
  const numbers = [advance, width, height, left, bottom, ...strokes.flatMap(({ x, y }) => [x, y])];
  expect(numbers.filter((n) => !Number.isInteger(n) || Math.abs(n) > 32767)).toEqual([]);
  expect(dots.length).toBe(width * height);
}

describe.each([
  ["BDF", BDF],
  ["Hershey", HERSHEY],
])("%s", (_, text) => {
  test("reads the same however it was saved", () => {
    const forms = [
      Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
      Buffer.from(`\ufeff${text}`, "utf16le"),
      Buffer.from(`\n${text.replaceAll("\n", " \t\r\r")}`),
      Buffer.from(text.trimEnd()),
    ];
    for (const bytes of forms) expect(readFont(bytes, "test.font")).toEqual(fontFrom(text));
  });

  test("a damaged file gives a sound font, or an error with its file and line", () => {
    const insertion = fc.oneof(
      fc.constantFrom("", "\n", " ", " R", "-", "0", "32767", "99999999999", "1e9", "é"),
      fc.constantFrom(...text.split("\n").map((line) => `${line}\n`)),
      fc.string({ maxLength: 4 }),
    );
    const edit = fc.tuple(fc.nat(1 << 20), fc.nat(6), insertion);
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const damaged = edits.reduce((old, [place, removed, inserted]) => {
          const at = place % old.length;
          return old.slice(0, at) + inserted + old.slice(at + removed);
        }, text);
        let font: Font;
        try {
          font = fontFrom(damaged);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.message).toMatch(/^test\.font:\d+:\d+: /);
          return;
        }
        for (const glyph of [...font.glyphs.values(), font.missing]) expectSound(glyph);
        expect(font.lineHeight).toBeGreaterThan(0);
      }),
      { numRuns: 1500 },
    );
  });
});
