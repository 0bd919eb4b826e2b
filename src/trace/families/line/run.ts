import { bresenhamInOrder } from "../../../primitives/lines/bresenham.ts";
import { ddaLine } from "../../../primitives/lines/dda.ts";
import { directLine } from "../../../primitives/lines/direct.ts";
import {
  fromLeftEnd,
  type Line,
  type LineDecisionStep,
  type LineStep,
  type RoundingStep,
} from "../../../primitives/lines/line.ts";
import { midpointInOrder } from "../../../primitives/lines/midpoint.ts";
import type { Point } from "../../../primitives/surface.ts";
import { type Run, record } from "../../pixels.ts";
import type { StepView, StepViews } from "../../report.ts";

export interface LineQuestion {
  readonly algorithm: LineStep["kind"];
  readonly line: Line;
  readonly keepOrder: boolean;
}

const LINES_IN_ORDER = {
  direct: directLine,
  dda: ddaLine,
  bresenham: bresenhamInOrder,
  "midpoint-line": midpointInOrder,
};

/** The line with its ends in the order that the algorithm takes them. */
export function walkedLine({ algorithm, line, keepOrder }: LineQuestion): Line {
  return keepOrder || algorithm === "direct" || algorithm === "dda" ? line : fromLeftEnd(line);
}

export function endsOf({ x0, y0, x1, y1 }: Line): Point[] {
  return [
    { x: x0, y: y0 },
    { x: x1, y: y1 },
  ];
}

export function runLine(question: LineQuestion): Run<LineStep> {
  const draw = LINES_IN_ORDER[question.algorithm];
  return record((surface, observe) => draw(surface, walkedLine(question), observe));
}

export const LINE_STEPS: StepViews<LineStep> = {
  direct: rounding("Direct line"),
  dda: rounding("DDA line"),
  bresenham: deciding("Bresenham line", "p"),
  "midpoint-line": deciding("Midpoint line", "d"),
};

function rounding(title: string): StepView<RoundingStep> {
  return {
    title,
    columns: ["k", "exact x", "exact y", "x", "y"],
    cells: ({ k, exactX, exactY, x, y }) => [k, exactX, exactY, x, y],
    json: ({ k, exactX, exactY, x, y }) => ({ k, p: null, x, y, exactX, exactY }),
  };
}

function deciding(title: string, decision: string): StepView<LineDecisionStep> {
  return {
    title,
    columns: ["k", decision, "move", "x", "y"],
    cells: ({ k, p, diagonal, x, y }) => [k, p, diagonal ? "diagonal" : "straight", x, y],
    json: ({ k, p, x, y }) => ({ k, p, x, y }),
  };
}
