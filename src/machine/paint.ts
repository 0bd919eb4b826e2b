/** Puts shapes and fills on the brush, in the colours, write mode and mask of the registers. */

import type { Shape } from "../display-file/processor/devices.ts";
import type { Registers } from "../display-file/processor/registers.ts";
import type { Step } from "../primitives/algorithms.ts";
import { contains, intersect, isEmpty } from "../primitives/geometry.ts";
import { ScratchPlane } from "../primitives/scratch-plane.ts";
import { boundaryFill, floodFill } from "../primitives/seeds/seed-fills.ts";
import type { Box, Observer, Point, Surface } from "../primitives/surface.ts";
import type { Brush } from "./brush.ts";

export function paintShape(
  brush: Brush,
  registers: Registers,
  { bounds, outline, interior, compound }: Shape,
  observe?: Observer<Step>,
): void {
  const visible = intersect(bounds, brush.clip);
  if (isEmpty(visible)) return;

  if (interior) {
    const surface = compound ? new OnceEach(visible) : undefined;
    // The outline's colour wins, so its pixels are used up before the interior can have them.
    if (surface) outline?.(surface);
    dipInFill(brush, registers);
    interior(surface?.onto(brush) ?? brush, observe);
  }
  if (outline) {
    brush.dip({ value: registers.color, mode: registers.writeMode, mask: registers.mask });
    outline(compound ? new OnceEach(visible).onto(brush) : brush, observe);
  }
}

export function paintRegion(
  brush: Brush,
  registers: Registers,
  seed: Point,
  boundary: number | undefined,
  observe?: Observer<Step>,
): void {
  const fill = dipInFill(brush, registers);
  const options = { connect: registers.connect as 4 | 8, method: registers.seedMethod };
  if (boundary === undefined) floodFill(brush, seed, options, observe);
  else boundaryFill(brush, seed, { boundary, fill }, options, observe);
}

function dipInFill(brush: Brush, registers: Registers): number {
  const value = registers.fillColor ?? registers.color;
  brush.dip({ value, mode: registers.writeMode, mask: registers.mask }, registers.pattern);
  return value;
}

/** Passes each pixel on only the first time that it comes, so that `xor` leaves no holes. */
class OnceEach implements Surface {
  readonly clip: Box;
  private readonly used: ScratchPlane;
  private brush: Brush | undefined;

  constructor(clip: Box) {
    this.clip = clip;
    this.used = new ScratchPlane(clip);
  }

  /** Until this is called, pixels are used up without being written. */
  onto(brush: Brush): this {
    this.brush = brush;
    return this;
  }

  plot(x: number, y: number): void {
    if (!contains(this.clip, x, y) || this.used.has(x, y)) return;
    this.used.toggle(x, y);
    this.brush?.plot(x, y);
  }

  span(from: number, to: number, y: number): void {
    if (y < this.clip.yMin || y > this.clip.yMax) return;
    const { xMin, xMax } = this.clip;
    this.used.forEachRun(Math.max(from, xMin), Math.min(to, xMax), y, false, (first, last) => {
      this.used.complement(first, last, y);
      this.brush?.span(first, last, y);
    });
  }
}
