import type { VideoMode } from "../../hardware/video-mode.ts";

export const FLICKER_NOTE =
  "this clears and redraws the buffer that is being shown, so the picture flickers; " +
  'put "buffers 2" at the top, and a "swap" after each picture';

/** Fewer pictures than this are no animation. */
const FEWEST_PICTURES = 4;
/** Seconds. Slower pictures are a slide show, or are meant to be watched as they are drawn. */
const LONGEST_PICTURE = 0.5;

/** Spots an animation whose pictures take too long to hide in one vertical blanking. */
export class FlickerWatch {
  private readonly blankingDots: number;
  private readonly longestDots: number;
  private clearedAt = -Infinity;
  private writingDots = 0;
  private hasDrawn = false;
  private pictures = 0;

  constructor({ vertical, horizontal, clockHz }: VideoMode) {
    this.blankingDots = (vertical.total - vertical.active) * horizontal.total;
    this.longestDots = LONGEST_PICTURE * clockHz;
  }

  /** Call for each shape. */
  draw(dots: number): void {
    this.hasDrawn = true;
    this.writingDots += dots;
  }

  /** Call for each clear. Returns true, once only, when the flicker is certain. */
  clear(now: number, dots: number): boolean {
    const flickered =
      this.hasDrawn &&
      this.writingDots > this.blankingDots &&
      now - this.clearedAt < this.longestDots;
    this.clearedAt = now;
    this.writingDots = dots;
    this.hasDrawn = false;
    return flickered && ++this.pictures === FEWEST_PICTURES;
  }
}
