/**
 * The built-in fonts are kept as pictures. A sheet is made of bands: each key names some
 * characters, and its text shows them side by side, two spaces apart.
 */
export type Sheet = Readonly<Record<string, string>>;

const INDENT = 4;
const GAP = 2;

/** Each character's own `columns` of its band, the top line first. */
export function cutSheet(sheet: Sheet, columns: number): [codePoint: number, art: string[]][] {
  return Object.entries(sheet).flatMap(([characters, band]) => {
    const lines = band.split("\n").slice(1);
    return [...characters].map((character, i): [number, string[]] => {
      const start = INDENT + i * (columns + GAP);
      const art = lines.map((line) => line.slice(start, start + columns).trimEnd());
      return [character.charCodeAt(0), art];
    });
  });
}
