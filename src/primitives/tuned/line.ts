import { contains } from "../geometry.ts";
import { type Dash, isInDash, SOLID_DASH } from "../lines/dash.ts";
import { fromLeftEnd, type Line, stepCount } from "../lines/line.ts";
import { type Octant, octantOf } from "../lines/octant.ts";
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
  let { first, last } = visibleSteps(line, clip);
  while (first <= last && !isInView(stateAt(last, line, octant, tie), clip)) last--;
  while (first <= last && !isInView(stateAt(first, line, octant, tie), clip)) first++;
  const { x, y, p } = stateAt(first, line, octant, tie);
  const count = (last - first + 1) | 0;
  return { octant, x, y, p, count, dash: dash ? dashFrom(first, line, dash) : SOLID_DASH };
}

function isInView({ x, y }: Point, clip: Box): boolean {
  return contains(clip, x, y);
}

/** Where the loop stands after some steps, from how many of them were diagonal. */
function stateAt(steps: number, line: Line, octant: Octant, tie: number): Point & { p: number } {
  const { major, minor, straightX, straightY, diagonalX, diagonalY } = octant;
  const diagonals = steps === 0 ? 0 : Math.floor((2 * minor * steps + major - tie) / (2 * major));
  const straights = steps - diagonals;
  return {
    x: (line.x0 + straights * straightX + diagonals * diagonalX) | 0,
    y: (line.y0 + straights * straightY + diagonals * diagonalY) | 0,
    p: (2 * minor * (steps + 1) - major - tie - 2 * major * diagonals) | 0,
  };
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
  if (contains(clip, x0, y0) && contains(clip, x1, y1)) return { first: 0, last: steps };

  const [xEnters, xLeaves] = parametersWithin(x0, x1, clip.xMin, clip.xMax);
  const [yEnters, yLeaves] = parametersWithin(y0, y1, clip.yMin, clip.yMax);
  const enters = Math.max(0, xEnters, yEnters);
  const leaves = Math.min(1, xLeaves, yLeaves);
  if (enters > leaves) return { first: 0, last: -1 };
  return { first: Math.floor(enters * steps), last: Math.ceil(leaves * steps) };
}

/** The range of t for which start + t·(end − start) rounds into `min..max`. */
function parametersWithin(start: number, end: number, min: number, max: number): [number, number] {
  if (start === end) return start >= min && start <= max ? [0, 1] : [1, 0];
  const atMin = (min - 0.5 - start) / (end - start);
  const atMax = (max + 0.5 - start) / (end - start);
  return atMin < atMax ? [atMin, atMax] : [atMax, atMin];
}
