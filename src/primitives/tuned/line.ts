import { contains } from "../geometry.ts";
import { type Dash, isInDash, SOLID_DASH } from "../lines/dash.ts";
import { fromLeftEnd, type Line, stepCount } from "../lines/line.ts";
import { type Octant, octantOf } from "../lines/octant.ts";
import { Pixel } from "../records.ts";
import type { Box, Point, Surface } from "../surface.ts";
import { type LineWalk, plotWalk } from "./bulk-writer.ts";

/** The pixels of Bresenham's line, and of the midpoint line. */
export function tunedBresenham(surface: Surface, line: Line, dash?: Dash): void {
  plotWalk(surface, visibleWalk(fromLeftEnd(line), surface.clip, 0, dash));
}

/** The DDA and the direct method round a half up, so they differ from Bresenham only at a tie. */
export function tunedDda(surface: Surface, line: Line, dash?: Dash): void {
  const dx = line.x1 - line.x0;
  const dy = line.y1 - line.y0;
  const tie = (Math.abs(dy) > Math.abs(dx) ? dx : dy) > 0 ? 0 : 1;
  plotWalk(surface, visibleWalk(line, surface.clip, tie, dash));
}

/** Bresenham's loop over just the pixels in view. With a `tie` of 1, a tie goes straight. */
function visibleWalk(line: Line, clip: Box, tie: 0 | 1, dash?: Dash): LineWalk {
  const octant = octantOf(line);
  const { major, minor } = octant;
  let first = 0;
  let last = major;
  if (!hasBothEndsIn(line, clip)) {
    ({ first, last } = visibleSteps(line, clip));
    while (first <= last && !isIn(clip, pixelAfter(last, line, octant, tie))) last--;
    while (first <= last && !isIn(clip, pixelAfter(first, line, octant, tie))) first++;
  }
  return {
    octant,
    start: pixelAfter(first, line, octant, tie),
    p: (2 * minor * (first + 1) - major - tie - 2 * major * diagonalsIn(first, octant, tie)) | 0,
    count: (last - first + 1) | 0,
    tie,
    dash: dash ? dashFrom(first, line, dash) : SOLID_DASH,
  };
}

/** How many of a line's first steps are diagonal. */
function diagonalsIn(steps: number, { major, minor }: Octant, tie: number): number {
  return steps === 0 ? 0 : Math.floor((2 * minor * steps + major - tie) / (2 * major));
}

function pixelAfter(steps: number, { x0, y0 }: Line, octant: Octant, tie: number): Point {
  const diagonals = diagonalsIn(steps, octant, tie);
  return new Pixel(
    x0 + (steps - diagonals) * octant.straightX + diagonals * octant.diagonalX,
    y0 + (steps - diagonals) * octant.straightY + diagonals * octant.diagonalY,
  );
}

function isIn(clip: Box, { x, y }: Point): boolean {
  return contains(clip, x, y);
}

function hasBothEndsIn({ x0, y0, x1, y1 }: Line, clip: Box): boolean {
  return contains(clip, x0, y0) && contains(clip, x1, y1);
}

/** The dash's bits for the 16 pixels from number `first`. The line may run towards its start. */
function dashFrom(first: number, line: Line, dash: Dash): number {
  const isForwards = line.x0 === dash.x && line.y0 === dash.y;
  // Sixteen steps further on is the same place in the dash, and keeps the distance positive.
  const distance = isForwards ? first : stepCount(line) - first + 16;
  let bits = 0;
  for (let i = 0; i < 16; i++)
    bits = (bits << 1) | +isInDash(dash, distance + (isForwards ? i : -i));
  return bits;
}

/** The numbers of the first and last pixel that may be visible; `first > last` if none is. */
export function visibleSteps(line: Line, clip: Box): { first: number; last: number } {
  const { x0, y0, x1, y1 } = line;
  const steps = stepCount(line);
  if (hasBothEndsIn(line, clip)) return { first: 0, last: steps };

  const [xEnters, xLeaves] = parametersWithin(x0, x1, clip.xMin, clip.xMax);
  const [yEnters, yLeaves] = parametersWithin(y0, y1, clip.yMin, clip.yMax);
  const enters = Math.max(0, xEnters, yEnters);
  const leaves = Math.min(1, xLeaves, yLeaves);
  if (enters > leaves) return { first: 0, last: -1 };
  return { first: Math.floor(enters * steps) | 0, last: Math.ceil(leaves * steps) | 0 };
}

/** The range of t for which start + t·(end − start) rounds into `min..max`. */
function parametersWithin(start: number, end: number, min: number, max: number): [number, number] {
  if (start === end) return start >= min && start <= max ? [0, 1] : [1, 0];
  const atMin = (min - 0.5 - start) / (end - start);
  const atMax = (max + 0.5 - start) / (end - start);
  return atMin < atMax ? [atMin, atMax] : [atMax, atMin];
}
