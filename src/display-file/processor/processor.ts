/**
 * The display processor. It fetches `op x y` rows, keeps the pen and the other registers, takes
 * points through the units and the transform, and hands shapes to its devices.
 */

import type { Arc } from "../../primitives/curves/arc.ts";
import type { Circle } from "../../primitives/curves/curve.ts";
import { MAX_COORDINATE, roundHalfUp } from "../../primitives/geometry.ts";
import type { Point } from "../../primitives/surface.ts";
import { grouped } from "../../text/printable.ts";
import { InputError } from "../../text/problem.ts";
import { MAX_NESTING } from "../limits.ts";
import { lengthOf } from "../ops/op.ts";
import { opOf } from "../ops/op-table.ts";
import { axesOf, type DisplayFile } from "../program.ts";
import type { Devices } from "./devices.ts";
import { powerOnRegisters, pushed, type Registers } from "./registers.ts";

export type Executable = Pick<DisplayFile, "rows" | "links" | "setup">;

/**
 * A point that is not yet rounded. Were it a plain `{ x, y }`, the JavaScript engine would keep the
 * x and y of every pixel as floats too, and the algorithms would run at half the speed.
 */
class ExactPoint implements Point {
  readonly x: number;
  readonly y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }
}

export class Processor {
  readonly program: Executable;
  readonly devices: Devices;
  registers: Registers;
  /** The first row of the instruction that ran last, or −1. */
  row = -1;
  /** 1 if y grows up the screen, −1 if down. */
  readonly up: 1 | -1;
  /** Pixels to a unit. */
  readonly unitX: number;
  readonly unitY: number;

  constructor(program: Executable, devices: Devices) {
    const { mode, planes, units } = program.setup;
    this.program = program;
    this.devices = devices;
    this.registers = powerOnRegisters(planes);
    this.up = axesOf(program.setup).up;
    this.unitX = units === "normalized" ? mode.width - 1 : 1;
    this.unitY = units === "normalized" ? mode.height - 1 : 1;
  }

  get halted(): boolean {
    return this.registers.next >= this.program.rows.length;
  }

  /** Runs one instruction. A fault throws an InputError that does not yet say where. */
  step(): void {
    const { rows } = this.program;
    const row = this.registers.next;
    const op = opOf(rows.op[row]);
    this.row = row;
    this.registers.next = row + lengthOf(op, rows, row);
    op.execute(this, rows.x[row], rows.y[row], rows.x[row + 1], rows.y[row + 1], rows.x[row + 2]);
  }

  /** The exact point that (x, y) units from `from` is, which is the transform's origin if not given. */
  locate(x: number, y: number, from: Point = this.registers.transform): Point {
    return this.offset(from, x * this.unitX, y * this.unitY);
  }

  /** The exact point that is (dx, dy) pixels from another, before they are turned and scaled. */
  offset(from: Point, dx: number, dy: number): Point {
    const { cos, sin, scale } = this.registers.transform;
    const x = from.x + scale * (cos * dx - sin * dy);
    return new ExactPoint(x, from.y + scale * (sin * dx + cos * dy));
  }

  toPixel(point: Point): Point {
    return { x: inRange(point.x, "position"), y: inRange(point.y, "position") };
  }

  pixel(x: number, y: number): Point {
    return this.toPixel(this.locate(x, y));
  }

  /** Returns the pixel that the pen is then on. */
  movePen(point: Point): Point {
    const pixel = this.toPixel(point);
    this.registers.pen = point;
    return pixel;
  }

  /** A length in pixels, scaled and rounded. */
  radius(pixels: number): number {
    return inRange(pixels * this.registers.transform.scale, "radius");
  }

  circle(x: number, y: number, r: number): Circle {
    const center = this.pixel(x, y);
    return { x: center.x, y: center.y, r: this.radius(r * Math.min(this.unitX, this.unitY)) };
  }

  /** Angles are counter-clockwise on the screen, which is clockwise in axes whose y grows down. */
  arc(x: number, y: number, r: number, from: number, to: number): Arc {
    const { degrees } = this.registers.transform;
    const [first, last] = this.up === 1 ? [from, to] : [-to, -from];
    return { ...this.circle(x, y, r), from: first + degrees, to: last + degrees };
  }

  skipBlock(): void {
    this.registers.next = this.program.links.after.get(this.row) ?? this.registers.next;
  }

  repeat(count: number): void {
    const { registers } = this;
    if (count === 0) this.skipBlock();
    else {
      const loop = { kind: "repeat", row: registers.next, left: count - 1 } as const;
      registers.returns = pushed(registers.returns, loop);
    }
  }

  call(segment: number): void {
    const { registers } = this;
    const { next: row, transform, saved } = registers;
    registers.returns = pushed(registers.returns, { kind: "call", row, transform, saved });
    registers.saved = undefined;
    registers.next = (this.program.links.segments.get(segment) as number) + 1;
  }

  end(): void {
    const { registers } = this;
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

  push(): void {
    const { registers } = this;
    registers.saved = pushed(registers.saved, registers.transform);
    if (registers.saved.depth > MAX_NESTING) {
      throw new InputError(`pushes are nested more than ${MAX_NESTING} deep; give each its "pop"`);
    }
  }

  pop(): void {
    const { registers } = this;
    if (!registers.saved) throw new InputError('there is nothing to pop; put a "push" before it');
    registers.transform = registers.saved.top;
    registers.saved = registers.saved.below;
  }
}

function inRange(exact: number, noun: string): number {
  const rounded = roundHalfUp(exact);
  // `| 0` tells the JavaScript engine that pixels are small integers, which it handles faster.
  if (Math.abs(rounded) <= MAX_COORDINATE) return rounded | 0;
  const amount = Number.isFinite(exact) ? ` of ${grouped(rounded)} pixels` : "";
  throw new InputError(
    `a ${noun}${amount} is beyond the limit of ±${grouped(MAX_COORDINATE)} after transforms; ` +
      "use smaller numbers",
  );
}
