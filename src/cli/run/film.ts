/** The stills of an animated GIF, made one at a time. */

import type { Program } from "../../display-file/program.ts";
import type { Still } from "../../export/gif.ts";
import { type Image, magnify } from "../../hardware/picture.ts";
import { Machine } from "../../machine/machine.ts";
import { fitInto } from "../../terminal/picture/projection.ts";
import { tubeAt } from "../../terminal/picture/slow-motion.ts";
import { pictureOf } from "../../terminal/player/play.ts";
import { grouped } from "../../text/printable.ts";
import { UsageError } from "../io.ts";
import type { Progress } from "../progress.ts";
import type { RunFlags } from "./flags.ts";

const SLOW_STILL_SECONDS = 1 / 25;
const LAST_STILL_SECONDS = 2;
const MAX_SLOW_STILLS = 100_000;

/** A machine at time 0, and the frames of it to film. */
interface Take {
  readonly machine: Machine;
  readonly first: number;
  readonly frames: number;
  readonly flags: RunFlags;
  readonly progress: Progress;
}

/** It gives undefined after a frame with nothing new, so that the caller can attend to Ctrl-C. */
export function filmOf(
  program: Program,
  flags: RunFlags,
  progress: Progress,
): Iterable<Still | undefined> {
  const first = flags.frame ?? 0;
  const frames = flags.frames ?? Math.max(1, framesToSettle(program) - first);
  const film = flags.slow === undefined ? refreshes : slowMotion;
  const machine = new Machine(program);
  machine.runTo(first * machine.mode.frameDots);
  return film({ machine, first, frames, flags, progress });
}

/** Up to and including the first frame that is painted wholly after the program's end. */
function framesToSettle(program: Program): number {
  const machine = new Machine(program);
  machine.runToEnd();
  return Math.ceil(machine.counters.time / machine.mode.frameDots) + 1;
}

/** A still for each frame. Unless `--frames` counts them, equal frames become one longer still. */
function* refreshes({
  machine,
  first,
  frames,
  flags,
  progress,
}: Take): Generator<Still | undefined> {
  const { frameDots, clockHz } = machine.mode;
  const merges = flags.frames === undefined;
  const still = (image: Image, count: number): Still => ({
    image: magnify(image, flags.zoom ?? 1),
    seconds: (count * frameDots) / clockHz,
  });

  let held: { image: Image; since: number } | undefined;
  for (let frame = first; frame < first + frames; ) {
    machine.runTo(frame * frameDots);
    // If nothing is due in this frame, every frame until the next event is the same as it.
    const quietUntil = merges ? Math.floor(machine.nextEvent / frameDots) : 0;
    machine.runTo((frame + 1) * frameDots);
    const picture = pictureOf(machine, flags.plane);
    if (!held || !merges || held.image.dots.some((dot, i) => dot !== picture.dots[i])) {
      if (held) yield still(held.image, frame - held.since);
      held = { image: { ...picture, dots: picture.dots.slice() }, since: frame };
    } else {
      yield undefined;
    }
    frame = Math.max(frame + 1, quietUntil);
    progress.update((frame - first) / frames);
  }
  if (held) yield still(held.image, first + frames - held.since);
}

function* slowMotion({ machine, first, frames, flags, progress }: Take): Generator<Still> {
  const { mode } = machine;
  const { slow = 1, zoom = 1, plane } = flags;
  const count = Math.ceil((frames * mode.frameDots * slow) / mode.clockHz / SLOW_STILL_SECONDS);
  if (count > MAX_SLOW_STILLS) {
    throw new UsageError(
      `this GIF would have ${grouped(count)} pictures, over the limit of ${grouped(MAX_SLOW_STILLS)}; ` +
        "give fewer --frames or a smaller --slow",
    );
  }
  const whole = fitInto(mode, mode);
  for (let i = 0; i < count; i++) {
    const now = first * mode.frameDots + Math.floor((i * SLOW_STILL_SECONDS * mode.clockHz) / slow);
    machine.runTo(now);
    yield {
      image: magnify(tubeAt(pictureOf(machine, plane), whole, mode, now), zoom),
      seconds: SLOW_STILL_SECONDS,
    };
    progress.update(i / count);
  }
  if (flags.frames !== undefined) return;
  // As on a terminal, it ends on the settled picture.
  machine.runTo((first + frames) * mode.frameDots);
  yield { image: magnify(pictureOf(machine, plane), zoom), seconds: LAST_STILL_SECONDS };
}
