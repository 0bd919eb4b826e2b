import type { Step } from "../primitives/algorithms.ts";
import type { ActiveEdge } from "../primitives/polygons/active-edge.ts";
import type { BruteFillStep } from "../primitives/polygons/brute-fill.ts";
import { crossingAt, type Edge } from "../primitives/polygons/polygon.ts";
import type { Span } from "../primitives/surface.ts";
import {
  decimal,
  edgeEntry,
  edgeName,
  listText,
  pointsText,
  pointText,
  rangeText,
  spansText,
} from "./notation.ts";

/** One row of an algorithm's table. Steps with the same title have the same columns. */
export interface StepRow {
  readonly title: string;
  readonly columns: readonly string[];
  readonly cells: readonly string[];
}

const ROUNDING_COLUMNS = ["k", "exact x", "exact y", "x", "y"];

export const HEADINGS: Readonly<Record<Step["kind"], Omit<StepRow, "cells">>> = {
  direct: { title: "Direct line", columns: ROUNDING_COLUMNS },
  dda: { title: "DDA line", columns: ROUNDING_COLUMNS },
  bresenham: { title: "Bresenham line", columns: ["k", "p", "move", "x", "y"] },
  "midpoint-line": { title: "Midpoint line", columns: ["k", "d", "move", "x", "y"] },
  "midpoint-circle": { title: "Midpoint circle", columns: ["k", "p", "x", "y"] },
  "bresenham-circle": { title: "Bresenham circle", columns: ["k", "p", "x", "y"] },
  ellipse: { title: "Midpoint ellipse", columns: ["region", "k", "p", "x", "y"] },
  scanline: { title: "Scan-line fill", columns: ["y", "active edges", "crossings", "filled"] },
  parity: { title: "Parity fill", columns: ["y", "flag turns"] },
  edge: { title: "Edge fill", columns: ["edge", "complemented"] },
  fence: { title: "Fence fill", columns: ["edge", "complemented"] },
  "edge-flag": { title: "Edge flag fill", columns: ["edge", "toggled"] },
  "flag-scan": { title: "Edge flag scan", columns: ["y", "flags"] },
  trapezoid: { title: "Trapezoid fill", columns: ["rows", "left", "right", "bottom", "top"] },
  brute: { title: "Brute-force fill", columns: ["y", "winding"] },
  "seed-span": { title: "Seed fill by spans", columns: ["seed", "y", "filled", "pushed", "depth"] },
  "seed-stack": { title: "Seed fill by pixels", columns: ["x", "y", "depth"] },
};

/** The row for one step. It needs no other step, so a table can start or stop anywhere. */
export function tableOf(step: Step): StepRow {
  const cells = valuesOf(step).map((value) => (typeof value === "number" ? decimal(value) : value));
  return { ...HEADINGS[step.kind], cells };
}

function valuesOf(step: Step): (string | number)[] {
  switch (step.kind) {
    case "direct":
    case "dda":
      return [step.k, step.exactX, step.exactY, step.x, step.y];
    case "bresenham":
    case "midpoint-line":
      return [step.k, step.p, step.diagonal ? "diagonal" : "straight", step.x, step.y];
    case "midpoint-circle":
    case "bresenham-circle":
      return [step.k, step.p, step.x, step.y];
    case "ellipse":
      return [step.region, step.k, step.p ?? "", step.x, step.y];
    case "scanline": {
      const crossings = listText(step.active.map((edge) => decimal(exactCrossing(edge))));
      return [step.y, step.active.map(activeEntry).join(" "), crossings, spansText(step.spans)];
    }
    case "parity":
      return [step.y, flagTurns(step.crossings)];
    case "edge":
    case "fence":
      return [edgeName(step.edge), byRow(step.complemented)];
    case "edge-flag":
      return [edgeName(step.edge), pointsText(step.toggled)];
    case "flag-scan":
      return [step.y, listText(step.flags)];
    case "trapezoid": {
      const { bottom, top, left, right } = step;
      const sides = [bottom, top].map((y) => parallelSide(left, right, y));
      return [rangeText(bottom, top - 1), edgeName(left), edgeName(right), ...sides];
    }
    case "brute":
      return [step.y, windingRuns(step)];
    case "seed-span": {
      const filled = spansText(step.span ? [step.span] : []);
      return [pointText(step), step.y, filled, pointsText(step.pushed), step.depth];
    }
    case "seed-stack":
      return [step.x, step.y, step.depth];
  }
}

export function exactCrossing({ x, counter, dy }: Readonly<ActiveEdge>): number {
  return (x * dy + counter) / dy;
}

/** x is shown as the algorithm holds it: a whole part, and a counter out of dy. */
function activeEntry(edge: Readonly<ActiveEdge>): string {
  const { x, counter, dy } = edge;
  return edgeEntry(edge, counter === 0 ? String(x) : `${x}+${counter}/${dy}`);
}

function flagTurns(crossings: readonly number[]): string {
  return listText(crossings.map((x, i) => `${i % 2 === 0 ? "on" : "off"} at ${decimal(x)}`));
}

function byRow(spans: readonly Span[]): string {
  return listText(spans.map(({ from, to, y }) => `y=${y}: ${rangeText(from, to)}`));
}

function parallelSide(left: Edge, right: Edge, y: number): string {
  return [left, right].map((edge) => pointText({ x: crossingAt(edge, y), y })).join(" ");
}

function windingRuns({ from, windings }: BruteFillStep): string {
  const runs: string[] = [];
  let start = 0;
  windings.forEach((winding, i) => {
    if (windings[i + 1] === winding) return;
    runs.push(`x=${rangeText(from + start, from + i)}: ${winding}`);
    start = i + 1;
  });
  return listText(runs);
}
