import { roundHalfUp } from "../geometry.ts";
import type { Observer, Surface } from "../surface.ts";
import { type Line, type LineStep, stepCount } from "./line.ts";

/**
 * The digital differential analyser: add dx/steps to x and dy/steps to y, and round.
 *
 * Adding floats would drift, and the drift would decide ties. So x and y are kept as the
 * numerators of fractions over `steps`, which add exactly.
 */
export function ddaLine(surface: Surface, line: Line, observe?: Observer<LineStep>): void {
  const dx = line.x1 - line.x0;
  const dy = line.y1 - line.y0;
  const steps = stepCount(line);
  const denominator = Math.max(1, steps);

  let xNumerator = line.x0 * denominator;
  let yNumerator = line.y0 * denominator;
  for (let k = 0; k <= steps; k++) {
    const exactX = xNumerator / denominator;
    const exactY = yNumerator / denominator;
    const x = roundHalfUp(exactX);
    const y = roundHalfUp(exactY);
    observe?.({ kind: "dda", k, exactX, exactY, x, y });
    surface.plot(x, y);
    xNumerator += dx;
    yNumerator += dy;
  }
}
