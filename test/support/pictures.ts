import { assemble } from "../../src/display-file/assembler/assemble.ts";
import { axesOf } from "../../src/display-file/program.ts";
import { Machine } from "../../src/machine/machine.ts";
import { asciiLines, pixelLines } from "../../src/terminal/picture/plain-text.ts";

/** A machine at time 0. A list of statements is joined into a program. */
export function machineFor(source, options = {}) {
  return new Machine(assemble(Array.isArray(source) ? source.join("\n") : source, options));
}

export function settled(source, options = {}) {
  const machine = machineFor(source, options);
  machine.settle();
  return machine;
}

/** The settled picture as rows of text, as `--format ascii` prints it. */
export function ascii(source, options = {}) {
  return [...asciiLines(settled(source, options).picture())];
}

/** The settled picture as `x y value` lines, as `--format pixels` prints it. */
export function pixels(source, options = {}) {
  const machine = settled(source, options);
  return [...pixelLines(machine.picture(), axesOf(machine.program.setup))];
}
