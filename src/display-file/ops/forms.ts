/** The ways in which a statement's operands are written. */
import { counted, oneOf } from "../../text/printable.ts";
import { type Operand, real } from "./operands.ts";

export interface Form {
  readonly syntax: string;
  /** The counts of operands that it takes, in words. */
  readonly needs: string;
  takes(count: number): boolean;
  /** What stands at a place, given so many operands. Undefined for a name or a string. */
  operandAt(index: number, count: number): Operand | undefined;
}

export const XY: readonly Operand[] = [real("x"), real("y")];

export function exactly(
  syntax: string,
  counts: readonly number[],
  operandAt: Form["operandAt"] = () => undefined,
): Form {
  const last = counts[counts.length - 1];
  const needs = oneOf([...counts.slice(0, -1).map(String), counted(last, "operand")]);
  return { syntax, needs, takes: (count) => counts.includes(count), operandAt };
}

/** Each operand in turn. Those with a fallback come last, and are given all or none. */
export function inOrder(operands: readonly Operand[]): Form {
  const names = operands.map(({ name }) => name);
  const required = operands.filter(({ fallback }) => fallback === undefined).length;
  const optional = required < names.length ? [`[${names.slice(required).join(" ")}]`] : [];
  const syntax = [...names.slice(0, required), ...optional].join(" ");
  return exactly(syntax, [...new Set([required, names.length])], (index) => operands[index]);
}

export function points(least: number): Form {
  return {
    syntax: `${"x y ".repeat(least)}...`,
    needs: `an x and a y for each of ${least} or more points`,
    takes: (count) => count % 2 === 0 && count >= 2 * least,
    operandAt: (index) => XY[index % 2],
  };
}

/** Some operands, and then one or more values. */
export function thenValues(operands: readonly Operand[], value: Operand): Form {
  return {
    syntax: `${inOrder(operands).syntax} v0 v1 ...`,
    needs: `${counted(operands.length, "operand")} and then its values`,
    takes: (count) => count > operands.length,
    operandAt: (index) => operands[index] ?? value,
  };
}
