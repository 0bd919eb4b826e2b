/** The anti-aliasing algorithms that a program can `use`, by name. They draw on a ShadedSurface. */

import { tunedGuptaSproull, tunedWuCircle, tunedWuLine } from "../tuned/anti-aliasing.ts";
import { withTunedForm } from "../tuned/with-tuned-form.ts";
import { type GuptaSproullStep, guptaSproullLine } from "./gupta-sproull.ts";
import { type SupersampleStep, supersampleEllipse, supersampleFill } from "./supersample.ts";
import { type WuCircleStep, wuCircle } from "./wu-circle.ts";
import { type WuLineStep, wuLine } from "./wu-line.ts";

export type ShadedStep = WuLineStep | GuptaSproullStep | WuCircleStep | SupersampleStep;

export const SHADED_LINE_ALGORITHMS = {
  wu: withTunedForm(wuLine, tunedWuLine),
  "gupta-sproull": withTunedForm(guptaSproullLine, tunedGuptaSproull),
};

export const SHADED_CIRCLE_ALGORITHMS = {
  wu: withTunedForm(wuCircle, tunedWuCircle),
};

export const SHADED_FILL_ALGORITHMS = {
  supersample: { fill: supersampleFill, fillEllipse: supersampleEllipse },
};

export type ShadedLineAlgorithmName = keyof typeof SHADED_LINE_ALGORITHMS;
export type ShadedCircleAlgorithmName = keyof typeof SHADED_CIRCLE_ALGORITHMS;
export type ShadedFillAlgorithmName = keyof typeof SHADED_FILL_ALGORITHMS;
