import { contains } from "../geometry.ts";
import { ScratchPlane } from "../scratch-plane.ts";
import type { Observer, Point, ReadableSurface } from "../surface.ts";

/** A pixel being filled, and how deep the textbook's recursion would be there. The seed is 1. */
export interface StackFillStep extends Point {
  readonly kind: "seed-stack";
  readonly depth: number;
}

/** Right, left, up, down, then the diagonals. */
const NEIGHBORS: readonly Point[] = [
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: 1 },
  { x: 0, y: -1 },
  { x: 1, y: 1 },
  { x: -1, y: 1 },
  { x: 1, y: -1 },
  { x: -1, y: -1 },
];

/**
 * The textbook's recursive fill, pixel by pixel and in the same order, on a stack of our own: real
 * recursion overflows after a few thousand pixels. All that a call must remember is how many of
 * its neighbours it has tried.
 */
export function stackFill(
  surface: ReadableSurface,
  seed: Point,
  connect: 4 | 8,
  spreadsTo: (color: number) => boolean,
  observe?: Observer<StackFillStep>,
): void {
  const { clip } = surface;
  // A pattern, a mask or xor can leave a filled pixel looking unfilled, so mark them apart.
  const filled = new ScratchPlane(clip);
  const tried = new Uint8Array((clip.xMax - clip.xMin + 1) * (clip.yMax - clip.yMin + 1));
  let depth = 0;

  const enter = (x: number, y: number): boolean => {
    if (!contains(clip, x, y) || !spreadsTo(surface.read(x, y)) || filled.has(x, y)) return false;
    tried[depth++] = 0;
    observe?.({ kind: "seed-stack", x, y, depth });
    surface.plot(x, y);
    filled.toggle(x, y);
    return true;
  };

  let { x, y } = seed;
  enter(x, y);
  while (depth > 0) {
    if (tried[depth - 1] < connect) {
      const step = NEIGHBORS[tried[depth - 1]++];
      if (!enter(x + step.x, y + step.y)) continue;
      x += step.x;
      y += step.y;
    } else if (--depth > 0) {
      // Return to the caller, by undoing the step that it took to get here.
      const step = NEIGHBORS[tried[depth - 1] - 1];
      x -= step.x;
      y -= step.y;
    }
  }
}
