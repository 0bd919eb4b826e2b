// Written by `npm run library`. Do not edit.
/** The public library. Whatever is exported here keeps working in every later release. */
export { drawCircle, drawEllipse, drawLine, fillPolygon, type Surface, } from "./library/algorithms.ts";
export { Machine, run } from "./library/machine.ts";
export { type AssembleOptions, assemble, type CompileOptions, compile, type Program, } from "./library/program.ts";
export { type Trace, trace } from "./library/trace.ts";
export { InputError, type Problem } from "./text/problem.ts";
