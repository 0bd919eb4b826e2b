import { isPlaneCount } from "../../hardware/color-table.ts";
import { type Monitor, parseMonitor } from "../../hardware/converter/monitor.ts";
import { parseMode, type VideoMode } from "../../hardware/video-mode.ts";
import type { Overrides } from "../content.ts";

export const NO_OVERRIDES: Overrides = { screen: undefined, planes: undefined, monitor: undefined };

/** Those that are set, each with its value as text. */
export function listOverrides({ screen, planes, monitor }: Overrides): [string, string][] {
  return Object.entries({ screen, planes, monitor }).flatMap(([name, value]): [string, string][] =>
    value === undefined ? [] : [[name, String(value)]],
  );
}

/** As the assembler and the compiler take them. A bad one throws a RangeError. */
export function setupOf({ screen, planes, monitor }: Overrides): {
  mode?: VideoMode;
  planes?: number;
  monitor?: Monitor;
} {
  if (planes !== undefined && !isPlaneCount(planes))
    throw new RangeError("give 1 to 8 planes, or 24");
  return {
    mode: screen === undefined ? undefined : parseMode(screen),
    planes,
    monitor: monitor === undefined ? undefined : parseMonitor(monitor),
  };
}
