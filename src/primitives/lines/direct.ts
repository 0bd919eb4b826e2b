import { roundHalfUp } from "../geometry.ts";
import type { Observer, Surface } from "../surface.ts";
import { type Line, type LineStep, stepCount } from "./line.ts";

/**
 * The direct method: put each x into y = mx + b, or on a steep line each y into x = (y − b)/m.
 *
 * m = dy/dx is never stored as a float. Multiplying first and dividing last keeps ties exact.
 */
export function directLine(surface: Surface, line: Line, observe?: Observer<LineStep>): void {
  const { x0, y0 } = line;
  const dx = line.x1 - x0;
  const dy = line.y1 - y0;
  const steps = stepCount(line);

  for (let k = 0; k <= steps; k++) {
    let exactX = x0;
    let exactY = y0;
    if (Math.abs(dy) > Math.abs(dx)) {
      exactY = y0 + k * Math.sign(dy);
      exactX = x0 + ((exactY - y0) * dx) / dy;
    } else if (dx !== 0) {
      exactX = x0 + k * Math.sign(dx);
      exactY = y0 + ((exactX - x0) * dy) / dx;
    }
    const x = roundHalfUp(exactX);
    const y = roundHalfUp(exactY);
    observe?.({ kind: "direct", k, exactX, exactY, x, y });
    surface.plot(x, y);
  }
}
