import { withoutMarks } from "./lines.ts";
import { InputError } from "./problem.ts";

export const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** How files begin, with each byte read as one character. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^\x89PNG/, "a PNG image"],
  [/^GIF8[79]a/, "a GIF image"],
  [/^\xff\xd8\xff/, "a JPEG image"],
  [/^P[1-6]\s+(#.*\s+)?\d+\s+\d+\s/, "a PPM image"],
  [/^%PDF-/, "a PDF document"],
  [/^PK\p{Cc}{2}/u, "a zip archive, such as a workbook or a document (save it as CSV or text)"],
  [/^\xd0\xcf.\xe0/, "an Office document (save it as CSV or text)"],
  [/^\{\\rtf/, "a rich text document (save it as plain text)"],
  [/^\p{Cc}\x8b/u, "a gzip archive (unpack it first)"],
  [/^\p{Cc}fcp/u, "a PCF font (pcf2bdf turns it into BDF)"],
  [/^(OTTO\0|\0\p{Cc}\0\0\0\p{Cc}|wOF[F2])/u, "an outline font (TrueType or OpenType)"],
  [/^(\p{Cc}ELF|MZ[\s\S]{0,8}\0)/u, "a compiled program"],
];

/**
 * The text of a file, however it was saved: UTF-8 or UTF-16 with or without a byte-order mark, or
 * Windows-1252. `expected` ends the sentence that refuses anything else, such as "a display file".
 */
export function decodeText(bytes: Uint8Array, file: string, expected: string): string {
  const refuse = (message: string): never => {
    throw new InputError({ file, message });
  };
  if (bytes.length > MAX_FILE_BYTES) refuse("this file is over the limit of 64 MiB");
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  const kind = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  if (kind) refuse(`this is ${kind}, not ${expected}`);

  const text = decode(bytes);
  if (text.includes("\0")) refuse(`this is binary data, not ${expected}`);
  return text;
}

function decode(bytes: Uint8Array): string {
  const wide = utf16Order(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const isMarkedUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder("utf-8", { fatal: !isMarkedUtf8 }).decode(bytes);
  } catch {
    // Without `stream`, some versions of Node read this encoding as Latin-1 and lose its quotes.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, text that is mostly ASCII gives itself away by a zero in every other byte.
  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  sample.forEach((byte, i) => {
    if (byte === 0) zeros[i % 2]++;
  });
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Splits at LF, CRLF or CR. A leading byte-order mark and DOS's end-of-file mark are dropped. */
export function splitLines(text: string): string[] {
  const body = withoutMarks(text);
  return body.split(body.includes("\r") ? /\r{0,2}\n|\r/ : "\n");
}
