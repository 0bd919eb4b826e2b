import { fieldsOf, type Wires, wiresAt } from "../hardware/beam.ts";
import type { VideoMode } from "../hardware/video-mode.ts";

/**
 * A wire's level in each column of an oscilloscope that shows `reach` dots on either side of now.
 * A sync pulse narrower than a column still shows in one.
 */
export function levelsAround(
  mode: VideoMode,
  wire: keyof Wires,
  now: number,
  reach: number,
  columns: number,
): number[] {
  const { horizontal, vertical, frameDots } = mode;
  const timeAt = (column: number): number =>
    now + Math.floor(((column - (columns >> 1)) * 2 * reach) / columns);
  const [period, pulses, level] =
    wire === "vsync"
      ? [frameDots, fieldsOf(mode).map(({ syncStart }) => syncStart), vertical.syncLevel]
      : [
          horizontal.total,
          wire === "hsync" ? [horizontal.active + horizontal.frontPorch] : [],
          horizontal.syncLevel,
        ];
  const modulo = (time: number, length: number): number => ((time % length) + length) % length;
  return Array.from({ length: columns }, (_, column) => {
    const [from, end] = [timeAt(column), timeAt(column + 1)];
    const pulseStarts = pulses.some((start) => modulo(start - from, period) < end - from);
    return pulseStarts ? level : wiresAt(mode, modulo(from, frameDots))[wire];
  });
}
