/** What a PC's keyboard gives `getch`. A key with no character gives 0, and then its scan code. */

export const ENTER = 13;
export const BACKSPACE = 8;

export const KEY_CODES: Readonly<Record<string, readonly number[]>> = {
  enter: [ENTER],
  esc: [27],
  tab: [9],
  backspace: [BACKSPACE],
  space: [32],
  up: [0, 72],
  down: [0, 80],
  left: [0, 75],
  right: [0, 77],
  home: [0, 71],
  end: [0, 79],
  pageup: [0, 73],
  pagedown: [0, 81],
  insert: [0, 82],
  delete: [0, 83],
};

const KEY = new RegExp(`<(${Object.keys(KEY_CODES).join("|")})>|\r?\n|.`, "gisu");

/** A key for each character, and for each name such as `<up>`. */
export function keyCodesOf(text: string): number[] {
  return [...text.matchAll(KEY)].flatMap(([typed, name]) => {
    if (name) return KEY_CODES[name.toLowerCase()];
    return typed.endsWith("\n") ? ENTER : (typed.codePointAt(0) as number);
  });
}
