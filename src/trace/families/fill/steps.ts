import type { FillStep } from "../../../primitives/algorithms.ts";
import type { ActiveEdge } from "../../../primitives/polygons/active-edge.ts";
import type { BruteFillStep } from "../../../primitives/polygons/brute-fill.ts";
import type { EdgeFillStep } from "../../../primitives/polygons/edge-fill.ts";
import { crossingAt, type Edge } from "../../../primitives/polygons/polygon.ts";
import type { Span } from "../../../primitives/surface.ts";
import {
  decimal,
  edgeEntry,
  edgeName,
  listText,
  pair,
  pointsText,
  pointText,
  rangeText,
  spanFields,
  spansText,
} from "../../notation.ts";
import type { StepView, StepViews } from "../../report.ts";

const COMPLEMENTING: Omit<StepView<Omit<EdgeFillStep, "kind">>, "title"> = {
  columns: ["edge", "complemented"],
  cells: ({ edge, complemented }) => [edgeName(edge), byRow(complemented)],
  json: (step) => ({ edge: step.edge.side + 1, complemented: step.complemented.map(spanFields) }),
};

export const FILL_STEPS: StepViews<FillStep> = {
  scanline: {
    title: "Scan-line fill",
    columns: ["y", "active edges", "crossings", "filled"],
    cells: ({ y, active, spans }) => [
      y,
      active.map(activeEntry).join(" "),
      listText(active.map((edge) => decimal(exactCrossing(edge)))),
      spansText(spans),
    ],
    json: ({ y, active, spans }) => ({
      y,
      active: active.map((edge) => ({
        edge: edge.side + 1,
        yMax: edge.yMax,
        x: exactCrossing(edge),
        inverseSlope: edge.dx / edge.dy,
      })),
      spans: spans.map(spanFields),
    }),
  },
  parity: {
    title: "Parity fill",
    columns: ["y", "flag turns"],
    cells: ({ y, crossings }) => [y, flagTurns(crossings)],
    json: ({ y, crossings }) => ({ y, crossings }),
  },
  edge: { title: "Edge fill", ...COMPLEMENTING },
  fence: { title: "Fence fill", ...COMPLEMENTING },
  "edge-flag": {
    title: "Edge flag fill",
    columns: ["edge", "toggled"],
    cells: ({ edge, toggled }) => [edgeName(edge), pointsText(toggled)],
    json: ({ edge, toggled }) => ({ edge: edge.side + 1, toggled: toggled.map(pair) }),
  },
  "flag-scan": {
    title: "Edge flag scan",
    columns: ["y", "flags"],
    cells: ({ y, flags }) => [y, listText(flags)],
    json: ({ y, flags }) => ({ y, flags }),
  },
  trapezoid: {
    title: "Trapezoid fill",
    columns: ["rows", "left", "right", "bottom", "top"],
    cells: ({ bottom, top, left, right }) => [
      rangeText(bottom, top - 1),
      edgeName(left),
      edgeName(right),
      ...[bottom, top].map((y) => parallelSide(left, right, y)),
    ],
    json: ({ bottom, top, left, right }) => ({
      bottom,
      top,
      left: left.side + 1,
      right: right.side + 1,
    }),
  },
  brute: {
    title: "Brute-force fill",
    columns: ["y", "winding"],
    cells: (step) => [step.y, windingRuns(step)],
    json: ({ y, from, windings }) => ({ y, from, windings }),
  },
};

function exactCrossing({ x, counter, dy }: Readonly<ActiveEdge>): number {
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
