/** The curves from their definitions, in BigInt, with no running sums and no clipping. */
import { distinct } from "../support.ts";

const square = (value) => BigInt(value) ** 2n;

/** The first octant: y drops unless the midpoint (x + 1, y − 1/2) is inside the circle. */
export function circleOctant(r) {
  const walk = [{ x: 0, y: r }];
  for (let x = 0, y = r; x < y; ) {
    x++;
    if (square(2 * x) + square(2 * y - 1) >= square(2 * r)) y--;
    walk.push({ x, y });
  }
  return walk;
}

export const circleQuadrant = (r) =>
  distinct(
    circleOctant(r).flatMap(({ x, y }) => [
      { x, y },
      { x: y, y: x },
    ]),
  );

/** Four times the ellipse's implicit function, for whole and half x and y. */
export const ellipseTimes4 = (rx, ry, x, y) =>
  square(2 * x * ry) + square(2 * y * rx) - square(2 * rx * ry);

export function ellipseQuadrant(rx, ry) {
  let [x, y] = [0, ry];
  const walk = [{ x, y, region: 1, p: null }];
  const step = (region, p) => walk.push({ x, y, region, p: p === null ? p : Number(p) / 4 });
  while (square(ry) * BigInt(x) < square(rx) * BigInt(y)) {
    const p = ellipseTimes4(rx, ry, ++x, y - 0.5);
    if (p >= 0n) y--;
    step(1, p);
  }
  while (y > 0) {
    const p = ellipseTimes4(rx, ry, x + 0.5, --y);
    if (p <= 0n) x++;
    step(2, p);
  }
  while (x++ < rx) step("tip", null);
  return walk;
}

/** A quadrant's pixels in all four quadrants about a centre, each once. */
export function mirrored(quadrant, center = { x: 0, y: 0 }) {
  const bothSigns = (value) => (value === 0 ? [0] : [value, -value]);
  return quadrant.flatMap(({ x, y }) =>
    bothSigns(x).flatMap((dx) =>
      bothSigns(y).map((dy) => ({ x: center.x + dx, y: center.y + dy })),
    ),
  );
}

/** Whether a quadrant's pixels join the y axis to the x axis with no gap. */
export function isUnbroken(quadrant) {
  const path = quadrant.toSorted((a, b) => a.x - b.x || b.y - a.y);
  const touches = (a, b) => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) === 1;
  return (
    path[0].x === 0 && path.at(-1).y === 0 && path.slice(1).every((p, i) => touches(p, path[i]))
  );
}
