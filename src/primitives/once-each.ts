import { contains } from "./geometry.ts";
import { ScratchPlane } from "./scratch-plane.ts";
import type { Box, Surface } from "./surface.ts";

/** Passes each pixel on only the first time that it comes, so that `xor` leaves no holes. */
export class OnceEach implements Surface {
  readonly clip: Box;
  private readonly used: ScratchPlane;
  private target: Surface | undefined;

  /** The box must not be empty. */
  constructor(clip: Box) {
    this.clip = clip;
    this.used = new ScratchPlane(clip);
  }

  /** Until this is called, pixels are used up without being written. */
  onto(target: Surface): this {
    this.target = target;
    return this;
  }

  plot(x: number, y: number): void {
    if (!contains(this.clip, x, y) || this.used.has(x, y)) return;
    this.used.toggle(x, y);
    this.target?.plot(x, y);
  }

  span(from: number, to: number, y: number): void {
    if (y < this.clip.yMin || y > this.clip.yMax) return;
    const { used } = this;
    const last = Math.min(to, this.clip.xMax);
    for (let x = used.find(Math.max(from, this.clip.xMin), last, y, false); x <= last; ) {
      const end = used.find(x, last, y, true);
      used.complement(x, end - 1, y);
      this.target?.span(x, end - 1, y);
      x = used.find(end, last, y, false);
    }
  }
}
