import { axesOf, type Program } from "../../display-file/program.ts";
import { magnify, type Picture } from "../../hardware/picture.ts";
import { Machine } from "../../machine/machine.ts";
import { CELL_FORMATS } from "../../terminal/picture/blocks.ts";
import { loadGraphics } from "../../terminal/picture/graphics.ts";
import { asciiLines, pixelLines } from "../../terminal/picture/plain-text.ts";
import { fitInto, project, scaleName } from "../../terminal/picture/projection.ts";
import { pictureOf } from "../../terminal/player/play.ts";
import { note, print, printLines } from "../io.ts";
import type { RunFlags } from "./flags.ts";

/** What the beam painted in `--frame`, or else in one whole refresh after the program's end. */
export function stillOf(program: Program, { frame, plane }: RunFlags): Picture {
  const machine = new Machine(program);
  if (frame === undefined) machine.settle();
  else machine.runTo((frame + 1) * machine.mode.frameDots);
  return pictureOf(machine, plane);
}

/** Prints the still picture, with no cursor movements, as a pipe needs it. */
export async function printStill(program: Program, flags: RunFlags): Promise<void> {
  const { format = "ascii", zoom } = flags;
  const picture = stillOf(program, flags);
  if (format === "pixels") return printLines(pixelLines(picture, axesOf(program.setup)));
  if (format === "ascii") return printLines(asciiLines(magnify(picture, zoom ?? 1)));
  if (format === "sixel" || format === "kitty") {
    const encode = await loadGraphics(format);
    return print(`${encode(magnify(picture, zoom ?? 1), false)}\n`);
  }

  // A pipe has no size, so go by the shell's, or by 80 columns. A zoom that was asked for stands.
  const { cell, draw } = CELL_FORMATS[format];
  const columns = Number(process.env.COLUMNS) || process.stderr.columns || 80;
  const rows = Math.max(1, (Number(process.env.LINES) || Infinity) - 2);
  const room = zoom
    ? { width: Infinity, height: Infinity }
    : { width: Math.max(1, columns) * cell.width, height: rows * cell.height };
  const view = fitInto(picture, room, zoom);
  if (view.shrink > 1)
    note(`${program.setup.mode.name} at scale ${scaleName(view)}; --zoom 1 shows every pixel`);
  const { chalk } = await import("../../terminal/chalk.ts");
  const { gridAsLines } = await import("../../terminal/ansi.ts");
  return printLines(gridAsLines(draw(project(picture, view), chalk.level > 0)));
}
