/** Circles and their kin, in the style and by the algorithms that the registers name. */
import { CIRCLE_ALGORITHMS, ellipseOutline } from "../../primitives/algorithms.ts";
import { snapToPixels, wedge } from "../../primitives/curves/arc.ts";
import { bruteEllipseFill } from "../../primitives/curves/brute-fill.ts";
import type { Ellipse } from "../../primitives/curves/curve.ts";
import { type EllipticWedge, ellipticWedge } from "../../primitives/curves/elliptic-arc.ts";
import { fillBetweenOutline } from "../../primitives/curves/span-fill.ts";
import { boundsOf, boxAround } from "../../primitives/geometry.ts";
import { lineBetween } from "../../primitives/lines/line.ts";
import { movingPen } from "../../primitives/moving-pen.ts";
import type { Point } from "../../primitives/surface.ts";
import type { Registers } from "../registers.ts";
import { type LineStyle, linesShape, pathShape, thin, undashed } from "./lines.ts";
import {
  type Angles,
  cornersAlong,
  type Oval,
  sweepBetween,
  uprightAngles,
  uprightEllipse,
} from "./oval.ts";
import { type Pipeline, toPixel } from "./pipeline.ts";
import { type Draw, type Shape, styled, widened } from "./shape.ts";
import { turnedShape } from "./straight-shapes.ts";

const WHOLE_TURN: Angles = { from: 0, to: 360 };

export function ovalShape(pipeline: Pipeline, oval: Oval): Shape {
  const { registers } = pipeline;
  const ellipse = uprightEllipse(pipeline, oval);
  if (!ellipse) {
    const corners = cornersAlong(pipeline, oval, WHOLE_TURN);
    return turnedShape(registers, corners.slice(0, -1), pathShape(undashed(registers), corners));
  }
  const curve = curveOf(registers, oval, ellipse);
  const shape = outlineShape(ellipse, curve, registers.width);
  return styled(registers, shape, interiorOf(registers, ellipse, curve));
}

export function arcShape(pipeline: Pipeline, oval: Oval, angles: Angles): Shape {
  const { registers } = pipeline;
  const ellipse = ellipseWithAngles(pipeline, oval);
  if (!ellipse) return pathShape(undashed(registers), cornersAlong(pipeline, oval, angles));
  const curve = curveOf(registers, oval, ellipse);
  const arc = { ...ellipse, r: ellipse.rx, ...uprightAngles(pipeline, angles) };
  const part: Draw = isRound(oval, ellipse)
    ? (surface, observe) => curve(wedge(surface, arc), observe)
    : (surface, observe) => curve(ellipticWedge(arc, curve).keep(surface), observe);
  return outlineShape(ellipse, part, registers.width);
}

export function sectorShape(pipeline: Pipeline, oval: Oval, angles: Angles): Shape {
  if (sweepBetween(angles) === 360) return ovalShape(pipeline, oval);
  const { registers } = pipeline;
  const ellipse = ellipseWithAngles(pipeline, oval);
  if (!ellipse) return turnedSector(registers, oval, cornersAlong(pipeline, oval, angles));

  const curve = curveOf(registers, oval, ellipse);
  const exact = { ...ellipse, r: ellipse.rx, ...uprightAngles(pipeline, angles) };
  const snap = (): EllipticWedge => {
    if (!isRound(oval, ellipse)) return ellipticWedge(exact, curve);
    const { arc, ends } = snapToPixels(exact);
    return { ends, keep: (surface) => wedge(surface, arc) };
  };
  const withRadii =
    (round: Draw, style: LineStyle): Draw =>
    (surface, observe) => {
      const { keep, ends } = snap();
      const part = outlineShape(ellipse, (pen, hear) => round(keep(pen), hear), style.width);
      part.outline?.(surface, observe);
      radiiShape(style, ellipse, ends).outline?.(surface, observe);
    };

  const shape = {
    ...outlineShape(ellipse, curve, registers.width),
    outline: withRadii(curve, registers),
  };
  // Without its radii a thin sector would be a row of loose dots.
  const interior = withRadii(interiorOf(registers, ellipse, curve), thin(registers));
  return { ...styled(registers, shape, interior), compound: true };
}

function turnedSector(registers: Registers, oval: Oval, rim: readonly Point[]): Shape {
  const center = toPixel(oval.center);
  const sides: Shape = {
    ...pathShape(registers, [center, ...rim, center]),
    outline(surface, observe) {
      pathShape(undashed(registers), rim).outline?.(surface, observe);
      radiiShape(registers, center, [rim[0], rim[rim.length - 1]]).outline?.(surface, observe);
    },
  };
  return turnedShape(registers, [center, ...rim], sides);
}

function radiiShape(style: LineStyle, center: Point, ends: readonly Point[]): Shape {
  const radii = ends.map((end) => lineBetween(center, end));
  return linesShape(style, radii, boundsOf([center, ...ends]));
}

/** An ellipse that is flattened to a line has no angles to cut it by. */
function ellipseWithAngles(pipeline: Pipeline, oval: Oval): Ellipse | undefined {
  const ellipse = uprightEllipse(pipeline, oval);
  return ellipse && (isRound(oval, ellipse) || ellipse.rx * ellipse.ry > 0) ? ellipse : undefined;
}

function isRound(oval: Oval, ellipse: Ellipse): boolean {
  return oval.isCircle && ellipse.rx === ellipse.ry;
}

function curveOf(registers: Registers, oval: Oval, ellipse: Ellipse): Draw {
  if (!isRound(oval, ellipse)) {
    return (surface, observe) => ellipseOutline(surface, ellipse, observe);
  }
  const algorithm = CIRCLE_ALGORITHMS[registers.circleAlgorithm];
  const circle = { x: ellipse.x, y: ellipse.y, r: ellipse.rx };
  return (surface, observe) => algorithm(surface, circle, observe);
}

function outlineShape(ellipse: Ellipse, curve: Draw, width: number): Shape {
  const bounds = boxAround(ellipse, ellipse.rx, ellipse.ry);
  const outline: Draw = (surface, observe) => curve(movingPen(surface, bounds, width), observe);
  return widened({ bounds, outline, outlinePasses: 3 }, width);
}

function interiorOf({ fillAlgorithm }: Registers, ellipse: Ellipse, curve: Draw): Draw {
  if (fillAlgorithm === "brute") return (surface) => bruteEllipseFill(surface, ellipse);
  return (surface, observe) => fillBetweenOutline(surface, ellipse, (rows) => curve(rows, observe));
}
