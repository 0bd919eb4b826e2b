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

export const TITLES: Readonly<Record<Step["kind"], string>> = {
  direct: "Direct line",
  dda: "DDA line",
  bresenham: "Bresenham line",
  "midpoint-line": "Midpoint line",
  "midpoint-circle": "Midpoint circle",
  "bresenham-circle": "Bresenham circle",
  ellipse: "Midpoint ellipse",
  scanline: "Scan-line fill",
  parity: "Parity fill",
  edge: "Edge fill",
  fence: "Fence fill",
  "edge-flag": "Edge flag fill",
  "flag-scan": "Edge flag scan",
  trapezoid: "Trapezoid fill",
  brute: "Brute-force fill",
  "seed-span": "Seed fill by spans",
  "seed-stack": "Seed fill by pixels",
};

/** The row for one step. It needs no other step, so a table can start or stop anywhere. */
export function tableOf(step: Step): StepRow {
  const fields = fieldsOf(step);
  return {
    title: TITLES[step.kind],
    columns: Object.keys(fields),
    cells: Object.values(fields).map((value) =>
      typeof value === "number" ? decimal(value) : value,
    ),
  };
}

function fieldsOf(step: Step): Record<string, string | number> {
  switch (step.kind) {
    case "direct":
    case "dda":
      return { k: step.k, "exact x": step.exactX, "exact y": step.exactY, x: step.x, y: step.y };
    case "bresenham":
    case "midpoint-line": {
      const decision = step.kind === "bresenham" ? "p" : "d";
      const move = step.diagonal ? "diagonal" : "straight";
      return { k: step.k, [decision]: step.p, move, x: step.x, y: step.y };
    }
    case "midpoint-circle":
    case "bresenham-circle":
      return { k: step.k, p: step.p, x: step.x, y: step.y };
    case "ellipse":
      return { region: step.region, k: step.k, p: step.p ?? "", x: step.x, y: step.y };
    case "scanline":
      return {
        y: step.y,
        "active edges": step.active.map(activeEntry).join(" "),
        crossings: listText(step.active.map(({ x, counter, dy }) => decimal(x + counter / dy))),
        filled: spansText(step.spans),
      };
    case "parity":
      return { y: step.y, "flag turns": flagTurns(step.crossings) };
    case "edge":
    case "fence":
      return { edge: edgeName(step.edge), complemented: byRow(step.complemented) };
    case "edge-flag":
      return { edge: edgeName(step.edge), toggled: pointsText(step.toggled) };
    case "flag-scan":
      return { y: step.y, flags: listText(step.flags) };
    case "trapezoid":
      return {
        rows: rangeText(step.bottom, step.top - 1),
        left: edgeName(step.left),
        right: edgeName(step.right),
        bottom: parallelSide(step.left, step.right, step.bottom),
        top: parallelSide(step.left, step.right, step.top),
      };
    case "brute":
      return { y: step.y, winding: windingRuns(step) };
    case "seed-span":
      return {
        seed: pointText(step),
        y: step.y,
        filled: spansText(step.span ? [step.span] : []),
        pushed: pointsText(step.pushed),
        depth: step.depth,
      };
    case "seed-stack":
      return { x: step.x, y: step.y, depth: step.depth };
  }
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
