/** A C program, compiled and ready for a machine. */
import type { Program } from "../display-file/program.ts";
import type { Executable } from "./cpu/api.ts";
import type { Host, HostOptions } from "./host.ts";
import type { InputOptions } from "./pc/input-log.ts";
import type { Peripherals } from "./peripherals.ts";

/** Unless it is told otherwise, a run with no `seconds` and nobody to type has a limit on its work. */
export type RunOptions = InputOptions & Omit<HostOptions, "input">;

export interface CProgram extends Program {
  readonly executable: Executable<Peripherals>;
  /** Every start gets the same input, what was typed included, and so runs the same way. */
  start(): Host;
  /** The same program with other input and limits, and nothing typed yet. */
  given(options: RunOptions): CProgram;
}
