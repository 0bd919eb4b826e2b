import { decodeText } from "../text/decode.ts";
import type { Font } from "./font.ts";
import { readBdf, startsBdf } from "./readers/bdf.ts";
import { FontLines } from "./readers/font-lines.ts";
import { readHershey, startsHersheyGlyph } from "./readers/hershey.ts";

const EXPECTED = "a BDF or Hershey font";

/** Reads a BDF or Hershey font, told apart by content. Throws an InputError for anything else. */
export function readFont(bytes: Uint8Array, file: string): Font {
  const lines = new FontLines(decodeText(bytes, file, EXPECTED), file);
  const first = lines.current;
  if (first === undefined) throw lines.error(`this file is empty, not ${EXPECTED}`);
  if (startsBdf(first)) return readBdf(lines);
  if (startsHersheyGlyph(first)) return readHershey(lines);
  throw lines.error(
    `this is not ${EXPECTED}; BDF begins with STARTFONT, and Hershey with a glyph such as ` +
      '"12345  1JZ"',
  );
}
