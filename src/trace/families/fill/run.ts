import {
  FILL_ALGORITHMS,
  type FillAlgorithmName,
  type FillStep,
} from "../../../primitives/algorithms.ts";
import { bresenhamLine } from "../../../primitives/lines/bresenham.ts";
import { lineBetween } from "../../../primitives/lines/line.ts";
import type { FillRule, Polygon } from "../../../primitives/polygons/polygon.ts";
import type { Point } from "../../../primitives/surface.ts";
import { type Run, record } from "../../pixels.ts";

export interface FillQuestion {
  readonly algorithm: FillAlgorithmName;
  readonly polygon: Polygon;
  readonly rule: FillRule;
}

export function runFill({ algorithm, polygon, rule }: FillQuestion): Run<FillStep> {
  const { fill } = FILL_ALGORITHMS[algorithm];
  return record((surface, observe) => fill(surface, polygon, rule, observe));
}

/** Each side as a Bresenham line. Vertices come twice. */
export function outlineOf(polygon: Polygon): readonly Point[] {
  return record((surface) => {
    polygon.forEach((from, i) => {
      bresenhamLine(surface, lineBetween(from, polygon[(i + 1) % polygon.length]));
    });
  }).pixels;
}
