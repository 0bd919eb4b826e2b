import type { Point } from "../../primitives/surface.ts";
import { arcShape, circleShape, ellipseShape, sectorShape } from "../processor/curve-shapes.ts";
import type { Processor } from "../processor/processor.ts";
import {
  lineShape,
  polygonShape,
  polylineShape,
  rectangleShape,
} from "../processor/straight-shapes.ts";
import { OP, type Op } from "./op.ts";
import { COLOR, notNegative, real, whole } from "./operands.ts";

const XY = [real("x"), real("y")];
const DELTA = [real("dx"), real("dy")];
const RADIUS = notNegative("r", "a radius");
const ANGLES = [real("from"), real("to")];

function lineTo(cpu: Processor, end: Point): void {
  const from = cpu.toPixel(cpu.registers.pen);
  cpu.devices.draw(lineShape(cpu.registers, from, cpu.movePen(end)));
}

/** The points in the `count` rows after the current one. The pen ends on the last. */
function followPoints(cpu: Processor, count: number): Point[] {
  const { x, y } = cpu.program.rows;
  const points: Point[] = [];
  for (let row = cpu.row + 1; row <= cpu.row + count; row++) {
    points.push(cpu.movePen(cpu.locate(x[row], y[row])));
  }
  return points;
}

export const DRAWING_OPS: readonly Op[] = [
  {
    code: OP.move,
    name: "move",
    operands: XY,
    summary: "Moves the pen",
    execute: (cpu, x, y) => cpu.movePen(cpu.locate(x, y)),
  },
  {
    code: OP.line,
    name: "line",
    operands: XY,
    summary: "Draws a line from the pen",
    draws: true,
    execute: (cpu, x, y) => lineTo(cpu, cpu.locate(x, y)),
  },
  {
    code: OP.polygon,
    name: "polygon",
    operands: XY,
    summary: "Moves the pen; the next n rows, all op 2, are the sides, and the last returns here",
    draws: true,
    dataRows: (rows, row) => rows.op[row],
    execute(cpu) {
      const corners = followPoints(cpu, cpu.program.rows.op[cpu.row]);
      // The last side ends on the first vertex.
      corners.unshift(...corners.splice(-1));
      cpu.devices.draw(polygonShape(cpu.registers, corners));
    },
  },
  {
    code: -2,
    name: "rmove",
    operands: DELTA,
    summary: "Moves the pen by an offset",
    execute: (cpu, dx, dy) => cpu.movePen(cpu.locate(dx, dy, cpu.registers.pen)),
  },
  {
    code: -3,
    name: "rline",
    operands: DELTA,
    summary: "Draws a line from the pen, by an offset",
    draws: true,
    execute: (cpu, dx, dy) => lineTo(cpu, cpu.locate(dx, dy, cpu.registers.pen)),
  },
  {
    code: -4,
    name: "point",
    operands: XY,
    summary: "Moves the pen and writes one pixel",
    draws: true,
    execute(cpu, x, y) {
      const pixel = cpu.movePen(cpu.locate(x, y));
      const bounds = { xMin: pixel.x, xMax: pixel.x, yMin: pixel.y, yMax: pixel.y };
      cpu.devices.draw({ bounds, outline: (surface) => surface.plot(pixel.x, pixel.y) });
    },
  },
  {
    code: OP.polyline,
    name: "polyline",
    operands: [whole("n", "the number of points", 2, Infinity)],
    summary: "Joins the points in the next n rows, all op -1, as one shape",
    draws: true,
    dataRows: (rows, row) => rows.x[row],
    execute: (cpu, n) => cpu.devices.draw(polylineShape(cpu.registers, followPoints(cpu, n))),
  },
  {
    code: -10,
    name: "rect",
    operands: [real("x0"), real("y0"), real("x1"), real("y1")],
    summary: "Draws a rectangle, both corners included",
    draws: true,
    execute(cpu, x0, y0, x1, y1) {
      const corners = [cpu.pixel(x0, y0), cpu.pixel(x1, y0), cpu.pixel(x1, y1), cpu.pixel(x0, y1)];
      cpu.devices.draw(rectangleShape(cpu.registers, corners));
    },
  },
  {
    code: -11,
    name: "circle",
    operands: [...XY, RADIUS],
    summary: "Draws a circle",
    draws: true,
    execute: (cpu, x, y, r) => cpu.devices.draw(circleShape(cpu.registers, cpu.circle(x, y, r))),
  },
  {
    code: -12,
    name: "ellipse",
    operands: [...XY, notNegative("rx", "a radius"), notNegative("ry", "a radius")],
    summary: "Draws an ellipse",
    draws: true,
    execute: (cpu, x, y, rx, ry) => cpu.devices.draw(ellipseShape(cpu, x, y, rx, ry)),
  },
  {
    code: -13,
    name: "arc",
    operands: [...XY, RADIUS, ...ANGLES],
    summary: "Draws a part of a circle, counter-clockwise, in degrees from +x",
    draws: true,
    execute: (cpu, x, y, r, from, to) =>
      cpu.devices.draw(arcShape(cpu.registers, cpu.arc(x, y, r, from, to))),
  },
  {
    code: -14,
    name: "sector",
    operands: [...XY, RADIUS, ...ANGLES],
    summary: "Draws an arc and its two radii",
    draws: true,
    execute: (cpu, x, y, r, from, to) =>
      cpu.devices.draw(sectorShape(cpu.registers, cpu.arc(x, y, r, from, to))),
  },
  {
    code: -20,
    name: "flood",
    operands: XY,
    summary: "Recolours the connected pixels that have the seed's value",
    draws: true,
    execute: (cpu, x, y) => cpu.devices.seedFill(cpu.pixel(x, y)),
  },
  {
    code: -21,
    name: "boundary",
    operands: [...XY, COLOR],
    summary: "Fills from the seed up to a boundary colour",
    draws: true,
    execute: (cpu, x, y, color) => cpu.devices.seedFill(cpu.pixel(x, y), color),
  },
  {
    code: -22,
    name: "clear",
    operands: [{ ...COLOR, fallback: 0 }],
    summary: "Writes every pixel, from the top row",
    draws: true,
    execute: (cpu, color) => cpu.devices.clear(color),
  },
];
