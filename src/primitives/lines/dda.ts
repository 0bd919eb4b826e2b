import { roundHalfUp } from "../geometry.ts";
import type { Observer, Surface } from "../surface.ts";
import { type Line, type LineStep, stepCount, visibleSteps } from "./line.ts";

/**
 * The digital differential analyser: add dx/steps to x and dy/steps to y, and round.
 *
 * Adding floats would drift, and the drift would decide ties. So x and y are kept as the
 * numerators of fractions over `steps`, which add exactly.
 */
export function ddaLine(surface: Surface, line: Line, observe?: Observer<LineStep>): void {
  const dx = line.x1 - line.x0;
  const dy = line.y1 - line.y0;
  const steps = Math.max(1, stepCount(line));
  const { first, last } = visibleSteps(line, surface.clip);

  let xNumerator = line.x0 * steps + first * dx;
  let yNumerator = line.y0 * steps + first * dy;
  for (let k = first; k <= last; k++) {
    const exactX = xNumerator / steps;
    const exactY = yNumerator / steps;
    const x = roundHalfUp(exactX);
    const y = roundHalfUp(exactY);
    observe?.({ kind: "dda", k, exactX, exactY, x, y });
    surface.plot(x, y);
    xNumerator += dx;
    yNumerator += dy;
  }
}
