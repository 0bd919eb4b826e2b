import type { Circle, Ellipse } from "../primitives/curves/curve.ts";
import type { Line } from "../primitives/lines/line.ts";
import type { FillRule, Polygon } from "../primitives/polygons/polygon.ts";
import type { SeedOptions } from "../primitives/seeds/seed-fills.ts";
import type { Point } from "../primitives/surface.ts";
import type { AlgorithmOf, Family } from "./catalog.ts";

interface Asking<F extends Family> {
  readonly family: F;
  readonly algorithm: AlgorithmOf<F>;
}

export interface LineQuestion extends Asking<"line"> {
  readonly line: Line;
  readonly keepOrder: boolean;
}

export interface CircleQuestion extends Asking<"circle"> {
  readonly circle: Circle;
}

export interface EllipseQuestion extends Asking<"ellipse"> {
  readonly ellipse: Ellipse;
}

export interface FillQuestion extends Asking<"fill"> {
  readonly polygon: Polygon;
  readonly rule: FillRule;
}

export interface SeedQuestion extends Asking<"seed">, SeedOptions {
  readonly seed: Point;
  readonly polygon: Polygon;
}

export interface InsideQuestion extends Asking<"inside"> {
  readonly point: Point;
  readonly polygon: Polygon;
}

/** An algorithm and its givens, all whole numbers within the limits. */
export type Question =
  LineQuestion | CircleQuestion | EllipseQuestion | FillQuestion | SeedQuestion | InsideQuestion;
