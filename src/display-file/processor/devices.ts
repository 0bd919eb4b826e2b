import type { Font, Glyph } from "../../chargen/font.ts";
import type { Access } from "../../hardware/write-clock.ts";
import type { Step } from "../../primitives/algorithms.ts";
import type { Box, Observer, Point, Surface } from "../../primitives/surface.ts";

export type Draw = (surface: Surface, observe?: Observer<Step>) => void;

/** Something to draw, in whole pixels of the program's axes. Nothing is drawn until it is asked. */
export interface Shape {
  /** No pixel lies outside this. */
  readonly bounds: Box;
  /** Drawn in the pen's colour. */
  readonly outline?: Draw;
  /** Drawn in the fill colour and pattern. */
  readonly interior?: Draw;
  /** Whether its parts may choose one pixel twice, as sides do at a corner. */
  readonly compound?: boolean;
  /** For estimates: the pixels of the outline, and how many times it may cross `bounds`. */
  readonly outlinePixels?: number;
  readonly outlinePasses?: number;
  /** For estimates: the work for each pixel of `bounds`, if that is more than one write. */
  readonly interiorWork?: number;
  readonly character?: Character;
}

export interface Character {
  readonly codePoint: number;
  readonly font: Font;
  readonly glyph: Glyph;
}

/** What the display processor drives: the real machine, or a dry run that only checks. */
export interface Devices {
  draw(shape: Shape): void;
  /** A boundary fill if `boundary` is given, and otherwise a flood fill. */
  seedFill(seed: Point, boundary?: number): void;
  clear(value: number): void;
  setColor(entry: number, color: number): void;
  setSpeed(writesPerSecond: number): void;
  setAccess(access: Access): void;
  waitForVerticalBlank(count: number): void;
  waitForLine(line: number): void;
  delay(milliseconds: number): void;
  swap(): void;
}
