/**
 * The starburst method: every character is a choice among the same 24 segments, so it is stored as
 * a 24-bit code. Segment 1 is the lowest bit.
 *
 *     y  the edge         corner cuts      spokes
 *     4  +--3--+--4--+       +            +    +    +
 *        2           5    13/ \14         17\  |23 /18
 *     3  +           +     +   +             \ | /
 *        1           6                        \|/
 *     2  +           +                    +-21-+-22-+
 *       12           7                        /|\
 *     1  +           +     +   +             / | \
 *       11           8    16\ /15         19/  |24 \20
 *     0  +-10--+--9--+       +            +    +    +
 *      x 0     1     2
 */
import type { Line } from "../primitives/lines/line.ts";

/** Glyph units in a step of the grid: the fewest that keep the segments apart as pixels. */
export const GRID_STEP = 3;

/** x0, y0, x1, y1 on the grid. */
const ENDS = [
  [0, 2, 0, 3], // 1 to 12 go clockwise round the edge
  [0, 3, 0, 4],
  [0, 4, 1, 4],
  [1, 4, 2, 4],
  [2, 4, 2, 3],
  [2, 3, 2, 2],
  [2, 2, 2, 1],
  [2, 1, 2, 0],
  [2, 0, 1, 0],
  [1, 0, 0, 0],
  [0, 0, 0, 1],
  [0, 1, 0, 2],
  [0, 3, 1, 4], // 13 to 16 cut the corners
  [1, 4, 2, 3],
  [2, 1, 1, 0],
  [1, 0, 0, 1],
  [1, 2, 0, 4], // 17 to 20 go from the centre to the corners
  [1, 2, 2, 4],
  [1, 2, 0, 0],
  [1, 2, 2, 0],
  [1, 2, 0, 2], // 21 to 24 go from the centre left, right, up and down
  [1, 2, 2, 2],
  [1, 2, 1, 4],
  [1, 2, 1, 0],
];

/** The segments in glyph units. Bit i of a code lights `SEGMENTS[i]`, which is segment i + 1. */
export const SEGMENTS: readonly Line[] = ENDS.map((ends) => {
  const [x0, y0, x1, y1] = ends.map((steps) => steps * GRID_STEP);
  return { x0, y0, x1, y1 };
});

/** The numbers, from 1 to 24, of the segments that a code lights. */
export function litSegments(code: number): number[] {
  return SEGMENTS.flatMap((_, bit) => ((code >> bit) & 1 ? [bit + 1] : []));
}

export function starburstLines(code: number): Line[] {
  return SEGMENTS.filter((_, bit) => (code >> bit) & 1);
}

/** A code as course notes print it, such as 0x303CE1. */
export function codeInHex(code: number): string {
  return `0x${code.toString(16).toUpperCase().padStart(6, "0")}`;
}
