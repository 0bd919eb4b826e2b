import { printable } from "../../text/printable.ts";
import { pushed } from "../registers.ts";
import { exactly } from "./forms.ts";
import { type Dpu, OP, type Op, skipBlock } from "./op.ts";
import { whole } from "./operands.ts";

/** An op whose operand is a name in a statement, and a number in a row. */
function onSegment(code: number, name: string): Omit<Op, "summary" | "execute"> {
  return {
    code,
    name,
    operands: [whole("NAME", "a segment's number", 0, Infinity)],
    form: exactly("NAME", [1]),
    encode: (assembly, [cell]) => assembly.addSegment(code, cell),
    explain: ({ rows, names }, row) =>
      printable(`${name} ${names.segments.get(rows.x[row]) ?? rows.x[row]}`),
  };
}

function end({ registers }: Dpu): void {
  if (!registers.returns) return;
  const { top, below } = registers.returns;
  registers.returns = below;
  if (top.kind === "call") {
    registers.next = top.row;
    registers.transform = top.transform;
    registers.saved = top.saved;
  } else if (top.left > 0) {
    registers.next = top.row;
    registers.returns = pushed(below, { kind: "repeat", row: top.row, left: top.left - 1 });
  }
}

function call({ registers, links }: Dpu, segment: number): void {
  const { next: row, transform, saved } = registers;
  registers.returns = pushed(registers.returns, { kind: "call", row, transform, saved });
  registers.saved = undefined;
  registers.next = (links.segments.get(segment) as number) + 1;
}

function repeat(dpu: Dpu, count: number): void {
  const { registers } = dpu;
  if (count === 0) skipBlock(dpu);
  else {
    const loop = { kind: "repeat", row: registers.next, left: count - 1 } as const;
    registers.returns = pushed(registers.returns, loop);
  }
}

export const STRUCTURE_OPS: readonly Op[] = [
  {
    ...onSegment(OP.segment, "segment"),
    summary: "Defines the rows up to `end` as a segment; in a row, its name is a number",
    execute: skipBlock,
  },
  { code: OP.end, name: "end", operands: [], summary: "Ends a segment or a repeat", execute: end },
  {
    ...onSegment(OP.call, "call"),
    summary: "Runs a segment, and then restores the transform",
    execute: call,
  },
  {
    code: OP.repeat,
    name: "repeat",
    operands: [whole("N", "the count of a repeat", 0, Infinity)],
    summary: "Runs the rows up to `end` N times",
    execute: repeat,
  },
];
