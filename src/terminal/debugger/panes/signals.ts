/** The hsync, blank and vsync wires around now, as on an oscilloscope. */
import type { Wires } from "../../../hardware/beam.ts";
import { label, type Pane, type Piece, THEME, writeLines } from "./pane.ts";

const NAME_WIDTH = 6;

export const signalsPane: Pane = (state, grid) => {
  const { view } = state;
  const { mode, wires: now } = view;
  const columns = Math.max(2, grid.columns - NAME_WIDTH);
  const scale = (text: string): Piece[] => [
    " ".repeat(NAME_WIDTH + (columns >> 1) - 4),
    label("now "),
    ["▼", THEME.beam],
    label(` ±${text}`),
  ];
  const trace = (wire: keyof Wires, reach: number): Piece[][] => {
    const [high, low] = waveform(view.waveform(wire, reach, columns));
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

function waveform(levels: readonly number[]): [high: string, low: string] {
  // Steady low, rising, falling, steady high.
  const shapes = levels.map((level, i) => 2 * (levels[i - 1] ?? level) + level);
  return [
    shapes.map((shape) => " ┌┐─"[shape]).join(""),
    shapes.map((shape) => "─┘└ "[shape]).join(""),
  ];
}
