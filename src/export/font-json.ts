import { romRows } from "../chargen/bitmap-generator.ts";
import type { Font, Glyph } from "../chargen/font.ts";
import { printable } from "../text/printable.ts";

/** A JSON list with a line for each of the characters, or for every glyph if none are given. */
export function* fontJson(font: Font, codePoints?: readonly number[]): Generator<string> {
  const listed = codePoints ?? [...font.glyphs.keys()].sort((a, b) => a - b);
  yield "[";
  for (const [i, codePoint] of listed.entries()) {
    const glyph = font.glyphs.get(codePoint);
    const entry = {
      char: String.fromCodePoint(codePoint),
      ...(glyph ? fieldsOf(glyph) : { missing: true, ...fieldsOf(font.missing) }),
    };
    yield `  ${escapeUnsafe(JSON.stringify(entry))}${i < listed.length - 1 ? "," : ""}`;
  }
  yield "]";
}

function fieldsOf(glyph: Glyph): object {
  const { advance } = glyph;
  switch (glyph.kind) {
    case "bitmap":
      return {
        advance,
        left: glyph.left,
        bottom: glyph.bottom,
        bitsPerDot: glyph.bitsPerDot,
        rows: romRows(glyph),
      };
    case "stroke":
      return { advance, strokes: glyph.strokes.map(({ op, x, y }) => [op, x, y]) };
    case "starburst":
      return { advance, code: glyph.code };
  }
}

/** JSON.stringify escapes only the first 32 controls, and a terminal obeys others too. */
function escapeUnsafe(json: string): string {
  return json.replace(/[^ -~]/gu, (char) =>
    printable(char) === char ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
