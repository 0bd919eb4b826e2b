import { isPlaneCount } from "../../hardware/color-table.ts";
import { parseMode, type VideoMode } from "../../hardware/video-mode.ts";
import { type Cell, failAt } from "../../text/cells.ts";
import { quote } from "../../text/printable.ts";
import { choice, readNumber } from "../ops/operands.ts";
import { ORIGINS, type Setup, UNITS } from "../program.ts";

export const SETUP_SYNTAX = {
  screen: "MODE",
  planes: "N",
  buffers: "1|2",
  origin: ORIGINS.join("|"),
  units: UNITS.join("|"),
};

export const DEFAULT_SETUP: Omit<Setup, "mode"> = {
  planes: 4,
  buffers: 1,
  origin: "bottom-left",
  units: "pixels",
};

export function planesFault(planes: number): string | undefined {
  return isPlaneCount(planes) ? undefined : `a buffer has 1 to 8 planes, or 24, not ${planes}`;
}

/** What one set-up statement sets. */
export function readSetup(name: string, cell: Cell): Partial<Setup> {
  if (name === "screen") return { mode: readMode(cell) };
  if (name === "origin") return { origin: ORIGINS[choice("origin", ORIGINS).read(cell, 0)] };
  if (name === "units") return { units: UNITS[choice("unit", UNITS).read(cell, 0)] };
  const count = readNumber(cell, `the number of ${name}`);
  if (name === "planes") {
    const fault = planesFault(count);
    return fault ? failAt(cell, fault) : { planes: count };
  }
  return count === 1 || count === 2
    ? { buffers: count }
    : failAt(cell, `the machine has 1 or 2 buffers, not ${count}`);
}

function readMode(cell: Cell): VideoMode {
  try {
    return parseMode(cell.text);
  } catch (error) {
    return failAt(cell, `${quote(cell.text)} is not a mode; ${(error as RangeError).message}`);
  }
}
