/** Readers for the values of flags. A bad value is wrong usage, and exits with 2. */
import { type Command, InvalidArgumentError } from "commander";
import { isPlaneCount } from "../hardware/color-table.ts";
import { parseMode, type VideoMode } from "../hardware/video-mode.ts";
import { parseNumber } from "../text/numbers.ts";
import { grouped } from "../text/printable.ts";

/** The flags of every command that reads a program. */
export interface ProgramFlags {
  readonly screen?: VideoMode;
  readonly planes?: number;
  readonly maxSteps?: number;
}

export function takesProgram(command: Command): Command {
  return command
    .argument("<file>", "a file, the name of an example, or - for standard input")
    .option("--screen <mode>", "use this screen, such as 640x480 or 720x576i@50", videoMode)
    .option("--planes <n>", "use this many bit planes: 1 to 8, or 24", planeCount)
    .option(
      "--max-steps <n>",
      "the limit on work, in rows run (default: 10000000)",
      wholeNumber(1),
    );
}

function numberWhere(
  isValid: (value: number) => boolean,
  wanted: string,
): (text: string) => number {
  return (text) => {
    const value = parseNumber(text);
    if (value === undefined || !isValid(value)) throw new InvalidArgumentError(`Give ${wanted}.`);
    return value;
  };
}

export function wholeNumber(min: number, max = Infinity): (text: string) => number {
  const range = max === Infinity ? `${min} or more` : `from ${min} to ${grouped(max)}`;
  return numberWhere(
    (n) => Number.isInteger(n) && n >= min && n <= max,
    `a whole number, ${range}`,
  );
}

export const slowness = numberWhere((n) => n >= 0.01 && n <= 1e9, "a number from 0.01 to 1e9");

const planeCount = numberWhere(isPlaneCount, "1 to 8 planes, or 24");

export function videoMode(text: string): VideoMode {
  try {
    return parseMode(text);
  } catch (error) {
    const { message } = error as RangeError;
    throw new InvalidArgumentError(`${message[0].toUpperCase()}${message.slice(1)}.`);
  }
}
