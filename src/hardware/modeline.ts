/**
 * An X11 modeline. After the clock in MHz, each axis has four positions: where the picture ends,
 * where the sync starts, where it ends, and the total.
 *
 *   Modeline "640x480" 25.175  640 656 752 800  480 490 492 525  -hsync -vsync
 */
import { quote } from "../text/printable.ts";
import type { Counts, Raster } from "./standard-modes.ts";
import { modeOf, refreshHzOf, type VideoMode } from "./video-mode.ts";

const NUMBER = /^\d+(\.\d*)?$/;
const FLAG = /^([+-][hv]sync|[+-]?csync|composite|interlaced?)$/;
const NUMBERS = 9;

function wordsOf(text: string): string[] {
  // `cvt` and `gtf` print a comment above their modeline.
  return text
    .toLowerCase()
    .replace(/"[^"]*"|#.*/g, " ")
    .trim()
    .split(/\s+/);
}

export function isModeline(text: string): boolean {
  const words = wordsOf(text);
  return words.includes("modeline") || words.filter((word) => NUMBER.test(word)).length > 4;
}

export function parseModeline(text: string, maxSide: number): VideoMode {
  const words = wordsOf(text);
  const end = words.map((word) => NUMBER.test(word)).lastIndexOf(true) + 1;
  const numbers = words.slice(Math.max(0, end - NUMBERS), end);
  if (numbers.length < NUMBERS || !numbers.every((word) => NUMBER.test(word))) {
    throw new RangeError(
      "a modeline has nine numbers: the clock in MHz, four for a line and four for a frame",
    );
  }
  const flags = words.slice(end);
  const unknown = flags.find((flag) => !FLAG.test(flag));
  if (unknown === "doublescan") {
    throw new RangeError("in place of doublescan, double the four numbers of the frame");
  }
  if (unknown) {
    throw new RangeError(`${quote(unknown)} is not +hsync, -hsync, +vsync, -vsync or interlace`);
  }
  const [megahertz, ...positions] = numbers.map(Number);
  const clockHz = Math.round(megahertz * 1e6);
  if (clockHz < 1 || clockHz > 1e11) {
    throw new RangeError("a modeline's clock is in MHz, above 0 and at most 100000");
  }
  const polarity = (sync: string): "+" | "-" => (flags.includes(`+${sync}`) ? "+" : "-");
  const raster: Raster = {
    across: countsOf(positions.slice(0, 4), maxSide),
    down: countsOf(positions.slice(4), maxSide),
    polarities: `${polarity("hsync")}${polarity("vsync")}`,
    interlaced: flags.some((flag) => flag.startsWith("interlace")),
  };
  const hz = refreshHzOf(raster, clockHz);
  const name = [...numbers, ...flags].join(" ");
  return modeOf(name, raster, "modeline", { hz: Math.round(hz) || hz, clockHz });
}

function countsOf(positions: number[], maxSide: number): Counts {
  const [active, syncStart, syncEnd, total] = positions;
  const counts: Counts = [active, syncStart - active, syncEnd - syncStart, total - syncEnd];
  if (active < 1 || total > maxSide || counts.some((n) => n < 0 || !Number.isInteger(n))) {
    throw new RangeError(
      `${positions.join(" ")} must be whole numbers from 1 to ${maxSide}, in rising order`,
    );
  }
  return counts;
}
