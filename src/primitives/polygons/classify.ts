import type { Polygon } from "./polygon.ts";
import { isOnSide, sidesMeet, signedArea2 } from "./sides.ts";

export type PolygonShape = "convex" | "concave" | "complex";

/**
 * Complex if the border crosses, touches or doubles back on itself. Otherwise convex if it turns
 * only one way. A vertex repeated at once, or one in the middle of a side, changes nothing.
 */
export function classify(polygon: Polygon): PolygonShape {
  const corners = polygon.filter(({ x, y }, i) => {
    const next = polygon[(i + 1) % polygon.length];
    return x !== next.x || y !== next.y;
  });
  const n = corners.length;
  if (n < 3) return "complex";

  const turns = new Set<number>();
  for (let i = 0; i < n; i++) {
    const [a, b, c] = [corners[i], corners[(i + 1) % n], corners[(i + 2) % n]];
    if (isOnSide(a, b, c) || isOnSide(b, c, a)) return "complex";
    // The sides next to ab share a vertex with it, so they are left out.
    for (let j = i + 2; j < (i === 0 ? n - 1 : n); j++) {
      if (sidesMeet(a, b, corners[j], corners[(j + 1) % n])) return "complex";
    }
    turns.add(Math.sign(signedArea2(a, b, c)));
  }
  return turns.has(1) && turns.has(-1) ? "concave" : "convex";
}
