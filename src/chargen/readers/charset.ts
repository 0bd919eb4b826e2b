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

/** ISO 8859-16 from 0xA0 on, which not every TextDecoder has. */
const LATIN_10 =
  "\u00a0ĄąŁ€„Š§š©Ș«Ź\u00adźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ";

/** X11's names for the sets that TextDecoder calls otherwise. */
const OTHER_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^jisx0201.*/, "shift_jis"],
  [/^tis-?620.*/, "iso8859-11"],
  [/^apple-roman$/, "macintosh"],
  [/^(microsoft|ibm)-(?=cp)/, ""],
  [/^iso-8859/, "iso8859"],
];

function plainName(name: string): string {
  return OTHER_NAMES.reduce((text, [from, to]) => text.replace(from, to), name.toLowerCase());
}

/** Of a set that is not known, only the ASCII half can be read. */
export function isKnownCharset(name: string): boolean {
  const toUnicode = charsetNamed(name);
  return [0xb1, 0xe0, 0x3021].some((code) => toUnicode(code) !== undefined);
}

export function charsetNamed(name: string): Charset {
  const charset = plainName(name);
  if (UNICODE.test(charset)) return (code) => (isCharacter(code) ? code : undefined);

  const euc = TWO_BYTE_SETS.find(([pattern]) => pattern.test(charset));
  if (euc) {
    const decode = decoderFor(euc[1]);
    return (code) => (code > 0xffff ? undefined : decode((code >> 8) | 0x80, (code & 0xff) | 0x80));
  }

  const decode = decoderFor(charset);
  return (code) => {
    if (code < 0x80) return code;
    // TextDecoder reads some ISO sets as their Windows cousins, which have letters here.
    if (code < 0xa0 && charset.startsWith("iso8859")) return code;
    if (code > 0xff) return undefined;
    return charset === "iso8859-16" ? LATIN_10.charCodeAt(code - 0xa0) : decode(code);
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
