import { LISTED_MODES, parseMode, type VideoMode } from "../../hardware/video-mode.ts";
import { contains, encloses, intersect, isEmpty } from "../../primitives/geometry.ts";
import type { Box, Surface } from "../../primitives/surface.ts";
import { axesOf, type Setup } from "../program.ts";
import type { Registers } from "../registers.ts";
import type { Shape } from "../shapes/shape.ts";

const CANDIDATES = LISTED_MODES.filter((mode) => !mode.interlaced);
/** Enough to see a shape leave the screen, even through a gap in its dash or its glyph. */
const MARGIN = 64;
/** A window with no viewport fits any screen, so it gets one of a useful size. */
const WINDOW_SCREEN_HEIGHT = 120;

export const LARGEST_SCREEN = CANDIDATES[CANDIDATES.length - 1];
/** Square, so that squares stay square, and as tall as a terminal of 24 rows can show. */
export const NORMALIZED_SCREEN = parseMode("44x44");

/** Finds the smallest listed screen that shows as much of a drawing as the largest would. */
export class ScreenChooser implements Surface {
  /** The first line of the program that draws where no screen reaches. */
  offScreenLine: number | undefined;
  readonly clip: Box;
  private readonly largest: Box;
  private candidates: readonly { mode: VideoMode; clip: Box }[];
  /** What every remaining candidate shows. */
  private common: Box;
  private leastHeight = 0;
  private line = 0;
  private sawPixel = false;

  constructor(origin: Setup["origin"]) {
    this.candidates = CANDIDATES.map((mode) => ({ mode, clip: axesOf({ mode, origin }).clip }));
    this.largest = this.candidates[this.candidates.length - 1].clip;
    this.common = this.candidates[0].clip;
    const { xMin, yMin, xMax, yMax } = this.largest;
    this.clip = {
      xMin: xMin - MARGIN,
      yMin: yMin - MARGIN,
      xMax: xMax + MARGIN,
      yMax: yMax + MARGIN,
    };
  }

  /** A shape may not reach its bounds, so one that could matter is measured by its pixels. */
  add(shape: Shape, line: number, { viewport, window }: Registers): void {
    if (window && !viewport) {
      this.leastHeight = WINDOW_SCREEN_HEIGHT;
      return;
    }
    const bounds = viewport ? intersect(shape.bounds, viewport) : shape.bounds;
    if (isEmpty(bounds) || encloses(this.common, bounds)) return;
    const visible = intersect(bounds, this.largest);
    const warned = this.offScreenLine !== undefined;
    if (warned && (isEmpty(visible) || encloses(this.common, visible))) return;
    this.line = line;
    this.sawPixel = false;
    if (viewport) {
      // A viewport is meant to be seen whole.
      this.span(viewport.xMin, viewport.xMax, viewport.yMin);
      this.span(viewport.xMin, viewport.xMax, viewport.yMax);
      return;
    }
    shape.outline?.(this);
    shape.interior?.(this);
    shape.image?.(this);
    if (!this.sawPixel && !encloses(this.clip, shape.bounds)) this.offScreenLine ??= line;
  }

  choose(lastLineWaited: number): VideoMode {
    const least = Math.max(this.leastHeight, lastLineWaited + 1);
    return this.candidates.find(({ mode }) => mode.height >= least)?.mode ?? LARGEST_SCREEN;
  }

  plot(x: number, y: number): void {
    this.sawPixel = true;
    if (contains(this.common, x, y)) return;
    if (contains(this.largest, x, y)) {
      this.candidates = this.candidates.filter(({ clip }) => contains(clip, x, y));
      this.common = this.candidates.map(({ clip }) => clip).reduce(intersect);
    } else {
      this.offScreenLine ??= this.line;
    }
  }

  span(from: number, to: number, y: number): void {
    if (from > to) return;
    this.plot(from, y);
    this.plot(to, y);
    const [left, right] = [Math.max(from, this.largest.xMin), Math.min(to, this.largest.xMax)];
    if (left > right) return;
    this.plot(left, y);
    this.plot(right, y);
  }
}
