/** Eight bytes, the top row first and the left pixel in the high bit. A 0 bit writes nothing. */
export type Pattern = readonly number[];

export const SOLID_PATTERN: Pattern = Array(8).fill(0xff);

/** Repeats a small tile, given as rows of `#` and `.`, to eight by eight. */
function tile(...rows: string[]): Pattern {
  return Array.from({ length: 8 }, (_, y) => bitsOf(rows[y % rows.length], 8));
}

function bitsOf(picture: string, count: number): number {
  const digits = picture.replaceAll("#", "1").replaceAll(".", "0");
  return Number.parseInt(digits.repeat(count / digits.length), 2);
}

export const PATTERNS: ReadonlyMap<string, Pattern> = new Map([
  ["solid", SOLID_PATTERN],
  ["checker", tile("#.", ".#")],
  ["dots", tile("#...", "....", "..#.", "....")],
  ["horizontal", tile("#", ".")],
  ["vertical", tile("#.")],
  ["hatch", tile("...#", "..#.", ".#..", "#...")],
  ["crosshatch", tile("#...", ".#.#", "..#.", ".#.#")],
  ["grid", tile("####", "#...", "#...", "#...")],
  [
    "bricks",
    tile("#", "#.......", "#.......", "#.......", "#", "....#...", "....#...", "....#..."),
  ],
]);

/** Sixteen bits, the high bit at a line's left end. */
export const DASHES: ReadonlyMap<string, number> = new Map([
  ["solid", bitsOf("#", 16)],
  ["dashed", bitsOf("####....", 16)],
  ["dotted", bitsOf("#.", 16)],
  ["dashdot", bitsOf("#########...#...", 16)],
]);
