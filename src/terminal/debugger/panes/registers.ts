/** The display processor's registers, and the beam's counters. */

import { beamState } from "../../../debugger/narration.ts";
import { grouped } from "../../../text/printable.ts";
import { label, type Pane, type Piece, swatch, writeLines } from "./pane.ts";

export const registersPane: Pane = ({ view }, grid) => {
  const { registers, counters, mode, program, beam } = view;
  const { speed, access } = view.writeClock;
  const { degrees, scale } = view.transform;
  const short = (value: number): number => Number(value.toFixed(2));
  const ink = (value: number): Piece[] => [`${value} `, swatch(view.colorOf(value))];
  const rate = speed === Infinity ? "instant" : speed === mode.clockHz ? "1 a dot" : `${speed}/s`;

  const lines: [name: string, ...value: Piece[]][] = [
    ["pen", `(${short(registers.pen.x)}, ${short(registers.pen.y)})`],
    ["colour", ...ink(registers.color)],
    ["fill", ...ink(registers.fillColor ?? registers.color), label("  style "), registers.style],
    ["write", registers.writeMode, label("  mask "), maskOf(registers.mask, program.setup.planes)],
    ["speed", rate, label(access === "any" ? "" : " in blanking")],
    ["beam", `line ${beam.line}, dot ${beam.dot}`],
    ["state", beamState(beam)],
    [
      "frame",
      String(beam.frame),
      ...(mode.interlaced ? [label("  field "), String(beam.field)] : []),
    ],
    ["clock", `${grouped(counters.time)} dots`],
    ["writes", grouped(counters.writes)],
    ["turn", `${short(degrees)}°`, label("  scale "), String(short(scale))],
  ];
  writeLines(
    grid,
    lines.map(([name, ...value]) => [label(name.padEnd(7)), ...value]),
  );
  return { title: "Registers" };
};

function maskOf(mask: number, planes: number): string {
  return planes > 8
    ? `0x${mask.toString(16).padStart(6, "0")}`
    : mask.toString(2).padStart(planes, "0");
}
