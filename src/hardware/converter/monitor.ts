import { oneOf, quote } from "../../text/printable.ts";
import { MAX_SIDE, parseRealMode, type VideoMode } from "../video-mode.ts";

/** The first of each is the default. */
export const INTERPOLATIONS = ["nearest", "linear", "cubic"] as const;
export const DEINTERLACERS = ["weave", "bob", "adaptive"] as const;
export type Interpolation = (typeof INTERPOLATIONS)[number];
export type Deinterlacer = (typeof DEINTERLACERS)[number];

/** A monitor, and how the scan converter makes its picture. */
export interface Monitor {
  /** Words that `parseMonitor` reads back to the same monitor. */
  readonly name: string;
  readonly mode: VideoMode;
  readonly interpolation: Interpolation;
  readonly deinterlacer: Deinterlacer;
}

const METHODS: readonly string[] = [...INTERPOLATIONS, ...DEINTERLACERS];

/** Reads `MODE [nearest|linear|cubic] [weave|bob|adaptive]`. A RangeError says what is wrong. */
export function parseMonitor(text: string | readonly string[], maxSide = MAX_SIDE): Monitor {
  const words = [text].flat().join(" ").toLowerCase().trim().split(/\s+/);
  const modeWords = words.filter((word) => !METHODS.includes(word));
  const stray = modeWords.slice(1).find((word) => /^(?!standard$)[a-z]{3,}$/.test(word));
  if (stray) {
    throw new RangeError(`${quote(stray)} is not a method; use ${oneOf(METHODS)}`);
  }
  const mode = parseRealMode(modeWords.join(" "), maxSide);
  const interpolation = chosen(INTERPOLATIONS, words);
  const deinterlacer = chosen(DEINTERLACERS, words);
  const name = [mode.name, interpolation, deinterlacer]
    .filter((word) => word !== INTERPOLATIONS[0] && word !== DEINTERLACERS[0])
    .join(" ");
  return { name, mode, interpolation, deinterlacer };
}

function chosen<T extends string>(methods: readonly T[], words: readonly string[]): T {
  const named = methods.filter((method) => words.includes(method));
  if (named.length > 1) throw new RangeError(`choose only one of ${oneOf(named)}`);
  return named[0] ?? methods[0];
}
