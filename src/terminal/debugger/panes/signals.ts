/** The hsync, blank and vsync wires around now, as on an oscilloscope. */
import { fieldsOf, type Wires, wiresAt } from "../../../hardware/beam.ts";
import type { VideoMode } from "../../../hardware/video-mode.ts";
import { label, type Pane, type Piece, THEME, writeLines } from "./pane.ts";

const NAME_WIDTH = 6;

export const signalsPane: Pane = (state, grid) => {
  const { mode, counters } = state.session.machine;
  const columns = Math.max(2, grid.columns - NAME_WIDTH);
  const now = wiresAt(mode, counters.time);
  const scale = (text: string): Piece[] => [
    " ".repeat(NAME_WIDTH + (columns >> 1) - 4),
    label("now "),
    ["▼", THEME.beam],
    label(` ±${text}`),
  ];
  const trace = (wire: keyof Wires, reach: number): Piece[][] => {
    const [high, low] = waveform(levelsAround(mode, wire, counters.time, reach, columns));
    return [
      [label(wire.padEnd(NAME_WIDTH)), high],
      [[`  ${now[wire]}`.padEnd(NAME_WIDTH), THEME.beam], low],
    ];
  };
  const line = mode.horizontal.total;
  writeLines(grid, [
    scale("1 line"),
    ...trace("hsync", line),
    ...trace("blank", line),
    scale("1 frame"),
    ...trace("vsync", mode.frameDots),
  ]);
  return { title: "Signals" };
};

/** A wire's level in each column. A sync pulse narrower than a column still shows in one. */
function levelsAround(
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

function waveform(levels: readonly number[]): [high: string, low: string] {
  // Steady low, rising, falling, steady high.
  const shapes = levels.map((level, i) => 2 * (levels[i - 1] ?? level) + level);
  return [
    shapes.map((shape) => " ┌┐─"[shape]).join(""),
    shapes.map((shape) => "─┘└ "[shape]).join(""),
  ];
}
