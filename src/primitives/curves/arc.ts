import { boxAround, filtered, pixelSurface } from "../geometry.ts";
import type { Point, Surface } from "../surface.ts";
import type { Circle } from "./curve.ts";
import { midpointCircle } from "./midpoint-circle.ts";

/** The part of a circle from `from` counter-clockwise to `to`, in degrees from +x. */
export interface Arc extends Circle {
  readonly from: number;
  readonly to: number;
}

/** Degrees. It keeps a pixel that lies just on an end, such as (5, 5) at 45°, in the arc. */
const TOLERANCE = 1e-9;
const RADIANS = Math.PI / 180;

/** The angle that an arc covers, 0 to 360. */
export function sweepOf({ from, to }: Arc): number {
  const turn = to - from;
  if (turn >= 360 - TOLERANCE) return 360;
  const sweep = withinOneTurn(turn);
  return turn < -TOLERANCE && sweep <= TOLERANCE ? 360 : sweep;
}

/**
 * A surface that keeps only the pixels between an arc's two rays, and the centre. A circle drawn
 * on it is the arc; a disc drawn on it is the inside of the sector.
 */
export function wedge(surface: Surface, arc: Arc): Surface {
  const sweep = sweepOf(arc);
  if (sweep === 360) return surface;
  return filtered(
    surface,
    (x, y) => (x === arc.x && y === arc.y) || turnTo(arc, x, y) <= sweep + TOLERANCE,
  );
}

/**
 * The pixels at which a sector's two radii meet its arc. An arc too short to hold a pixel gets the
 * circle's nearest ones.
 */
export function endsOf(arc: Arc): [Point, Point] {
  const sweep = sweepOf(arc);
  const endAt = (degrees: number): Point => {
    const direction = withinOneTurn(arc.from) + degrees;
    const near = {
      x: arc.x + Math.round(arc.r * Math.cos(direction * RADIANS)),
      y: arc.y + Math.round(arc.r * Math.sin(direction * RADIANS)),
    };
    let best = { ...near, miss: Infinity };
    const candidates = pixelSurface(boxAround(near, 2, 2), (x, y) => {
      const turn = turnTo(arc, x, y);
      const apart = Math.abs(turn - degrees);
      // Measure along the arc, so that one end of a nearly whole arc never takes the other's pixel.
      const miss = turn <= sweep + TOLERANCE ? apart : 360 + Math.min(apart, 360 - apart);
      if (miss < best.miss) best = { x, y, miss };
    });
    midpointCircle(candidates, arc);
    return { x: best.x, y: best.y };
  };
  return [endAt(0), endAt(sweep)];
}

/** How far counter-clockwise a pixel is from the arc's first ray. */
function turnTo(arc: Arc, x: number, y: number): number {
  return withinOneTurn(Math.atan2(y - arc.y, x - arc.x) / RADIANS - (arc.from % 360));
}

function withinOneTurn(degrees: number): number {
  const turn = ((degrees % 360) + 360) % 360;
  return turn > 360 - TOLERANCE ? 0 : turn;
}
