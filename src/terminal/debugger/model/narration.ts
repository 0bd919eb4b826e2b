/** One plain sentence on what a move did. */

import { explainRow } from "../../../display-file/listing.ts";
import type { DisplayFile } from "../../../display-file/program.ts";
import { axesOf } from "../../../display-file/program.ts";
import { beamAt } from "../../../hardware/beam.ts";
import { hexColor } from "../../../hardware/color-table.ts";
import { valueIn } from "../../../hardware/picture.ts";
import type { Counters, Machine } from "../../../machine/machine.ts";
import type { Unit } from "../../../machine/units.ts";
import { counted, grouped } from "../../../text/printable.ts";
import { beamState } from "../../picture/slow-motion.ts";
import type { Place } from "./breakpoints.ts";
import type { Stop } from "./session.ts";

const UNIT_NAMES: Readonly<Record<Unit, string>> = {
  instruction: "instruction",
  write: "pixel write",
  dot: "dot",
  line: "scan line",
  frame: "frame",
};

/** A place on the screen, in the program's own coordinates. */
export function pixelName(machine: Machine<DisplayFile>, { x, row }: Place): string {
  const { originColumn, originRow, up } = axesOf(machine.program.setup);
  return `(${x - originColumn}, ${up * (originRow - row)})`;
}

/** Where the running instruction wrote last. */
export function latestWrite({ progress }: Machine<DisplayFile>): Place | undefined {
  if (progress.landed === 0) return undefined;
  const run = progress.queue.run(progress.inRun > 0 ? progress.run : progress.run - 1);
  return { x: run.x + (progress.inRun || run.length) - 1, row: run.row };
}

function hasMoved({ counters }: Machine<DisplayFile>, before: Counters): boolean {
  return counters.events !== before.events || counters.time !== before.time;
}

export function describeStep(machine: Machine<DisplayFile>, unit: Unit, before: Counters): string {
  if (!hasMoved(machine, before))
    return "The program has ended, but the beam goes on: try d, l, f or space.";
  const written = machine.counters.writes - before.writes;
  if (unit === "instruction") return describeInstruction(machine, before);
  if (unit === "write")
    return written > 0 ? describeWrite(machine) : "The program ended with no more pixel writes.";

  const meanwhile =
    written === 0 ? "" : `, and ${counted(written, "pixel was", "pixels were")} written`;
  const beam = beamAt(machine.mode, before.time);
  if (unit !== "dot") return `The beam went on by one ${UNIT_NAMES[unit]}${meanwhile}.`;
  if (beam.blank) return `The beam moved a dot, blanked in the ${beamState(beam)}${meanwhile}.`;
  const picture = machine.picture();
  const dot = picture.dots[beam.line * picture.width + beam.dot];
  const place = pixelName(machine, { x: beam.dot, row: beam.line });
  return `The beam read ${valueIn(picture, dot)} at ${place} and showed ${hexColor(dot)}${meanwhile}.`;
}

export function describeStepBack(
  machine: Machine<DisplayFile>,
  unit: Unit,
  before: Counters,
): string {
  if (hasMoved(machine, before)) return `Went back one ${UNIT_NAMES[unit]}.`;
  return machine.counters.events + machine.counters.time === 0
    ? "This is the start: there is nothing to step back to."
    : "Took back a step that did nothing, as the program had ended.";
}

export function describeStop(machine: Machine<DisplayFile>, stop: Stop): string {
  if (stop.at === "line") return `Stopped at the breakpoint before line ${stop.line}.`;
  if (stop.at === "write") return `Stopped at a breakpoint. ${describeWrite(machine)}`;
  const { dot, line } = beamAt(machine.mode, machine.counters.time);
  return `Stopped at a breakpoint: the beam is about to read ${pixelName(machine, { x: dot, row: line })}.`;
}

export function describeWrite(machine: Machine<DisplayFile>): string {
  const { program, board, progress } = machine;
  const place = latestWrite(machine) as Place;
  const value = board.drawnBuffer.read(place.x, place.row);
  const where = board.drawnBuffer === board.shownBuffer ? "" : ", hidden";
  const count = `write ${grouped(progress.landed)} of ${grouped(progress.queue.writes)}${where}`;
  return `Line ${program.rows.line[board.processor.row]} set pixel ${pixelName(machine, place)} to ${value} (${count}).`;
}

function describeInstruction(
  { program, board, progress, counters }: Machine<DisplayFile>,
  before: Counters,
): string {
  const { row } = board.processor;
  const waited = counters.time - before.time;
  const effect =
    progress.queue.writes > 0
      ? `, and wrote ${counted(progress.queue.writes, "pixel")}`
      : waited > 0
        ? `, and waited ${counted(waited, "dot")}`
        : "";
  return `Line ${program.rows.line[row]} ran [${explainRow(program, row, row)}]${effect}.`;
}
