import { bresenhamCircle } from "./curves/bresenham-circle.ts";
import type { CircleAlgorithm } from "./curves/curve.ts";
import { midpointCircle } from "./curves/midpoint-circle.ts";
import { midpointEllipse } from "./curves/midpoint-ellipse.ts";
import { bresenhamLine } from "./lines/bresenham.ts";
import { type Dash, dashed } from "./lines/dash.ts";
import { ddaLine } from "./lines/dda.ts";
import { directLine } from "./lines/direct.ts";
import type { Line, LineAlgorithm, LineStep } from "./lines/line.ts";
import { midpointLine } from "./lines/midpoint.ts";
import { type BruteFillStep, bruteFill } from "./polygons/brute-fill.ts";
import { type EdgeFillStep, edgeFill } from "./polygons/edge-fill.ts";
import { type EdgeFlagStep, edgeFlagFill } from "./polygons/edge-flag-fill.ts";
import { type FenceFillStep, fenceFill } from "./polygons/fence-fill.ts";
import { type ParityStep, parityFill } from "./polygons/parity-fill.ts";
import type { FillRule, Polygon } from "./polygons/polygon.ts";
import { type ScanlineStep, scanlineFill } from "./polygons/scanline-fill.ts";
import { type TrapezoidStep, trapezoidFill } from "./polygons/trapezoid-fill.ts";
import type { Observer, Surface } from "./surface.ts";
import { tunedCircle } from "./tuned/circle.ts";
import { tunedEllipse } from "./tuned/ellipse.ts";
import { tunedBresenham, tunedDda } from "./tuned/line.ts";
import { tunedScanlineFill } from "./tuned/scanline-fill.ts";
import { withTunedForm } from "./tuned/with-tuned-form.ts";

export type FillStep =
  | ScanlineStep
  | ParityStep
  | EdgeFillStep
  | FenceFillStep
  | EdgeFlagStep
  | TrapezoidStep
  | BruteFillStep;

/** A step of any algorithm. Each declares its own fields, beside these. */
export interface Step {
  readonly kind: string;
  /** Counts the steps of one run, from 0. */
  readonly k?: number;
}

/** As `withTunedForm`, for a line that may be dashed. */
function lineAlgorithm(textbook: LineAlgorithm, tuned: typeof tunedDda) {
  return (surface: Surface, line: Line, observe?: Observer<LineStep>, dash?: Dash): void =>
    observe ? textbook(dashed(surface, line, dash), line, observe) : tuned(surface, line, dash);
}

export const LINE_ALGORITHMS = {
  bresenham: lineAlgorithm(bresenhamLine, tunedBresenham),
  midpoint: lineAlgorithm(midpointLine, tunedBresenham),
  dda: lineAlgorithm(ddaLine, tunedDda),
  direct: lineAlgorithm(directLine, tunedDda),
} satisfies Record<string, LineAlgorithm>;

export const CIRCLE_ALGORITHMS = {
  midpoint: withTunedForm(midpointCircle, tunedCircle),
  bresenham: withTunedForm(bresenhamCircle, tunedCircle),
} satisfies Record<string, CircleAlgorithm>;

export const ellipseOutline = withTunedForm(midpointEllipse, tunedEllipse);

export interface FillAlgorithm {
  /** False for a fill that keeps one bit of parity, and so cannot count windings. */
  readonly canDoNonzero: boolean;
  fill(surface: Surface, polygon: Polygon, rule: FillRule, observe?: Observer<FillStep>): void;
}

function evenOddOnly(
  fill: (surface: Surface, polygon: Polygon, observe?: Observer<FillStep>) => void,
): FillAlgorithm {
  return {
    canDoNonzero: false,
    fill: (surface, polygon, _rule, observe) => fill(surface, polygon, observe),
  };
}

export const FILL_ALGORITHMS = {
  scanline: {
    canDoNonzero: true,
    fill(surface: Surface, polygon: Polygon, rule: FillRule, observe?: Observer<FillStep>): void {
      if (observe) scanlineFill(surface, polygon, rule, observe);
      else tunedScanlineFill(surface, polygon, rule);
    },
  },
  parity: evenOddOnly(parityFill),
  edge: evenOddOnly(edgeFill),
  fence: evenOddOnly(fenceFill),
  "edge-flag": evenOddOnly(edgeFlagFill),
  trapezoid: { canDoNonzero: true, fill: trapezoidFill },
  brute: { canDoNonzero: true, fill: bruteFill },
} satisfies Record<string, FillAlgorithm>;

export type LineAlgorithmName = keyof typeof LINE_ALGORITHMS;
export type CircleAlgorithmName = keyof typeof CIRCLE_ALGORITHMS;
export type FillAlgorithmName = keyof typeof FILL_ALGORITHMS;

/** Why a fill cannot follow a rule, or undefined if it can. */
export function ruleConflict(name: FillAlgorithmName, rule: FillRule): string | undefined {
  if (rule === "even-odd" || FILL_ALGORITHMS[name].canDoNonzero) return undefined;
  const able = Object.entries(FILL_ALGORITHMS).filter(([, fill]) => fill.canDoNonzero);
  return (
    `the ${name} fill keeps one bit of parity, so it cannot do the nonzero rule; ` +
    `use even-odd, or one of ${able.map(([other]) => other).join(", ")}`
  );
}
