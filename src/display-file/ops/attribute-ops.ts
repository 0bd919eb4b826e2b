import { WRITE_MODES } from "../../hardware/refresh-buffer.ts";
import {
  CIRCLE_ALGORITHMS,
  FILL_ALGORITHMS,
  LINE_ALGORITHMS,
} from "../../primitives/algorithms.ts";
import { DASHES, SOLID_PATTERN } from "../patterns.ts";
import type { Registers } from "../processor/registers.ts";
import { OP, type Op } from "./op.ts";
import {
  COLOR,
  choice,
  inBinary,
  named,
  type Operand,
  planeBits,
  RGB,
  real,
  TABLE_ENTRY,
  whole,
} from "./operands.ts";

/** An op that loads its operand into a register. */
function load(
  code: number,
  name: string,
  register: "color" | "fillColor" | "connect" | "dash" | "mask",
  operand: Operand,
  summary: string,
): Op {
  return {
    code,
    name,
    operands: [operand],
    summary,
    execute(cpu, value) {
      cpu.registers[register] = value;
    },
  };
}

/** An op that loads one of some words into a register. New words go at the end of the list. */
function choose<R extends keyof Registers>(
  code: number,
  name: string,
  register: R,
  noun: string,
  words: readonly (Registers[R] & string)[],
): Op {
  return {
    code,
    name,
    operands: [choice(noun, words)],
    summary: `Chooses the ${noun}`,
    execute(cpu, index) {
      cpu.registers[register] = words[index];
    },
  };
}

const namesIn = <T extends object>(table: T): (keyof T)[] => Object.keys(table) as (keyof T)[];

const CONNECT = real("4|8", (value) =>
  value === 4 || value === 8 ? undefined : `a pixel has 4 or 8 neighbours, not ${value}`,
);
const DASH = named(inBinary(whole("BITS", "a dash", 0, 0xffff), 16), "dash", DASHES);
const MASK = inBinary(planeBits("N", "the mask"));

export const ATTRIBUTE_OPS: readonly Op[] = [
  load(-40, "color", "color", COLOR, "Sets the colour of outlines and text"),
  load(-41, "fillcolor", "fillColor", COLOR, "Sets the colour of interiors and seed fills"),
  choose(-42, "style", "style", "style", ["outline", "fill", "both"]),
  choose(-43, "rule", "rule", "fill rule", ["even-odd", "nonzero"]),
  load(-44, "connect", "connect", CONNECT, "Sets how many neighbours a seed fill spreads to"),
  {
    code: OP.pattern,
    name: "pattern",
    operands: SOLID_PATTERN.map((_, i) => inBinary(whole(`b${i}`, "a pattern's row", 0, 255), 8)),
    summary: "Sets the fill pattern, a byte a row from the top",
    execute(cpu) {
      const bytes = SOLID_PATTERN.map((_, i) => cpu.program.rows.operand(cpu.row, i));
      cpu.registers.pattern = bytes.every((byte) => byte === 0xff) ? SOLID_PATTERN : bytes;
    },
  },
  load(-46, "dash", "dash", DASH, "Sets the 16-bit dash of straight lines"),
  choose(-47, "write", "writeMode", "write mode", WRITE_MODES),
  load(-48, "mask", "mask", MASK, "Sets which planes can be written"),
  {
    code: -49,
    name: "palette",
    operands: [TABLE_ENTRY, RGB],
    summary: "Changes an entry of the colour table, at once",
    execute: (cpu, entry, color) => cpu.devices.setColor(entry, color),
  },
  choose(-50, "use line", "lineAlgorithm", "line algorithm", namesIn(LINE_ALGORITHMS)),
  choose(-51, "use circle", "circleAlgorithm", "circle algorithm", namesIn(CIRCLE_ALGORITHMS)),
  choose(-52, "use fill", "fillAlgorithm", "fill algorithm", namesIn(FILL_ALGORITHMS)),
  choose(-53, "use seed", "seedMethod", "seed fill method", ["span", "stack"]),
];
