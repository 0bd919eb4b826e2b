/**
 * A turn and a scaling about the origin, then a shift to (x, y). The angle is kept as an angle,
 * not multiplied into a matrix, so that 360 turns of one degree are no turn at all.
 */
export interface Transform {
  readonly x: number;
  readonly y: number;
  readonly degrees: number;
  readonly scale: number;
  readonly cos: number;
  readonly sin: number;
}

export const IDENTITY: Transform = { x: 0, y: 0, degrees: 0, scale: 1, cos: 1, sin: 0 };

/** An angle this near a right angle, in degrees, is that right angle. */
const TOLERANCE = 1e-9;
const RIGHT_ANGLE_COSINES = [1, 0, -1, 0];

export function rotated(transform: Transform, turn: number): Transform {
  const degrees = (transform.degrees + (turn % 360) + 360) % 360;
  const quarters = Math.round(degrees / 90);
  if (Math.abs(degrees - 90 * quarters) < TOLERANCE) {
    const [cos, sin] = [RIGHT_ANGLE_COSINES[quarters % 4], RIGHT_ANGLE_COSINES[(quarters + 3) % 4]];
    return { ...transform, degrees: (90 * quarters) % 360, cos, sin };
  }
  const radians = (degrees * Math.PI) / 180;
  return { ...transform, degrees, cos: Math.cos(radians), sin: Math.sin(radians) };
}

/** A negative factor is its size, and half a turn. */
export function scaled(transform: Transform, factor: number): Transform {
  const turned = factor < 0 ? rotated(transform, 180) : transform;
  return { ...turned, scale: transform.scale * Math.abs(factor) };
}

/** Whether level lines stay level or become upright. */
export function keepsAxes(transform: Transform): boolean {
  return transform.degrees % 90 === 0;
}
