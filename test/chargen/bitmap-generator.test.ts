import fc from "fast-check";
import { expect, test } from "vitest";
import { drawBitmapGlyph, romRows } from "../../src/chargen/bitmap-generator.ts";
import { EVERYWHERE, pixelSurface } from "../../src/primitives/geometry.ts";

function bitmap(rows, left = 0, bottom = 0) {
  const dots = Uint8Array.from(rows.join(""), Number);
  const [width, height] = [rows[0].length, rows.length];
  return { kind: "bitmap", advance: width, width, height, left, bottom, dots };
}

function spansOf(glyph, x, y, size, clip = EVERYWHERE) {
  const spans = [];
  drawBitmapGlyph({ clip, span: (...span) => spans.push(span) }, glyph, x, y, size);
  return spans;
}

test("each run of dots is one span, the top row first", () => {
  expect(spansOf(bitmap(["1101", "0110"]), 10, 20, 1)).toEqual([
    [10, 11, 21],
    [13, 13, 21],
    [11, 12, 20],
  ]);
});

test("a size multiplies the dots and the offsets", () => {
  expect(spansOf(bitmap(["10", "01"], 1, -1), 0, 0, 2)).toEqual([
    [2, 3, 1],
    [2, 3, 0],
    [4, 5, -1],
    [4, 5, -2],
  ]);
});

test("rows outside the clip are never visited", () => {
  const clip = { xMin: 0, yMin: 0, xMax: 9, yMax: 1 };
  expect(spansOf(bitmap(["01", "10"]), 0, 1 - 1e12, 1e12, clip)).toEqual([
    [1e12, 2e12 - 1, 1],
    [0, 1e12 - 1, 0],
  ]);
});

test("a visible pixel is written once if the dot that covers it is set, and otherwise never", () => {
  const small = fc.integer({ min: -5, max: 5 });
  const matrices = fc
    .integer({ min: 1, max: 6 })
    .map((width) => fc.stringMatching(new RegExp(`^[01]{${width}}$`)))
    .chain((row) => fc.array(row, { minLength: 1, maxLength: 6 }));
  const sizes = fc.integer({ min: 1, max: 4 });
  const clip = { xMin: -8, yMin: -6, xMax: 9, yMax: 7 };
  fc.assert(
    fc.property(matrices, small, small, small, small, sizes, (rows, left, bottom, x, y, size) => {
      const expected = [];
      for (let py = clip.yMax; py >= clip.yMin; py--) {
        for (let px = clip.xMin; px <= clip.xMax; px++) {
          const row = rows[rows.length - 1 - (Math.floor((py - y) / size) - bottom)];
          if (row?.[Math.floor((px - x) / size) - left] === "1") expected.push([px, py]);
        }
      }
      const written = [];
      const surface = pixelSurface(clip, (px, py) => written.push([px, py]));
      const glyph = bitmap(rows, left, bottom);
      drawBitmapGlyph(surface, glyph, x, y, size);
      expect(written).toEqual(expected);
      expect(romRows(glyph)).toEqual(rows);
    }),
  );
});
