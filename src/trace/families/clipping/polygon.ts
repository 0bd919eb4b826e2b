/** A clipped polygon, and when another list of vertices is the same one. */
import {
  type Boundary,
  clipToEdge,
  sutherlandHodgman,
} from "../../../primitives/clipping/sutherland-hodgman.ts";
import { coincide, crossProduct, type FractionPoint } from "../../../primitives/clipping/window.ts";
import type { Point } from "../../../primitives/surface.ts";
import { counted } from "../../../text/printable.ts";
import type { AnswerPoint } from "../../check/exact-marking.ts";
import {
  agrees,
  citePoint,
  cutBetweenStages,
  type Mistake,
  nameMistake,
  toleranceOf,
} from "../../check/exact-marking.ts";
import { incomplete, right, type Verdict, wrong } from "../../check/verdict.ts";
import { bothTexts, exactPointsText, plain } from "../../exact.ts";

type Vertices = readonly FractionPoint[];

export interface PolygonClipQuestion {
  readonly polygon: Vertices;
  readonly corners: Vertices;
  readonly boundaries: readonly Boundary[];
  /** The window, in words. */
  readonly description: string;
}

/** A concave polygon that goes round the window, outside it, leaves a path along the border. */
export function clippedPolygon({ polygon, boundaries }: PolygonClipQuestion): Vertices {
  const output = sutherlandHodgman(polygon, boundaries);
  const meetsWindow = (from: FractionPoint, i: number): boolean =>
    sutherlandHodgman([from, polygon[(i + 1) % polygon.length]], boundaries).length > 0;
  return hasArea(output) || polygon.some(meetsWindow) ? output : [];
}

/** The vertices at which the outline turns. A path that goes out and straight back has none. */
function turningPoints(vertices: Vertices): Vertices {
  const kept = [...vertices];
  for (let i = 0, unchanged = 0; unchanged < kept.length; ) {
    const [before, vertex, after] = [-1, 0, 1].map(
      (step) => kept[(i + step + kept.length) % kept.length],
    );
    if (crossProduct(before, vertex, after).equals(0)) {
      kept.splice(i % kept.length, 1);
      unchanged = 0;
    } else {
      unchanged++;
      i++;
    }
    i %= kept.length || 1;
  }
  return kept;
}

export function hasArea(vertices: Vertices): boolean {
  return turningPoints(vertices).length > 0;
}

function isSameCycle<P>(
  a: readonly P[],
  b: Vertices,
  isSame: (a: P, b: FractionPoint) => boolean,
): boolean {
  if (a.length !== b.length) return false;
  const matches = (other: Vertices): boolean =>
    other.some((_, start) => a.every((vertex, i) => isSame(vertex, other[(start + i) % a.length])));
  return a.length === 0 || matches(b) || matches(b.toReversed());
}

function distanceToSide(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const t = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const along = Math.min(1, Math.max(0, t));
  return Math.hypot(from.x + along * dx - point.x, from.y + along * dy - point.y);
}

function offset({ x, y }: AnswerPoint, from: FractionPoint, to = from): number {
  return distanceToSide({ x: x.value, y: y.value }, plain(from), plain(to));
}

function isOnSide(point: AnswerPoint, from: FractionPoint, to: FractionPoint): boolean {
  return offset(point, from, to) <= Math.hypot(toleranceOf(point.x), toleranceOf(point.y));
}

/**
 * Whether the answer goes round this polygon, from any vertex and either way. Each of its points is
 * taken for the vertex or window corner that it agrees with. Any other must lie along a side.
 */
function isOutline(answer: readonly AnswerPoint[], vertices: Vertices, corners: Vertices): boolean {
  // Two vertices can round to the same decimals, and then only their places in the list tell them apart.
  if (isSameCycle(answer, vertices, agrees)) return true;
  const turns = turningPoints(vertices);
  if (!turns.every((vertex) => answer.some((point) => agrees(point, vertex)))) return false;
  const exact = answer.map((point) =>
    [...turns, ...vertices, ...corners]
      .filter((vertex) => agrees(point, vertex))
      .sort((a, b) => offset(point, a) - offset(point, b))
      .at(0),
  );
  const known = exact.filter((vertex) => vertex !== undefined);
  if (known.length === 0) return answer.length === 0 && turns.length === 0;
  let passed = 0;
  const liesOnSides = answer.every((point, i) => {
    if (exact[i]) return ++passed > 0;
    return isOnSide(
      point,
      known[(passed + known.length - 1) % known.length],
      known[passed % known.length],
    );
  });
  if (turns.length === 0)
    return liesOnSides && vertices.length > 0 && known.every((point) => vertices.includes(point));
  return liesOnSides && isSameCycle(turningPoints(known), turns, coincide);
}

export function markClippedPolygon(
  question: PolygonClipQuestion,
  answer: readonly AnswerPoint[],
): Verdict {
  const vertices = clippedPolygon(question);
  const turns = turningPoints(vertices);
  // The textbook's output is right too, even where it is only a path along the border.
  const output = sutherlandHodgman(question.polygon, question.boundaries);
  if (isOutline(answer, output, question.corners)) {
    if (vertices.length === 0) return right("nothing of the polygon is inside the window");
    if (turns.length === 0)
      return right(
        "the polygon only touches the window",
        `The trace keeps ${exactPointsText(vertices)}, since the border counts as inside.`,
      );
    return right(`the answer goes round the clipped polygon's ${counted(turns.length, "corner")}`);
  }

  const mistake = nameMistake(vertices, mistakes(question), (other) =>
    isOutline(answer, other as Vertices, []),
  );
  if (vertices.length === 0)
    return wrong(
      `${citePoint(answer[0])}, but nothing of the polygon is inside the window`,
      mistake,
    );
  const truth = `The clipped polygon is ${vertices.map(bothTexts).join(", ")}.`;
  if (answer.length === 0) return wrong("part of the polygon is inside the window", truth);
  const stray = answer.find(
    (point) =>
      !vertices.some((from, i) => isOnSide(point, from, vertices[(i + 1) % vertices.length])),
  );
  if (stray)
    return wrong(`${citePoint(stray)}, which is not on the clipped polygon`, truth, mistake);
  const missing = turns.find((vertex) => !answer.some((point) => agrees(point, vertex)));
  if (!missing) return wrong("the points are not in order round the polygon", truth);
  const isCorner = question.corners.some((corner) => coincide(corner, missing));
  return incomplete(
    `the answer is missing ${bothTexts(missing)}`,
    truth,
    mistake ?? (isCorner && "A corner of the window becomes a vertex when the polygon covers it."),
  );
}

function* mistakes({ polygon, boundaries }: PolygonClipQuestion): Generator<Mistake> {
  // What is cut first changes the error, and books take the edges in different orders.
  const [first, second, third, fourth] = boundaries;
  const round = boundaries.length === 4 ? [[first, fourth, second, third]] : [];
  for (const order of [boundaries, ...round].flatMap((edges) => [edges, edges.toReversed()])) {
    yield* cutBetweenStages((cut) =>
      order.reduce((input, edge) => clipToEdge(input, edge).map(cut), polygon),
    );
  }
  for (const edge of boundaries) {
    const others = boundaries.filter((other) => other !== edge);
    yield [
      `The ${edge.name} edge seems to have been forgotten.`,
      sutherlandHodgman(polygon, others),
    ];
  }
}
