/** The character sets of X11 fonts, named as in "ISO8859-2", and their way into Unicode. */

/** The code point for a font's own code, or undefined if there is none or it is not known. */
export type Charset = (code: number) => number | undefined;

/** ISO 8859-1 is the start of Unicode. A font that names no set is taken at its word too. */
const UNICODE = /^(iso10646|unicode|iso8859-1$|fontspecific|-?$)|-fontspecific$/;

/** These sets have two 7-bit bytes a character. With both high bits set, they are EUC. */
const TWO_BYTE_SETS: readonly (readonly [RegExp, string])[] = [
  [/^jisx0208.*-0$/, "euc-jp"],
  [/^gb2312.*-0$/, "gb2312"],
  [/^ksc5601.*-0$/, "euc-kr"],
];

export function charsetNamed(name: string): Charset {
  const charset = name.toLowerCase();
  if (UNICODE.test(charset)) return (code) => (isCharacter(code) ? code : undefined);

  const euc = TWO_BYTE_SETS.find(([pattern]) => pattern.test(charset));
  if (euc) {
    const decode = decoderFor(euc[1]);
    return (code) => (code > 0xffff ? undefined : decode((code >> 8) | 0x80, (code & 0xff) | 0x80));
  }

  const decode = decoderFor(
    charset.startsWith("jisx0201") ? "shift_jis" : charset.replace(/^microsoft-/, ""),
  );
  return (code) => {
    if (code < 0x80) return code;
    // TextDecoder reads some ISO sets as their Windows cousins, which have letters here.
    if (code < 0xa0 && charset.startsWith("iso8859")) return code;
    return code > 0xff ? undefined : decode(code);
  };
}

function isCharacter(code: number): boolean {
  return code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
}

/** Decodes one character. For an encoding that TextDecoder lacks, it knows no characters. */
function decoderFor(encoding: string): (...bytes: number[]) => number | undefined {
  try {
    const decoder = new TextDecoder(encoding);
    return (...bytes) => {
      // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
      const text = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
      return text.length === 1 && text !== "\ufffd" ? text.charCodeAt(0) : undefined;
    };
  } catch {
    return () => undefined;
  }
}
