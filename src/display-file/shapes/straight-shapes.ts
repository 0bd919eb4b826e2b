/** Shapes with straight sides, in the style and by the algorithms that the registers name. */
import { FILL_ALGORITHMS, ruleConflict } from "../../primitives/algorithms.ts";
import { boundsOf } from "../../primitives/geometry.ts";
import { lineBetween } from "../../primitives/lines/line.ts";
import type { FillRule } from "../../primitives/polygons/polygon.ts";
import { rectangleFill } from "../../primitives/polygons/rectangle-fill.ts";
import type { Point } from "../../primitives/surface.ts";
import { InputError } from "../../text/problem.ts";
import type { Registers } from "../registers.ts";
import { type LineStyle, linesShape, pathShape, thin } from "./lines.ts";
import { type Draw, type Shape, styled } from "./shape.ts";

export function lineShape(registers: Registers, from: Point, to: Point): Shape {
  return linesShape(registers, [lineBetween(from, to)], boundsOf([from, to]));
}

function sidesShape(style: LineStyle, corners: readonly Point[]): Shape {
  return pathShape(style, [...corners, corners[0]]);
}

function interiorOf(registers: Registers, corners: readonly Point[], rule: FillRule): Draw {
  const { fill } = FILL_ALGORITHMS[registers.fillAlgorithm];
  return (surface, observe) => fill(surface, corners, rule, observe);
}

export function polygonShape(registers: Registers, corners: readonly Point[]): Shape {
  const { style, fillAlgorithm, rule } = registers;
  const conflict = style === "outline" ? undefined : ruleConflict(fillAlgorithm, rule);
  if (conflict) throw new InputError(conflict);
  const shape = styled(
    registers,
    sidesShape(registers, corners),
    interiorOf(registers, corners, rule),
  );
  return fillAlgorithm === "brute" ? { ...shape, interiorWork: corners.length } : shape;
}

/** A turned rectangle or ellipse: a polygon whose interior, like theirs, has its outline's pixels. */
export function turnedShape(
  registers: Registers,
  corners: readonly Point[],
  sides: Shape = sidesShape(registers, corners),
): Shape {
  const inside = interiorOf(registers, corners, "even-odd");
  const shape = styled(registers, sides, (surface, observe) => {
    inside(surface, observe);
    sidesShape(thin(registers), corners).outline?.(surface);
  });
  return { ...shape, compound: true };
}

export function uprightRectangleShape(registers: Registers, corners: readonly Point[]): Shape {
  const style: LineStyle = registers.width === 1 ? registers : { ...registers, nib: "square" };
  return styled(registers, sidesShape(style, corners), (surface) =>
    rectangleFill(surface, boundsOf(corners)),
  );
}
