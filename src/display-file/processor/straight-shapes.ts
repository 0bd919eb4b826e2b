/** Shapes made of straight lines, in the style and by the algorithms that the registers name. */
import { FILL_ALGORITHMS, LINE_ALGORITHMS, ruleConflict } from "../../primitives/algorithms.ts";
import { boundsOf } from "../../primitives/geometry.ts";
import { dashed, SOLID_DASH } from "../../primitives/lines/dash.ts";
import { type Line, lineBetween, stepCount } from "../../primitives/lines/line.ts";
import type { FillRule } from "../../primitives/polygons/polygon.ts";
import { rectangleFill } from "../../primitives/polygons/rectangle-fill.ts";
import type { Box, Point } from "../../primitives/surface.ts";
import { InputError } from "../../text/problem.ts";
import type { Draw, Shape } from "./devices.ts";
import type { Registers } from "./registers.ts";
import { keepsAxes } from "./transform.ts";

/** Keeps the parts of a closed shape that the style asks for. */
export function styled({ style }: Registers, shape: Shape, interior: Draw): Shape {
  if (style === "outline") return shape;
  if (style === "both") return { ...shape, interior, compound: true };
  return { bounds: shape.bounds, interior };
}

export function linesShape(
  registers: Registers,
  lines: readonly Line[],
  bounds: Box,
  dash = registers.dash,
): Shape {
  const algorithm = LINE_ALGORITHMS[registers.lineAlgorithm];
  return {
    bounds,
    outline(surface, observe) {
      for (const line of lines) algorithm(dashed(surface, line, dash), line, observe);
    },
    compound: lines.length > 1,
    outlinePixels: lines.reduce((sum, line) => sum + stepCount(line) + 1, 0),
    outlinePasses: lines.length,
  };
}

export function lineShape(registers: Registers, from: Point, to: Point): Shape {
  return linesShape(registers, [lineBetween(from, to)], boundsOf([from, to]));
}

export function polylineShape(
  registers: Registers,
  points: readonly Point[],
  dash?: number,
): Shape {
  const lines = points.slice(1).map((point, i) => lineBetween(points[i], point));
  return linesShape(registers, lines, boundsOf(points), dash);
}

function sidesShape(registers: Registers, corners: readonly Point[], dash?: number): Shape {
  return polylineShape(registers, [...corners, corners[0]], dash);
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
export function turnedShape(registers: Registers, corners: readonly Point[], dash?: number): Shape {
  const inside = interiorOf(registers, corners, "even-odd");
  const shape = styled(registers, sidesShape(registers, corners, dash), (surface, observe) => {
    inside(surface, observe);
    sidesShape(registers, corners, SOLID_DASH).outline?.(surface);
  });
  return { ...shape, compound: true };
}

export function rectangleShape(registers: Registers, corners: readonly Point[]): Shape {
  if (!keepsAxes(registers.transform)) return turnedShape(registers, corners);
  const sides = sidesShape(registers, corners);
  return styled(registers, sides, (surface) => rectangleFill(surface, sides.bounds));
}
