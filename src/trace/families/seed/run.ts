import { boundsOf, pixelSurface } from "../../../primitives/geometry.ts";
import type { Polygon } from "../../../primitives/polygons/polygon.ts";
import { readable } from "../../../primitives/seeds/readable.ts";
import {
  boundaryFill,
  floodFill,
  type SeedOptions,
  type SeedStep,
} from "../../../primitives/seeds/seed-fills.ts";
import type { Box, Point } from "../../../primitives/surface.ts";
import { pair, pointsText, pointText, spanFields, spansText } from "../../notation.ts";
import { areaOf, type Run, record } from "../../pixels.ts";
import type { StepViews } from "../../report.ts";
import { outlineOf } from "../fill/run.ts";

export interface SeedQuestion extends SeedOptions {
  readonly algorithm: "flood" | "boundary";
  readonly seed: Point;
  readonly polygon: Polygon;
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

export const SEED_STEPS: StepViews<SeedStep> = {
  "seed-span": {
    title: "Seed fill by spans",
    columns: ["seed", "y", "filled", "pushed", "depth"],
    cells: ({ x, y, span, pushed, depth }) => [
      pointText({ x, y }),
      y,
      spansText(span ? [span] : []),
      pointsText(pushed),
      depth,
    ],
    json: ({ x, y, depth, span, pushed }) => ({
      x,
      y,
      depth,
      span: span && spanFields(span),
      pushed: pushed.map(pair),
    }),
  },
  "seed-stack": {
    title: "Seed fill by pixels",
    columns: ["x", "y", "depth"],
    cells: ({ x, y, depth }) => [x, y, depth],
    json: ({ x, y, depth }) => ({ x, y, depth }),
  },
};
