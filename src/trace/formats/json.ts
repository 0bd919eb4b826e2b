/** The public form of a trace. Its fields are documented in docs/trace.md, and never change. */
import type { Edge } from "../../primitives/polygons/polygon.ts";
import type { Point, Span } from "../../primitives/surface.ts";
import type { Trace } from "../report.ts";
import { exactCrossing } from "../step-table.ts";

/** A step a line, so that it is fit to read as well as to parse. */
export function* jsonLines(
  algorithm: string,
  { steps, pixels, findings }: Trace,
): Generator<string> {
  yield "{";
  for (const [name, value] of Object.entries({ algorithm, ...findings })) {
    yield `  "${name}": ${JSON.stringify(value)},`;
  }
  yield* listLines("steps", steps.map(publicStep), 1, ",");
  yield* listLines("pixels", pixels.map(pair), 4, "");
  yield "}";
}

function* listLines(
  name: string,
  items: readonly object[],
  perLine: number,
  end: string,
): Generator<string> {
  if (items.length === 0) {
    yield `  "${name}": []${end}`;
    return;
  }
  yield `  "${name}": [`;
  for (let i = 0; i < items.length; i += perLine) {
    const line = JSON.stringify(items.slice(i, i + perLine)).slice(1, -1);
    yield `    ${line}${i + perLine < items.length ? "," : ""}`;
  }
  yield `  ]${end}`;
}

function publicStep(step: Trace["steps"][number]): object {
  switch (step.kind) {
    case "direct":
    case "dda":
      return { k: step.k, p: null, x: step.x, y: step.y, exactX: step.exactX, exactY: step.exactY };
    case "bresenham":
    case "midpoint-line":
    case "midpoint-circle":
    case "bresenham-circle":
      return { k: step.k, p: step.p, x: step.x, y: step.y };
    case "ellipse":
      return {
        k: step.k,
        p: step.p,
        x: step.x,
        y: step.y,
        region: step.p === null ? null : step.region,
      };
    case "scanline": {
      const active = step.active.map((edge) => ({
        edge: edgeNumber(edge),
        yMax: edge.yMax,
        x: exactCrossing(edge),
        inverseSlope: edge.dx / edge.dy,
      }));
      return { y: step.y, active, spans: step.spans.map(span) };
    }
    case "parity":
      return { y: step.y, crossings: step.crossings };
    case "edge":
    case "fence":
      return { edge: edgeNumber(step.edge), complemented: step.complemented.map(span) };
    case "edge-flag":
      return { edge: edgeNumber(step.edge), toggled: step.toggled.map(pair) };
    case "flag-scan":
      return { y: step.y, flags: step.flags };
    case "trapezoid":
      return {
        bottom: step.bottom,
        top: step.top,
        left: edgeNumber(step.left),
        right: edgeNumber(step.right),
      };
    case "brute":
      return { y: step.y, from: step.from, windings: step.windings };
    case "seed-span": {
      const { x, y, depth } = step;
      return { x, y, depth, span: step.span && span(step.span), pushed: step.pushed.map(pair) };
    }
    case "seed-stack":
      return { x: step.x, y: step.y, depth: step.depth };
    case "ray":
      return {
        edge: edgeNumber(step.edge),
        crossing: step.crossing,
        hit: step.hit,
        winding: step.winding,
      };
  }
}

function edgeNumber({ side }: Pick<Edge, "side">): number {
  return side + 1;
}

function pair({ x, y }: Point): [number, number] {
  return [x, y];
}

function span({ y, from, to }: Span): Span {
  return { y, from, to };
}
