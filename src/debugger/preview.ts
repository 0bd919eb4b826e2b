import type { Program } from "../display-file/program.ts";
import type { Image } from "../hardware/picture.ts";
import { Machine } from "../machine/machine.ts";
import { hostOf } from "./host-view.ts";
import type { Clock } from "./recorder.ts";
import { pictureWithUnscanned } from "./unscanned.ts";

const BUDGET_MS = 150;
const SLICE = { events: 2000, instructions: 16 };

/**
 * Pictures from a short run of a copy of the program, so that a front end can tell where the
 * drawing will be. They come at ever longer gaps, and the last is of where the copy stopped.
 */
export function* preview(program: Program, clock: Clock): Generator<Image> {
  const machine = new Machine(program);
  const { counters, progress, mode } = machine;
  const host = hostOf(machine);
  const deadline = clock() + BUDGET_MS;
  let nextLook = mode.frameDots;
  while (!machine.ended && !host?.waitingFor && clock() < deadline) {
    // A host's turn is one event, but can be long.
    const events = counters.events + (host && progress.finished ? 8 : SLICE.events);
    machine.advance({ events, instructions: counters.instructions + SLICE.instructions });
    // Half of a cleared screen would pass for a drawing.
    if (!progress.finished) machine.advance({ instructions: counters.instructions + 1 });
    if (counters.time < nextLook) continue;
    nextLook = 2 * counters.time;
    yield pictureWithUnscanned(machine);
  }
  yield pictureWithUnscanned(machine);
}
