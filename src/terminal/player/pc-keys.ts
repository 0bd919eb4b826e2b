import { KEY_CODES } from "../../host/pc/key-codes.ts";

/** What terminals send for a PC's keys, after the Esc and the `[` or `O`. */
const SEQUENCES: Readonly<Record<string, string>> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  H: "home",
  F: "end",
  "1~": "home",
  "2~": "insert",
  "3~": "delete",
  "4~": "end",
  "5~": "pageup",
  "6~": "pagedown",
};
const CHARACTERS: Readonly<Record<string, string>> = {
  "\n": "enter",
  "\r\n": "enter",
  "\x7f": "backspace",
};
const ESC = "\x1b";
const KEY = new RegExp(`${ESC}[[O](\\d*)[\\d;]*([@-~])|\r\n|.`, "gsu");

/** The codes that `getch` gets for the bytes that a terminal sent. */
export function pcKeysOf(bytes: string): number[] {
  const text = Buffer.from(bytes, "latin1").toString();
  return [...text.matchAll(KEY)].flatMap(([typed, number, last]) => {
    if (last) return KEY_CODES[SEQUENCES[last === "~" ? number + last : last]] ?? [];
    return KEY_CODES[CHARACTERS[typed]] ?? (typed.codePointAt(0) as number);
  });
}
