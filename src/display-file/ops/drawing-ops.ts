import { boxAround } from "../../primitives/geometry.ts";
import type { Point } from "../../primitives/surface.ts";
import { failAt } from "../../text/cells.ts";
import { bezierShape, MAX_CONTROL_POINTS } from "../shapes/bezier-shape.ts";
import { arcShape, ovalShape, sectorShape } from "../shapes/curve-shapes.ts";
import { closedShape, openShape } from "../shapes/cut-shapes.ts";
import { lineShape } from "../shapes/lines.ts";
import { anglesOf, circleAt, ellipseAt, Oval } from "../shapes/oval.ts";
import { toPixel } from "../shapes/pipeline.ts";
import { type Draw, ThinShape } from "../shapes/shape.ts";
import {
  polygonShape,
  turnedRectangleShape,
  uprightRectangleShape,
} from "../shapes/straight-shapes.ts";
import { keepsAxes } from "../shapes/transform.ts";
import { exactly, points, XY } from "./forms.ts";
import { type Dpu, OP, type Op, pointIn } from "./op.ts";
import { ANGLES, CORNERS, notNegative, RADIUS, real, whole } from "./operands.ts";

const DELTA = [real("dx"), real("dy")];
const RADII = [notNegative("rx", "a radius"), notNegative("ry", "a radius")];

function lineTo(dpu: Dpu, end: Point): void {
  const { registers } = dpu;
  const start = registers.pen;
  const last = dpu.movePen(end);
  const isWhole = registers.clipping === "scissor";
  dpu.devices.draw(
    isWhole ? lineShape(registers, toPixel(start), last) : openShape(dpu, [start, end]),
  );
}

/** The exact points in the instruction's rows after its first. The pen ends on the last. */
function followPoints(dpu: Dpu): Point[] {
  const { x, y } = dpu.rows;
  const path: Point[] = [];
  for (let row = dpu.row + 1; row < dpu.registers.next; row++) {
    path.push(dpu.locate(x[row], y[row]));
  }
  dpu.movePen(path[path.length - 1]);
  return path;
}

/** An op whose first row counts the points in the rows after it. */
function throughPoints(
  code: number,
  name: string,
  least: number,
  most = Infinity,
): Omit<Op, "summary" | "execute"> {
  const count = whole("n", "the number of points", least, most);
  return {
    code,
    name,
    operands: [count],
    draws: true,
    data: {
      count: (rows, start) => rows.x[start],
      explain: (program, row, index) => `${index === 0 ? "from" : "to"} ${pointIn(program, row)}`,
    },
    form: points(least),
    encode(assembly, cells) {
      const fault = count.fault(cells.length / 2, 0);
      if (fault) failAt(cells[2 * most], fault);
      assembly.add(code, [cells.length / 2, 0].concat(assembly.values(cells)));
    },
  };
}

function partOfCircle(code: number, name: string, shapeOf: typeof arcShape, summary: string): Op {
  return {
    code,
    name,
    operands: [...XY, RADIUS, ...ANGLES],
    summary,
    draws: true,
    execute: (dpu, x, y, r, from, to) =>
      dpu.devices.draw(shapeOf(dpu, circleAt(dpu, x, y, r), anglesOf(dpu, from, to))),
  };
}

function partOfEllipse(code: number, name: string, shapeOf: typeof arcShape, summary: string): Op {
  return {
    code,
    name,
    operands: [...XY, ...RADII, ...ANGLES],
    summary,
    draws: true,
    execute(dpu, x, y, rx, ry, from, to) {
      const ellipse = ellipseAt(dpu, x, y, rx, ry);
      const oval = new Oval(ellipse.center, ellipse.rx, ellipse.ry, ellipse.rx === ellipse.ry);
      dpu.devices.draw(shapeOf(dpu, oval, anglesOf(dpu, from, to)));
    },
  };
}

export const DRAWING_OPS: readonly Op[] = [
  {
    code: OP.move,
    name: "move",
    operands: XY,
    summary: "Moves the pen",
    explain: (program, row) => `move to ${pointIn(program, row)}`,
    execute: (dpu, x, y) => dpu.movePen(dpu.locate(x, y)),
  },
  {
    code: OP.line,
    name: "line",
    operands: XY,
    summary: "Draws a line from the pen",
    draws: true,
    form: exactly("[x0 y0] x y", [2, 4], (index) => XY[index % 2]),
    encode(assembly, cells) {
      const values = assembly.values(cells);
      if (values.length === 4) assembly.add(OP.move, values.slice(0, 2));
      assembly.add(OP.line, values.slice(-2));
    },
    explain: (program, row) => `line to ${pointIn(program, row)}`,
    execute: (dpu, x, y) => lineTo(dpu, dpu.locate(x, y)),
  },
  {
    code: OP.polygon,
    name: "polygon",
    operands: XY,
    summary: "Moves the pen; the next n rows, all op 2, are the sides, and the last returns here",
    draws: true,
    data: {
      count: (rows, start) => rows.op[start],
      explain: (program, row, index) => `side ${index + 1} to ${pointIn(program, row)}`,
    },
    form: points(3),
    encode(assembly, cells) {
      const values = assembly.values(cells);
      const sides = values.length / 2;
      for (let i = 0; i <= sides; i++) {
        const x = 2 * (i % sides);
        assembly.add(i === 0 ? sides : OP.line, [values[x], values[x + 1]]);
      }
    },
    explain: (program, row) =>
      `polygon of ${program.rows.op[row]} sides, from ${pointIn(program, row)}`,
    execute(dpu) {
      const corners = followPoints(dpu);
      // The last side ends on the first vertex.
      corners.unshift(...corners.splice(-1));
      dpu.devices.draw(closedShape(dpu, corners, polygonShape));
    },
  },
  {
    code: -2,
    name: "rmove",
    operands: DELTA,
    summary: "Moves the pen by an offset",
    execute: (dpu, dx, dy) => dpu.movePen(dpu.locate(dx, dy, dpu.registers.pen)),
  },
  {
    code: -3,
    name: "rline",
    operands: DELTA,
    summary: "Draws a line from the pen, by an offset",
    draws: true,
    execute: (dpu, dx, dy) => lineTo(dpu, dpu.locate(dx, dy, dpu.registers.pen)),
  },
  {
    code: -4,
    name: "point",
    operands: XY,
    summary: "Moves the pen and writes one pixel",
    draws: true,
    execute(dpu, x, y) {
      const pixel = dpu.movePen(dpu.locate(x, y));
      const outline: Draw = (surface) => surface.plot(pixel.x, pixel.y);
      dpu.devices.draw(new ThinShape(boxAround(pixel, 0, 0), outline));
    },
  },
  {
    ...throughPoints(OP.polyline, "polyline", 2),
    summary: "Joins the points in the next n rows, all op -1, as one shape",
    execute: (dpu) => dpu.devices.draw(openShape(dpu, followPoints(dpu))),
  },
  {
    ...throughPoints(-6, "bezier", 3, MAX_CONTROL_POINTS),
    summary: "Draws a Bézier curve, whose control points are in the next n rows, all op -1",
    execute: (dpu) => dpu.devices.draw(bezierShape(followPoints(dpu), dpu.registers.width)),
  },
  {
    code: -10,
    name: "rect",
    operands: CORNERS,
    summary: "Draws a rectangle, both corners included",
    draws: true,
    execute(dpu, x0, y0, x1, y1) {
      const corners = [
        dpu.locate(x0, y0),
        dpu.locate(x1, y0),
        dpu.locate(x1, y1),
        dpu.locate(x0, y1),
      ];
      const shapeOf = keepsAxes(dpu.toScreen) ? uprightRectangleShape : turnedRectangleShape;
      dpu.devices.draw(closedShape(dpu, corners, shapeOf));
    },
  },
  {
    code: -11,
    name: "circle",
    operands: [...XY, RADIUS],
    summary: "Draws a circle",
    draws: true,
    execute: (dpu, x, y, r) => dpu.devices.draw(ovalShape(dpu, circleAt(dpu, x, y, r))),
  },
  {
    code: -12,
    name: "ellipse",
    operands: [...XY, ...RADII],
    summary: "Draws an ellipse",
    draws: true,
    execute: (dpu, x, y, rx, ry) => dpu.devices.draw(ovalShape(dpu, ellipseAt(dpu, x, y, rx, ry))),
  },
  partOfCircle(
    -13,
    "arc",
    arcShape,
    "Draws a part of a circle, counter-clockwise, in degrees from +x",
  ),
  partOfCircle(-14, "sector", sectorShape, "Draws an arc and its two radii"),
  partOfEllipse(-15, "ellipticarc", arcShape, "Draws a part of an ellipse"),
  partOfEllipse(-16, "ellipticsector", sectorShape, "Draws an elliptic arc and its two radii"),
];
