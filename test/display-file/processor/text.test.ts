import { describe, expect, it } from "vitest";
import { romRows } from "../../../src/chargen/bitmap-generator.ts";
import { BUILT_IN_FONT_NAMES, builtInFont } from "../../../src/chargen/built-in.ts";
import { listing } from "../../../src/display-file/listing.ts";
import { ascii, pixels } from "../../support/pictures.ts";
import {
  art,
  assembled,
  drawn,
  faultOf,
  fixture,
  lit,
  notesOf,
  rowsOf,
  WITH_FONTS,
} from "../support.ts";

describe("bitmap text", () => {
  it.each(["5x7", "7x9", "9x13"] as const)("in %s is the ROM, dot for dot", (name) => {
    for (const [code, glyph] of builtInFont(name).glyphs) {
      const picture = ascii([
        `screen ${glyph.width}x${glyph.height}`,
        `planes 1\nfont ${name}`,
        `text ${-glyph.left} ${-glyph.bottom} ${JSON.stringify(String.fromCodePoint(code))}`,
      ]);
      expect(picture).toEqual(romRows(glyph).map((row) => row.replaceAll("0", ".")));
    }
  });

  it("repeats each dot at a larger size", () => {
    const small = ascii(["screen 12x7", 'text 0 0 "Ab"']);
    const tripled = small.flatMap((row) => Array(3).fill(row.replace(/./g, "$&$&$&")));
    expect(ascii(["screen 36x21", "textsize 3", 'text 0 0 "Ab"'])).toEqual(tripled);
  });

  it("moves with the transform, but neither turns nor scales", () => {
    expect(drawn("rotate 90", "scale 2", 'text 5 0 "Ab"')).toEqual(drawn('text 0 10 "Ab"'));
  });
});

describe.each(BUILT_IN_FONT_NAMES.filter((name) => name !== "smooth"))("text in %s", (name) => {
  const font = `font ${name}`;

  it("advances, and starts a new line under its start", () => {
    const { lineHeight, missing } = builtInFont(name);
    expect(drawn(font, 'text 3 4 "AB\\nC"')).toEqual(
      drawn(
        font,
        'text 3 4 "A"',
        `text ${3 + missing.advance} 4 "B"`,
        `text 3 ${4 - lineHeight} "C"`,
      ),
    );
  });

  it("is upright under every origin", () => {
    const at = (origin, x, y) =>
      ascii(["screen 40x50", `origin ${origin}`, font, `text ${x} ${y} "Rg\\nZ"`]);
    expect(at("top-left", 2, 19)).toEqual(at("bottom-left", 2, 30));
    expect(at("center", -18, 5)).toEqual(at("bottom-left", 2, 30));
  });

  it("takes the pen's colour through the mask, and no pattern", () => {
    const program = [
      "screen 20x20",
      font,
      "color 7",
      "fillcolor 8",
      "mask 13",
      "pattern dots",
      'text 0 0 "A"',
    ];
    const plain = lit(["screen 20x20", font, 'text 0 0 "A"']);
    expect(pixels(program).sort()).toEqual(plain.map((pixel) => `${pixel} 5`).sort());
  });
});

describe("stroked text", () => {
  it("turns and scales", () => {
    const turned = drawn("font starburst", 'text 0 0 "EH"').map((pixel) => {
      const [x, y] = pixel.split(" ").map(Number);
      return `${0 - y} ${x}`;
    });
    expect(drawn("font starburst", "rotate 90", 'text 0 0 "EH"')).toEqual(turned.sort());
    expect(drawn("font stroke", "scale 3", 'text 0 0 "Ag"')).toEqual(
      drawn("font stroke", "textsize 3", 'text 0 0 "Ag"'),
    );
  });
});

describe("strings", () => {
  it("take three escapes, and may hold # and //", () => {
    const codes = rowsOf(String.raw`text 0 20 "\"\\n\n#//" // comment`).slice(1);
    expect(codes).toEqual([34, 92, 110, 10, 35, 47, 47].map((code) => `-31 ${code} 0`));
  });

  it("show a box for a missing character, with one warning that names it", () => {
    expect(ascii(["screen 5x7", 'text 0 0 "é"'])).toEqual([
      "fffff",
      ...Array(5).fill("f...f"),
      "fffff",
    ]);
    expect(notesOf(["repeat 3", 'text 0 0 "éé"', "end"])).toEqual([
      'the font has no "é" (U+00E9), so it shows as a box',
    ]);
  });
});

describe("font files", () => {
  const BLOCKS = ["screen 10x8", 'font "blocks.bdf"', 'text 0 5 "Ljé\\nL"'];
  const CORNER = ["screen 11x4", 'font "corner.jhf"', 'text 0 0 "!!"'];
  const WIDE = ["screen 72x2", 'font "blocks.bdf"', 'text 0 0 "W"'];

  it("draw BDF glyphs with their own offsets and widths", () => {
    expect(ascii(BLOCKS, WITH_FONTS)).toEqual(art`
      f.......f.
      f.....f...
      fff...f...
      .....ff...
      f.........
      f.........
      fff.......
      ..........`);
  });

  it("draw Hershey glyphs", () => {
    expect(ascii(CORNER, WITH_FONTS)).toEqual(art`
      f.....f....
      f.....f....
      f.....f....
      fffff.fffff`);
  });

  it("keep every dot of a glyph that is wider than a row's two operands", () => {
    const dots = ["0 1", "31 1", "32 1", "63 1", "64 1", "69 1", "1 0", "68 0"];
    expect(lit(WIDE, WITH_FONTS)).toEqual(dots.sort());
  });

  it.each([[BLOCKS], [CORNER], [WIDE], [[...BLOCKS, 'font "corner.jhf"', 'text 3 0 "!?"']]])(
    "are not needed by a listing: %#",
    (program) => {
      expect(ascii([...listing(assembled(program, WITH_FONTS))])).toEqual(
        ascii(program, WITH_FONTS),
      );
    },
  );

  it("are named in the warning about a missing character", () => {
    expect(notesOf([...BLOCKS, 'text 0 0 "?"'], WITH_FONTS)).toEqual([
      expect.stringMatching(/blocks.bdf has no "\?"/),
    ]);
  });

  it("are reported at the statement, with their own line, if missing or damaged", () => {
    const loadFont = (name) => ({ name, bytes: fixture("blocks.bdf").subarray(0, 200) });
    expect(faultOf('\nfont "a.bdf"', { loadFont })).toMatch(
      /^2:6: cannot use the font a.bdf:\d+: /,
    );
    expect(faultOf('font "none.bdf"', WITH_FONTS)).toMatch(/^1:6: cannot use the font none.bdf: /);
    expect(faultOf('font "a.bdf"')).toMatch(/font files cannot be read here/);
  });
});
