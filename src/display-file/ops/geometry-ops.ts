/** The ops that set up the viewing pipeline: the transform, the window and the viewport. */
import { boundsOf } from "../../primitives/geometry.ts";
import { InputError } from "../../text/problem.ts";
import { MAX_NESTING } from "../limits.ts";
import { pushed } from "../registers.ts";
import { toPixel } from "../shapes/pipeline.ts";
import {
  IDENTITY,
  reflected,
  rotated,
  scaled,
  sheared,
  type Transform,
  translated,
} from "../shapes/transform.ts";
import { XY } from "./forms.ts";
import type { Dpu, Op } from "./op.ts";
import { CORNERS, choice, real } from "./operands.ts";

/** Moves the origin to (x, y), makes a change there, and moves it back. */
function about(dpu: Dpu, x: number, y: number, change: (moved: Transform) => Transform): void {
  const [dx, dy] = [x * dpu.unitX, y * dpu.unitY];
  const { registers } = dpu;
  registers.transform = translated(change(translated(registers.transform, dx, dy)), -dx, -dy);
}

/** The scale factors of `reflect x`, `y` and `origin`. */
const MIRRORS = [
  [1, -1],
  [-1, 1],
  [-1, -1],
];

export const GEOMETRY_OPS: readonly Op[] = [
  {
    code: -74,
    name: "translate",
    operands: [real("dx"), real("dy")],
    summary: "Moves the origin of what follows",
    execute({ registers, unitX, unitY }, dx, dy) {
      registers.transform = translated(registers.transform, dx * unitX, dy * unitY);
    },
  },
  {
    code: -75,
    name: "rotate",
    operands: [real("DEGREES")],
    summary: "Rotates what follows counter-clockwise",
    execute({ registers, up }, degrees) {
      registers.transform = rotated(registers.transform, degrees * up);
    },
  },
  {
    code: -76,
    name: "scale",
    operands: [real("S")],
    summary: "Enlarges what follows",
    execute({ registers }, factor) {
      registers.transform = scaled(registers.transform, factor, factor);
    },
  },
  {
    code: -77,
    name: "push",
    operands: [],
    summary: "Saves the transform",
    execute({ registers }) {
      registers.saved = pushed(registers.saved, registers.transform);
      if (registers.saved.depth <= MAX_NESTING) return;
      throw new InputError(`pushes are nested more than ${MAX_NESTING} deep; give each its "pop"`);
    },
  },
  {
    code: -78,
    name: "pop",
    operands: [],
    summary: "Restores the transform that was saved last",
    execute({ registers }) {
      if (!registers.saved) throw new InputError('there is nothing to pop; put a "push" before it');
      registers.transform = registers.saved.top;
      registers.saved = registers.saved.below;
    },
  },
  {
    code: -79,
    name: "viewport",
    operands: CORNERS,
    summary: "Keeps all drawing inside a rectangle of pixels, both corners included",
    execute({ registers }, x0, y0, x1, y1) {
      registers.viewport = boundsOf([toPixel({ x: x0, y: y0 }), toPixel({ x: x1, y: y1 })]);
    },
  },
  {
    code: -80,
    name: "viewport off",
    operands: [],
    summary: "Makes the whole screen the viewport",
    execute({ registers }) {
      registers.viewport = undefined;
    },
  },
  {
    code: -81,
    name: "window",
    operands: CORNERS,
    summary: "Maps a rectangle onto the viewport, after the transform",
    fault(x0, y0, x1, y1) {
      if (x0 !== x1 && y0 !== y1) return undefined;
      const same = x0 === x1 ? `x0 and x1 are both ${x0}` : `y0 and y1 are both ${y0}`;
      return `this window is empty, since ${same}; give two opposite corners, as x0 y0 x1 y1`;
    },
    execute({ registers, unitX, unitY }, x0, y0, x1, y1) {
      registers.window = {
        xMin: Math.min(x0, x1) * unitX,
        yMin: Math.min(y0, y1) * unitY,
        xMax: Math.max(x0, x1) * unitX,
        yMax: Math.max(y0, y1) * unitY,
      };
    },
  },
  {
    code: -82,
    name: "window off",
    operands: [],
    summary: "Removes the window",
    execute({ registers }) {
      registers.window = undefined;
    },
  },
  {
    code: -83,
    name: "scale",
    operands: [real("sx"), real("sy"), ...XY.map((operand) => ({ ...operand, fallback: 0 }))],
    summary: "Stretches what follows along each axis, about (x, y)",
    execute: (dpu, sx, sy, x, y) => about(dpu, x, y, (moved) => scaled(moved, sx, sy)),
  },
  {
    code: -84,
    name: "rotate",
    operands: [real("DEGREES"), ...XY],
    summary: "Rotates what follows counter-clockwise about (x, y)",
    execute: (dpu, degrees, x, y) => about(dpu, x, y, (moved) => rotated(moved, degrees * dpu.up)),
  },
  {
    code: -85,
    name: "shear",
    operands: [real("shx"), real("shy")],
    summary: "Takes (x, y) to (x + shx·y, y + shy·x)",
    execute({ registers }, shx, shy) {
      registers.transform = sheared(registers.transform, shx, shy);
    },
  },
  {
    code: -86,
    name: "reflect",
    operands: [choice("mirror", ["x", "y", "origin"])],
    summary: "Reflects what follows in an axis, or in the origin",
    execute({ registers }, mirror) {
      const [sx, sy] = MIRRORS[mirror];
      registers.transform = scaled(registers.transform, sx, sy);
    },
  },
  {
    code: -87,
    name: "reflect",
    operands: CORNERS,
    summary: "Reflects what follows in the line through two points",
    fault: (x0, y0, x1, y1) =>
      x0 === x1 && y0 === y1
        ? `both points are (${x0}, ${y0}), so they give no line; use two different points`
        : undefined,
    execute: (dpu, x0, y0, x1, y1) =>
      about(dpu, x0, y0, (moved) => reflected(moved, (x1 - x0) * dpu.unitX, (y1 - y0) * dpu.unitY)),
  },
  {
    code: -88,
    name: "identity",
    operands: [],
    summary: "Removes the transform",
    execute({ registers }) {
      registers.transform = IDENTITY;
    },
  },
];
