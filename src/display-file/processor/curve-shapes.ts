/** Circles and their kin, in the style and by the algorithms that the registers name. */
import { CIRCLE_ALGORITHMS } from "../../primitives/algorithms.ts";
import { type Arc, snapToPixels, sweepOf, wedge } from "../../primitives/curves/arc.ts";
import { bruteEllipseFill } from "../../primitives/curves/brute-fill.ts";
import type { Circle, Ellipse } from "../../primitives/curves/curve.ts";
import { midpointEllipse } from "../../primitives/curves/midpoint-ellipse.ts";
import { fillBetweenOutline } from "../../primitives/curves/span-fill.ts";
import { boxAround } from "../../primitives/geometry.ts";
import { SOLID_DASH } from "../../primitives/lines/dash.ts";
import { lineBetween } from "../../primitives/lines/line.ts";
import type { Draw, Shape } from "./devices.ts";
import type { Processor } from "./processor.ts";
import type { Registers } from "./registers.ts";
import { linesShape, styled, turnedShape } from "./straight-shapes.ts";
import { keepsAxes } from "./transform.ts";

function outlineShape(ellipse: Ellipse, outline: Draw): Shape {
  return { bounds: boxAround(ellipse, ellipse.rx, ellipse.ry), outline, outlinePasses: 3 };
}

function interiorOf({ fillAlgorithm }: Registers, ellipse: Ellipse, outline: Draw): Draw {
  if (fillAlgorithm === "brute") return (surface) => bruteEllipseFill(surface, ellipse);
  return (surface, observe) =>
    fillBetweenOutline(surface, ellipse, (rows) => outline(rows, observe));
}

function closedCurve(registers: Registers, ellipse: Ellipse, outline: Draw): Shape {
  return styled(registers, outlineShape(ellipse, outline), interiorOf(registers, ellipse, outline));
}

function asEllipse({ x, y, r }: Circle): Ellipse {
  return { x, y, rx: r, ry: r };
}

function circleOutline(registers: Registers, circle: Circle): Draw {
  const algorithm = CIRCLE_ALGORITHMS[registers.circleAlgorithm];
  return (surface, observe) => algorithm(surface, circle, observe);
}

export function circleShape(registers: Registers, circle: Circle): Shape {
  return closedCurve(registers, asEllipse(circle), circleOutline(registers, circle));
}

export function arcShape(registers: Registers, arc: Arc): Shape {
  const circle = circleOutline(registers, arc);
  return outlineShape(asEllipse(arc), (surface, observe) => circle(wedge(surface, arc), observe));
}

export function sectorShape(registers: Registers, exact: Arc): Shape {
  if (sweepOf(exact) === 360) return circleShape(registers, exact);
  const circle = circleOutline(registers, exact);
  const disc = interiorOf(registers, asEllipse(exact), circle);
  const { bounds } = arcShape(registers, exact);
  const withRadii =
    (round: Draw, dash: number): Draw =>
    (surface, observe) => {
      const { arc, ends } = snapToPixels(exact);
      round(wedge(surface, arc), observe);
      const radii = ends.map((end) => lineBetween(arc, end));
      linesShape(registers, radii, bounds, dash).outline?.(surface, observe);
    };

  // Without its radii a thin sector would be a row of loose dots.
  const shape = outlineShape(asEllipse(exact), withRadii(circle, registers.dash));
  return { ...styled(registers, shape, withRadii(disc, SOLID_DASH)), compound: true };
}

/** Takes the operands of `ellipse`, since a turn decides what kind of shape it becomes. */
export function ellipseShape(cpu: Processor, x: number, y: number, rx: number, ry: number): Shape {
  const { registers } = cpu;
  const radii = [cpu.radius(rx * cpu.unitX), cpu.radius(ry * cpu.unitY)];
  if (keepsAxes(registers.transform)) {
    const [across, up] = registers.transform.sin === 0 ? radii : radii.reverse();
    const ellipse = { ...cpu.pixel(x, y), rx: across, ry: up };
    return closedCurve(registers, ellipse, (surface, observe) =>
      midpointEllipse(surface, ellipse, observe),
    );
  }

  // With n sides, a chord strays r·π²/2n² from the curve. This keeps it within a quarter pixel.
  const sides = 4 * Math.ceil((Math.PI * Math.sqrt(2 * Math.max(1, ...radii))) / 4);
  const corners = Array.from({ length: sides }, (_, i) => {
    const angle = (2 * Math.PI * i) / sides;
    return cpu.pixel(x + rx * Math.cos(angle), y + ry * Math.sin(angle));
  });
  return turnedShape(registers, corners, SOLID_DASH);
}
