import { isPlaneCount } from "../../hardware/color-table.ts";
import { DEINTERLACERS, INTERPOLATIONS, parseMonitor } from "../../hardware/converter/monitor.ts";
import { parseMode } from "../../hardware/video-mode.ts";
import { type Cell, failAt } from "../../text/cells.ts";
import { quote } from "../../text/printable.ts";
import { choice, readNumber } from "../ops/operands.ts";
import { ORIGINS, type Setup, UNITS } from "../program.ts";

export const SETUP_SYNTAX = {
  screen: "MODE [standard]",
  monitor: `MODE [${INTERPOLATIONS.join("|")}] [${DEINTERLACERS.join("|")}]`,
  planes: "N",
  buffers: "1|2",
  origin: ORIGINS.join("|"),
  units: UNITS.join("|"),
};

/** How many words may follow a set-up statement, where that is not always one. */
export const SETUP_COUNTS: Readonly<Record<string, number[]>> = {
  screen: [1, 2],
  monitor: [1, 2, 3, 4],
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
export function readSetup(name: string, cell: Cell, ...more: Cell[]): Partial<Setup> {
  if (name === "screen") return { mode: readWords([cell, ...more], "mode", parseMode) };
  if (name === "monitor") return { monitor: readWords([cell, ...more], "monitor", parseMonitor) };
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

function readWords<T>(cells: readonly Cell[], noun: string, parse: (text: string) => T): T {
  const text = cells.map((cell) => cell.text).join(" ");
  try {
    return parse(text);
  } catch (error) {
    return failAt(cells[0], `${quote(text)} is not a ${noun}; ${(error as RangeError).message}`);
  }
}
