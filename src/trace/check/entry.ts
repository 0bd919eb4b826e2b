import type { Point } from "../../primitives/surface.ts";
import { failAt } from "../../text/cells.ts";
import { grouped } from "../../text/printable.ts";
import { pixelsOf } from "../pixels.ts";
import { type Word, wholeNumber } from "./fields.ts";

/** A pixel as a line of an answer gives it, with its decision value if the line has one. */
export interface Given extends Point {
  readonly p?: number;
}

export interface Entry extends Given {
  readonly line: number;
}

/** No trace has more pixels than this. */
export const MAX_PIXELS = 1_000_000;

/** Finds a run of pixels written as 2..4. */
export const SPAN = /\d\.\.\S?\d/;

export function pixelFrom(x: Word, y: Word): Point {
  return { x: wholeNumber(x), y: wholeNumber(y) };
}

/** The pixels of row y, from words such as `2..4`, `9` and `none`. */
export function pixelsOnRow(y: Word, spans: readonly Word[]): Point[] {
  let count = 0;
  return spans.flatMap((word) => {
    if (/^(none|-)$/i.test(word.text)) return [];
    const ends = word.text.split("..").map((text) => wholeNumber({ ...word, text }));
    const [from, to = from] = ends;
    if (ends.length > 2 || to < from) failAt(word, "write a span from left to right, as 2..4");
    count += to - from + 1;
    if (count > MAX_PIXELS) failAt(word, tooManyPixels());
    return pixelsOf({ from, to, y: wholeNumber(y) });
  });
}

export function tooManyPixels(): string {
  return `an answer can have at most ${grouped(MAX_PIXELS)} pixels`;
}
