import type { Program } from "../display-file/program.ts";
import { onePlane, type Picture } from "../hardware/picture.ts";
import { Machine } from "../machine/machine.ts";

export function pictureOf(machine: Machine, plane: number | undefined): Picture {
  return plane === undefined ? machine.picture() : onePlane(machine.picture(), plane);
}

/** What the beam painted in `frame`, or else in one whole refresh after the program's end. */
export function stillOf(
  program: Program,
  { frame, plane }: { frame?: number; plane?: number },
): Picture {
  const machine = new Machine(program);
  if (frame === undefined) machine.settle();
  else machine.runScreenTo((frame + 1) * machine.screenMode.frameDots);
  return pictureOf(machine, plane);
}
