import { contains } from "../geometry.ts";
import { fromLeftEnd, type Line, stepCount } from "../lines/line.ts";
import { octantOf } from "../lines/octant.ts";
import type { Box, Surface } from "../surface.ts";

/** The pixels of Bresenham's line, and of the midpoint line. */
export function tunedBresenham(surface: Surface, line: Line): void {
  walkVisible(surface, fromLeftEnd(line), true);
}

/** The DDA and the direct method round a half up, so they differ from Bresenham only at a tie. */
export function tunedDda(surface: Surface, line: Line): void {
  const dx = line.x1 - line.x0;
  const dy = line.y1 - line.y0;
  walkVisible(surface, line, (Math.abs(dy) > Math.abs(dx) ? dx : dy) > 0);
}

/** Bresenham's loop, from the first step that may be in view to the last. */
function walkVisible(surface: Surface, line: Line, tieIsDiagonal: boolean): void {
  const { major, minor, straightX, straightY, diagonalX, diagonalY } = octantOf(line);
  const { first, last } = visibleSteps(line, surface.clip);
  const straightGain = (2 * minor) | 0;
  const diagonalGain = (2 * minor - 2 * major) | 0;

  // Of the steps that are skipped, work out how many were diagonal.
  const tie = tieIsDiagonal ? 0 : 1;
  const diagonals = first === 0 ? 0 : Math.floor((2 * minor * first + major - tie) / (2 * major));
  const straights = first - diagonals;
  let x = (line.x0 + straights * straightX + diagonals * diagonalX) | 0;
  let y = (line.y0 + straights * straightY + diagonals * diagonalY) | 0;
  let p = (2 * minor - major - tie + straights * straightGain + diagonals * diagonalGain) | 0;

  for (let left = (last - first) | 0; left >= 0; left--) {
    surface.plot(x, y);
    if (p < 0) {
      x += straightX;
      y += straightY;
      p += straightGain;
    } else {
      x += diagonalX;
      y += diagonalY;
      p += diagonalGain;
    }
  }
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
