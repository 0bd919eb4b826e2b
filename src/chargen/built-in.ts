import type { Font } from "./font.ts";
import { bitmapFont, starburstFont, strokeFont } from "./fonts/from-art.ts";
import { ROM_5X7 } from "./fonts/rom-5x7.ts";
import { ROM_7X9 } from "./fonts/rom-7x9.ts";
import { ROM_9X13 } from "./fonts/rom-9x13.ts";
import { STARBURST } from "./fonts/starburst.ts";
import { STROKE } from "./fonts/stroke.ts";

export const BUILT_IN_FONT_NAMES = ["5x7", "7x9", "9x13", "stroke", "starburst"] as const;

export type BuiltInFontName = (typeof BUILT_IN_FONT_NAMES)[number];

const MAKERS: Readonly<Record<BuiltInFontName, (name: string) => Font>> = {
  "5x7": (name) => bitmapFont(name, ROM_5X7),
  "7x9": (name) => bitmapFont(name, ROM_7X9),
  "9x13": (name) => bitmapFont(name, ROM_9X13),
  stroke: (name) => strokeFont(name, STROKE),
  starburst: (name) => starburstFont(name, STARBURST),
};

const made: Partial<Record<BuiltInFontName, Font>> = {};

/** A built-in font. Its pictures are read the first time that it is asked for. */
export function builtInFont(name: BuiltInFontName): Font {
  made[name] ??= MAKERS[name](name);
  return made[name];
}
