/** Colours as a terminal with only 256 or 16 of them can show them. */
import { nearestEntry, startupTable } from "../hardware/color-table.ts";

const TABLE = startupTable(8);
/** Our first 16 are in the PC's order, and the terminal's have red and blue the other way. */
const ANSI_16 = TABLE.slice(0, 16).map((_, i) => TABLE[(i & 10) | ((i & 1) << 2) | ((i >> 2) & 1)]);
const CACHE_SIZE = 1 << 16;

function cached(find: (color: number) => number): (color: number) => number {
  const known = new Map<number, number>();
  return (color) => {
    let index = known.get(color);
    if (index === undefined) {
      if (known.size === CACHE_SIZE) known.clear();
      index = find(color);
      known.set(color, index);
    }
    return index;
  };
}

/** Entries below 16 follow the user's theme, so they are left out. */
export const nearestOf256 = cached((color) => nearestEntry(TABLE, color, 16));

export const nearestOf16 = cached((color) => nearestEntry(ANSI_16, color, 0));
