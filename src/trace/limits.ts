/** The values that `trace` refuses. Each is found before anything is drawn. */

import { ruleConflict } from "../primitives/algorithms.ts";
import { boundsOf, contains, MAX_COORDINATE } from "../primitives/geometry.ts";
import { edgesOf } from "../primitives/polygons/polygon.ts";
import { grouped } from "../text/printable.ts";
import { InputError } from "../text/problem.ts";
import { pointText } from "./notation.ts";
import { areaOf } from "./pixels.ts";
import type { FillQuestion, Question, SeedQuestion } from "./question.ts";
import { screenAround } from "./run.ts";

const MAX_VERTICES = 256;
const MAX_AREA = 1_000_000;
/** Of crossings, or of pixels filled one by one: each is an entry in a table. */
const MAX_ENTRIES = 100_000;

export function refuseFarNumbers(numbers: readonly number[]): void {
  const far = numbers.find((value) => Math.abs(value) > MAX_COORDINATE);
  if (far === undefined) return;
  throw new InputError(
    `${far} is beyond the limit of ±${grouped(MAX_COORDINATE)} on positions and radii`,
  );
}

export function refuseBadValues(question: Question): void {
  if ("polygon" in question) limit(question.polygon.length, MAX_VERTICES, "vertices");
  if (question.family === "fill") refuseBadFill(question);
  if (question.family === "seed") refuseBadSeed(question);
}

function refuseBadFill({ algorithm, polygon, rule }: FillQuestion): void {
  const conflict = ruleConflict(algorithm, rule);
  if (conflict) throw new InputError(conflict);
  limit(areaOf(boundsOf(polygon)), MAX_AREA, "pixels in its bounding box");
  const crossings = edgesOf(polygon).reduce((sum, { dy }) => sum + dy, 0);
  limit(crossings, MAX_ENTRIES, "crossings of an edge with a row");
}

function refuseBadSeed({ seed, polygon, method }: SeedQuestion): void {
  const screen = screenAround(polygon);
  if (!contains(screen, seed.x, seed.y)) {
    throw new InputError(
      `the seed ${pointText(seed)} is off the screen, which is one pixel larger than the outline: ` +
        `x from ${screen.xMin} to ${screen.xMax}, y from ${screen.yMin} to ${screen.yMax}. ` +
        "The seed comes first, then the vertices",
    );
  }
  if (method === "span") limit(areaOf(screen), MAX_AREA, "pixels on its screen");
  else limit(areaOf(screen), MAX_ENTRIES, "pixels on its screen for --seed stack");
}

function limit(count: number, most: number, what: string): void {
  if (count <= most) return;
  throw new InputError(
    `this trace is too large to print: it has ${grouped(count)} ${what}, ` +
      `and the limit is ${grouped(most)}. Trace a smaller shape, or draw this one with run`,
  );
}
