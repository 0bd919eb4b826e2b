import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeText, MAX_FILE_BYTES, splitLines } from "../../src/text/decode.ts";
import { LineCursor } from "../../src/text/lines.ts";

const decode = (bytes) => decodeText(bytes, "f", "a program");
const TEXT = "text “café”\n";

describe("decodeText", () => {
  it.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
    ["UTF-16LE", Buffer.from(TEXT, "utf16le")],
    ["UTF-16LE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
    ["UTF-16BE", Buffer.from(TEXT, "utf16le").swap16()],
    ["UTF-16BE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
    ["Windows-1252", Buffer.from("text \x93caf\xe9\x94\n", "latin1")],
  ])("reads %s", (_, bytes) => expect(decode(bytes)).toBe(TEXT));

  it("believes a UTF-8 mark in spite of a stray byte", () => {
    expect(decode(Buffer.from("\xef\xbb\xbf\xc3\xa9 \xe9", "latin1"))).toBe("é \ufffd");
  });

  it.each([
    ["\x89PNG\r\n\x1a\n", "a PNG image"],
    ["GIF89a", "a GIF image"],
    ["\xff\xd8\xff\xe0", "a JPEG image"],
    ["P6\n2 2\n255\n", "a PPM image"],
    ["%PDF-1.7", "a PDF document"],
    ["PK\x03\x04", "a zip archive"],
    ["{\\rtf1", "a rich text document"],
    ["\x1f\x8b\x08", "a gzip archive"],
    ["\x01fcp", "a PCF font"],
    ["\x7fELF", "a compiled program"],
    ["some words\0\0more", "binary data"],
  ])("says that %j is %s", (start, kind) => {
    const sentence = new RegExp(`^f: this is ${kind}.*, not a program$`);
    expect(() => decode(Buffer.from(start, "latin1"))).toThrow(sentence);
  });

  it("refuses a file over 64 MiB", () => {
    expect(MAX_FILE_BYTES).toBe(2 ** 26);
    expect(() => decode(new Uint8Array(MAX_FILE_BYTES + 1))).toThrow(/limit of 64 MiB/);
  });
});

describe("lines", () => {
  it("end at LF, CRLF, CR or CR CR LF, and lose the marks at a file's ends", () => {
    expect(splitLines("\ufeffa\nb\r\nc\rd\r\r\ne\r\rf\x1a")).toEqual([..."abcde", "", "f"]);
  });

  it("are the same when walked as when split", () => {
    const text = fc.string({ unit: fc.constantFrom(..."a\r\n\ufeff\x1a") });
    fc.assert(
      fc.property(text, (whole) => {
        const walked = [];
        for (const line = new LineCursor(whole); line.next(); ) walked[line.number - 1] = line.text;
        expect(walked).toEqual(splitLines(whole));
      }),
      { numRuns: 1000 },
    );
  });
});
