import { boxAround, intersect } from "../geometry.ts";
import type { Surface } from "../surface.ts";
import type { Ellipse } from "./curve.ts";
import { ellipseFunction } from "./ellipse-function.ts";

/** Tests every pixel of the bounding box against x²/rx² + y²/ry² ≤ 1. A circle has rx = ry. */
export function bruteEllipseFill(surface: Surface, ellipse: Ellipse): void {
  const box = intersect(boxAround(ellipse, ellipse.rx, ellipse.ry), surface.clip);
  for (let y = box.yMin; y <= box.yMax; y++) {
    for (let x = box.xMin; x <= box.xMax; x++) {
      if (ellipseFunction(ellipse, x - ellipse.x, y - ellipse.y) <= 0) surface.plot(x, y);
    }
  }
}
