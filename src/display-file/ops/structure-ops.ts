import { rotated, scaled } from "../processor/transform.ts";
import { OP, type Op } from "./op.ts";
import { real, whole } from "./operands.ts";

const SEGMENT = whole("NAME", "a segment's number", 0, Infinity);

export const STRUCTURE_OPS: readonly Op[] = [
  {
    code: OP.segment,
    name: "segment",
    operands: [SEGMENT],
    summary: "Defines the rows up to `end` as a segment; in a row, its name is a number",
    execute: (cpu) => cpu.skipBlock(),
  },
  {
    code: OP.end,
    name: "end",
    operands: [],
    summary: "Ends a segment or a repeat",
    execute: (cpu) => cpu.end(),
  },
  {
    code: OP.call,
    name: "call",
    operands: [SEGMENT],
    summary: "Runs a segment, and then restores the transform",
    execute: (cpu, segment) => cpu.call(segment),
  },
  {
    code: OP.repeat,
    name: "repeat",
    operands: [whole("N", "the count of a repeat", 0, Infinity)],
    summary: "Runs the rows up to `end` N times",
    execute: (cpu, count) => cpu.repeat(count),
  },
  {
    code: -74,
    name: "translate",
    operands: [real("dx"), real("dy")],
    summary: "Moves the origin of what follows",
    execute(cpu, dx, dy) {
      cpu.registers.transform = { ...cpu.registers.transform, ...cpu.locate(dx, dy) };
    },
  },
  {
    code: -75,
    name: "rotate",
    operands: [real("DEGREES")],
    summary: "Turns what follows counter-clockwise",
    execute(cpu, degrees) {
      cpu.registers.transform = rotated(cpu.registers.transform, degrees * cpu.up);
    },
  },
  {
    code: -76,
    name: "scale",
    operands: [real("S")],
    summary: "Enlarges what follows",
    execute(cpu, factor) {
      cpu.registers.transform = scaled(cpu.registers.transform, factor);
    },
  },
  {
    code: -77,
    name: "push",
    operands: [],
    summary: "Saves the transform",
    execute: (cpu) => cpu.push(),
  },
  {
    code: -78,
    name: "pop",
    operands: [],
    summary: "Restores the transform that was saved last",
    execute: (cpu) => cpu.pop(),
  },
];
