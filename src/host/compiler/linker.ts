/** Joins the compiled functions into one image. */
import type { Image, Routine, Subject } from "../cpu/image.ts";
import { INSTRUCTION_WORDS } from "../cpu/ops.ts";
import type { CompiledRoutine, Unit } from "./checking/unit.ts";

/** The last two routines set up the globals and clean them up. */
export function link(unit: Unit, compiled: readonly CompiledRoutine[]): Image {
  const words = compiled.reduce((sum, { emitter }) => sum + emitter.here, 0);
  const code = new Int32Array(words);
  const lines = new Int32Array(words / INSTRUCTION_WORDS);
  const columns = new Int32Array(words / INSTRUCTION_WORDS);
  const subjects = new Map<number, Subject>();
  const routines: Routine[] = [];
  let start = 0;
  for (const { emitter, ...routine } of compiled) {
    code.set(emitter.code, start);
    for (const [at, label] of emitter.jumps) code[start + at] = start + (label.address ?? 0);
    for (const [at, subject] of emitter.subjects) subjects.set(start + at, subject);
    for (const [index, { line, column }] of emitter.places.entries()) {
      lines[start / INSTRUCTION_WORDS + index] = line;
      columns[start / INSTRUCTION_WORDS + index] = column;
    }
    routines.push({ ...routine, start });
    start += emitter.here;
  }
  const { source, callSites, virtualTables, blocks, statics, staticBytes, globals } = unit;
  const [setUp, cleanUp] = [routines.length - 2, routines.length - 1];
  return {
    constants: [...unit.constants.values()],
    source,
    code,
    lines,
    columns,
    subjects,
    routines,
    callSites,
    virtualTables,
    blocks,
    statics,
    staticBytes,
    globals,
    setUp,
    cleanUp,
  };
}
