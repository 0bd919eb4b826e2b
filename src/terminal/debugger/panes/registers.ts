/** The display processor's registers, and the beam's counters. */
import { beamReadings, type Reading, registerReadings } from "../../../debugger/readings.ts";
import { label, type Pane, type Piece, swatch, writeLines } from "./pane.ts";

const NAME_WIDTH = 7;
/** A short reading takes half a line, so that two can share one. */
const HALF_LINE = 16;

export const registersPane: Pane = ({ view }, grid) => {
  const lines: Piece[][] = [];
  let hasRoom = false;
  for (const reading of [...registerReadings(view), ...beamReadings(view)]) {
    const { pieces, width } = piecesOf(reading);
    const isShort = width < HALF_LINE;
    if (isShort && hasRoom) lines[lines.length - 1].push(...pieces);
    else lines.push([...pieces, " ".repeat(Math.max(0, HALF_LINE - width))]);
    hasRoom = isShort && !hasRoom;
  }
  writeLines(grid, lines);
  return { title: "Registers" };
};

function piecesOf({ name, value, color }: Reading): { pieces: Piece[]; width: number } {
  const heading = `${name} `.padEnd(NAME_WIDTH);
  const sample: Piece[] = color === undefined ? [] : [" ", swatch(color)];
  const width = heading.length + value.length + (color === undefined ? 0 : 3);
  return { pieces: [label(heading), value, ...sample], width };
}
