import stringWidth from "string-width";

export const INDENT = "  ";
/** The columns left of 80 after the indent. */
export const ROOM = 80 - INDENT.length;
export const GUTTER = 3;

export function widthOf(block: readonly string[]): number {
  return block.reduce((widest, line) => Math.max(widest, stringWidth(line)), 0);
}

/** Two blocks of lines side by side, or one above the other if they would not fit. */
export function beside(left: readonly string[], right: readonly string[]): string[] {
  const start = widthOf(left) + GUTTER;
  if (start + widthOf(right) > ROOM) return [...left, "", ...right];
  return Array.from({ length: Math.max(left.length, right.length) }, (_, i) => {
    const line = left[i] ?? "";
    return right[i] ? line + " ".repeat(start - stringWidth(line)) + right[i] : line;
  });
}

/** Consecutive pieces of a list, each of `size` items but perhaps the last. */
export function inPieces<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  );
}

export function indented(block: readonly string[]): string[] {
  return block.map((line) => (line === "" ? "" : INDENT + line));
}
