/** Shapes whose pixels bring their own values. */
import { intersect } from "../../primitives/geometry.ts";
import type { Point } from "../../primitives/surface.ts";
import type { Shape } from "./shape.ts";

export interface Image {
  /** Its top left pixel on the screen. */
  readonly corner: Point;
  readonly width: number;
  readonly height: number;
  /** Counted from the top row, each row from the left. */
  valueAt(index: number): number;
}

export function imageShape({ corner, width, height, valueAt }: Image, up: 1 | -1): Shape {
  const yMin = up === 1 ? corner.y - height + 1 : corner.y;
  const bounds = { xMin: corner.x, yMin, xMax: corner.x + width - 1, yMax: yMin + height - 1 };
  return {
    bounds,
    image(surface) {
      const { xMin, xMax } = intersect(bounds, surface.clip);
      for (let row = 0; row < height; row++) {
        const rowStart = row * width - corner.x;
        for (let x = xMin; x <= xMax; x++) {
          const [first, value] = [x, valueAt(rowStart + x)];
          while (x < xMax && valueAt(rowStart + x + 1) === value) x++;
          surface.span(first, x, corner.y - up * row, value);
        }
      }
    },
  };
}
