/** The mistakes that lines are commonly drawn with, each made here on purpose to recognise it. */
import { type Line, stepCount } from "../../../primitives/lines/line.ts";
import type { Point } from "../../../primitives/surface.ts";
import { fraction } from "../../notation.ts";
import { PixelSet } from "../../pixels.ts";
import type { LineQuestion } from "./run.ts";

interface Axes {
  /** The longer axis, which moves at every step. */
  readonly along: "x" | "y";
  readonly across: "x" | "y";
  readonly start: Point;
  readonly delta: Point;
}

export function axesOf({ x0, y0, x1, y1 }: Line): Axes {
  const ends = { start: { x: x0, y: y0 }, delta: { x: x1 - x0, y: y1 - y0 } };
  const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  return steep ? { ...ends, along: "y", across: "x" } : { ...ends, along: "x", across: "y" };
}

/** Names the mistake that would give just these pixels, if there is one. */
export function lineMistake(
  algorithm: LineQuestion["algorithm"],
  line: Line,
  pixels: readonly Point[],
): string | undefined {
  if (stepCount(line) === 0) return undefined;
  const rounds = algorithm === "dda" || algorithm === "direct";
  return wrongAxis(line, pixels) ?? (rounds ? badRounding(line, pixels) : undefined);
}

function wrongAxis(line: Line, pixels: readonly Point[]): string | undefined {
  const { along, across, delta } = axesOf(line);
  const count = Math.abs(delta[across]);
  const stepsAcross = pixels
    .slice(1)
    .every((pixel, i) => Math.abs(pixel[across] - pixels[i][across]) === 1);
  const hasItsLength = pixels.length === count || pixels.length === count + 1;
  if (count === stepCount(line) || pixels.length < 2 || !stepsAcross || !hasItsLength)
    return undefined;
  return (
    `The answer steps along ${across}, but this line is ${along === "y" ? "steep" : "shallow"}, ` +
    "so that leaves gaps. " +
    `Step along ${along}, the longer axis, for ${stepCount(line) + 1} pixels.`
  );
}

function badRounding(line: Line, pixels: readonly Point[]): string | undefined {
  const { along, across, start, delta } = axesOf(line);
  const steps = stepCount(line);
  const explains = (offset: (k: number) => number): boolean => {
    const mistaken = Array.from({ length: steps + 1 }, (_, k) => ({
      ...start,
      [along]: start[along] + k * Math.sign(delta[along]),
      [across]: start[across] + offset(k),
    }));
    return new PixelSet(mistaken).hasAll(pixels);
  };

  for (const unit of [10, 100, 1000]) {
    const exact = (delta[across] * unit) / steps;
    if (Number.isInteger(exact)) break;
    const cut = [Math.trunc(exact), Math.round(exact)].find((units) =>
      explains((k) => Math.floor((2 * k * units + unit) / (2 * unit))),
    );
    if (cut === undefined) continue;
    const increment = fraction(delta[across], steps);
    return (
      `The increment ${increment} seems to have been ` +
      `cut to ${cut / unit}, and the error adds up.`
    );
  }
  const isTruncated = explains((k) => Math.floor((k * delta[across]) / steps));
  return isTruncated
    ? `Each ${across} seems to have been truncated instead of rounded.`
    : undefined;
}
