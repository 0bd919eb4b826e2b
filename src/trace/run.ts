/** Runs the very functions that draw, and keeps what they report and write. */
import { CIRCLE_ALGORITHMS, FILL_ALGORITHMS, type FillStep } from "../primitives/algorithms.ts";
import type { CircleStep } from "../primitives/curves/curve.ts";
import { type EllipseStep, midpointEllipse } from "../primitives/curves/midpoint-ellipse.ts";
import { boundsOf, EVERYWHERE, pixelSurface } from "../primitives/geometry.ts";
import { bresenhamInOrder, bresenhamLine } from "../primitives/lines/bresenham.ts";
import { ddaLine } from "../primitives/lines/dda.ts";
import { directLine } from "../primitives/lines/direct.ts";
import { fromLeftEnd, type Line, type LineStep, lineBetween } from "../primitives/lines/line.ts";
import { midpointInOrder } from "../primitives/lines/midpoint.ts";
import type { Polygon } from "../primitives/polygons/polygon.ts";
import { readable } from "../primitives/seeds/readable.ts";
import { boundaryFill, floodFill, type SeedStep } from "../primitives/seeds/seed-fills.ts";
import type { Box, Observer, Point, Surface } from "../primitives/surface.ts";
import { areaOf } from "./pixels.ts";
import type {
  CircleQuestion,
  EllipseQuestion,
  FillQuestion,
  LineQuestion,
  SeedQuestion,
} from "./question.ts";

export interface Run<S> {
  readonly steps: readonly S[];
  /** In the order written. */
  readonly pixels: readonly Point[];
}

function record<S>(draw: (surface: Surface, observe: Observer<S>) => void): Run<S> {
  const steps: S[] = [];
  const pixels: Point[] = [];
  // Adding 0 turns −0 into 0.
  const surface = pixelSurface(EVERYWHERE, (x, y) => pixels.push({ x: x + 0, y: y + 0 }));
  draw(surface, (step) => steps.push(step));
  return { steps, pixels };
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

export function runLine(question: LineQuestion): Run<LineStep> {
  const draw = LINES_IN_ORDER[question.algorithm];
  return record((surface, observe) => draw(surface, walkedLine(question), observe));
}

export function runCircle({ algorithm, circle }: CircleQuestion): Run<CircleStep> {
  const draw = CIRCLE_ALGORITHMS[algorithm === "midpoint-circle" ? "midpoint" : "bresenham"];
  return record((surface, observe) => draw(surface, circle, observe));
}

export function runEllipse({ ellipse }: EllipseQuestion): Run<EllipseStep> {
  return record((surface, observe) => midpointEllipse(surface, ellipse, observe));
}

export function runFill({ algorithm, polygon, rule }: Omit<FillQuestion, "family">): Run<FillStep> {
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

/** A seed fill's screen is one pixel larger than its outline, so that a leak can be seen. */
export function screenAround(polygon: Polygon): Box {
  const { xMin, yMin, xMax, yMax } = boundsOf(polygon);
  return { xMin: xMin - 1, yMin: yMin - 1, xMax: xMax + 1, yMax: yMax + 1 };
}

export interface SeedRun extends Run<SeedStep> {
  readonly outline: readonly Point[];
  readonly reads: number;
}

const COLORS = { boundary: 1, fill: 2 };

export function runSeed(question: SeedQuestion): SeedRun {
  const { algorithm, seed, polygon } = question;
  const clip = screenAround(polygon);
  const memory = new Uint8Array(areaOf(clip));
  const address = (x: number, y: number): number =>
    (y - clip.yMin) * (clip.xMax - clip.xMin + 1) + x - clip.xMin;
  const outline = outlineOf(polygon);
  for (const { x, y } of outline) memory[address(x, y)] = COLORS.boundary;

  let reads = 0;
  const run = record<SeedStep>((recorder, observe) => {
    const writer = pixelSurface(clip, (x, y) => {
      memory[address(x, y)] = COLORS.fill;
      recorder.plot(x, y);
    });
    const screen = readable(writer, (x, y) => {
      reads++;
      return memory[address(x, y)];
    });
    if (algorithm === "flood") floodFill(screen, seed, question, observe);
    else boundaryFill(screen, seed, COLORS, question, observe);
  });
  return { ...run, outline, reads };
}
