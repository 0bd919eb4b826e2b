/** The stills of an animated GIF, made one at a time. */

import type { Program } from "../display-file/program.ts";
import { type Image, magnify } from "../hardware/picture.ts";
import type { VideoMode } from "../hardware/video-mode.ts";
import { Machine } from "../machine/machine.ts";
import type { Still } from "./gif.ts";
import { checkLength } from "./length-limit.ts";
import { fitInto } from "./projection.ts";
import { tubeAt } from "./slow-motion.ts";
import { pictureOf } from "./still.ts";

export interface FilmOptions {
  /** The first frame. */
  readonly frame?: number;
  /** Without it, the film lasts until the picture has settled. */
  readonly frames?: number;
  readonly slow?: number;
  readonly zoom?: number;
  readonly plane?: number;
  /** The limit on the film's length is in proportion to this. */
  readonly maxSteps?: number;
  /** Hears how much is done, from 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

const SLOW_STILL_SECONDS = 1 / 25;
const LAST_STILL_SECONDS = 2;
const PIXELS_PER_STEP = 100;
/** A pixel that is mixed from sixteen takes about as long as this many plain ones. */
const CUBIC_COST = 3;
/** A smaller picture takes about as long to make as one of this size. */
const SMALLEST_STILL = 64 * 64;

/** A machine at its first frame, and the frames of it to film. */
interface Take {
  readonly machine: Machine;
  readonly first: number;
  readonly frames: number;
  readonly options: FilmOptions;
}

/**
 * Give it to `encodeGif`. It gives undefined after a frame with nothing new, so that the caller can
 * attend to the user. A film that is too long is refused before any of it is made.
 */
export function filmOf(program: Program, options: FilmOptions = {}): Iterable<Still | undefined> {
  const { frame: first = 0, slow, zoom = 1, maxSteps } = options;
  const machine = new Machine(program);
  const mode = machine.screenMode;
  const { frames, busy } =
    options.frames === undefined
      ? lengthOf(program, first)
      : { frames: options.frames, busy: options.frames };
  const stills = slow === undefined ? busy : slowStills(mode, frames, slow);
  const pixels = Math.max(SMALLEST_STILL, mode.width * mode.height * zoom * zoom);
  const cost = program.setup.monitor?.interpolation === "cubic" ? CUBIC_COST : 1;
  checkLength("GIF", stills, (cost * pixels) / PIXELS_PER_STEP, maxSteps);

  machine.runScreenTo(first * mode.frameDots);
  return (slow === undefined ? refreshes : slowMotion)({ machine, first, frames, options });
}

/**
 * The frames from `first` to the first that is painted wholly after the program's end, and how many
 * of them are busy. The rest pass in a wait, and cost nothing to film.
 */
function lengthOf(program: Program, first: number): { frames: number; busy: number } {
  const machine = new Machine(program);
  const { counters, screenMode: mode } = machine;
  const frameNow = (): number =>
    Math.floor(machine.toScreenTime(machine.board.clock.now) / mode.frameDots);
  let busy = 1;
  while (!machine.ended) {
    const [from, writes] = [Math.max(first, frameNow()), counters.writes];
    machine.advance({ instructions: counters.instructions + 1 }, Infinity);
    busy += Math.max(0, Math.min(frameNow() - from, 1 + counters.writes - writes));
  }
  const end = Math.ceil(
    machine.toScreenTime(machine.board.clock.now + machine.lookBack) / mode.frameDots,
  );
  return { frames: Math.max(1, end - first), busy };
}

function slowStills({ frameDots, clockHz }: VideoMode, frames: number, slow: number): number {
  return Math.ceil((frames * frameDots * slow) / clockHz / SLOW_STILL_SECONDS);
}

/** A still for each frame. Unless `frames` counts them, equal frames become one longer still. */
function* refreshes({ machine, first, frames, options }: Take): Generator<Still | undefined> {
  const { frameDots, clockHz } = machine.screenMode;
  const merges = options.frames === undefined;
  const still = (image: Image, count: number): Still => ({
    image: magnify(image, options.zoom ?? 1),
    seconds: (count * frameDots) / clockHz,
  });

  let held: { image: Image; since: number } | undefined;
  // A scan converter shows a change some time after it was made.
  let lastEvent = machine.counters.time;
  for (let frame = first; frame < first + frames; ) {
    machine.runScreenTo(frame * frameDots);
    // If nothing is due in this frame, every frame until the next event is the same as it.
    const caughtUp = !machine.converter || machine.counters.time >= lastEvent + machine.lookBack;
    const quietUntil =
      merges && caughtUp ? Math.floor(machine.toScreenTime(machine.nextEvent) / frameDots) : 0;
    const { events } = machine.counters;
    machine.runScreenTo((frame + 1) * frameDots);
    if (machine.counters.events > events) lastEvent = machine.counters.time;
    const picture = pictureOf(machine, options.plane);
    if (!held || !merges || held.image.dots.some((dot, i) => dot !== picture.dots[i])) {
      if (held) yield still(held.image, frame - held.since);
      held = { image: { ...picture, dots: picture.dots.slice() }, since: frame };
    } else {
      yield undefined;
    }
    frame = Math.max(frame + 1, quietUntil);
    options.onProgress?.((frame - first) / frames);
  }
  if (held) yield still(held.image, first + frames - held.since);
}

function* slowMotion({ machine, first, frames, options }: Take): Generator<Still> {
  const mode = machine.screenMode;
  const { slow = 1, zoom = 1, plane } = options;
  const count = slowStills(mode, frames, slow);
  const whole = fitInto(mode, mode);
  for (let i = 0; i < count; i++) {
    const now = first * mode.frameDots + Math.floor((i * SLOW_STILL_SECONDS * mode.clockHz) / slow);
    machine.runScreenTo(now);
    yield {
      image: magnify(tubeAt(pictureOf(machine, plane), whole, mode, now), zoom),
      seconds: SLOW_STILL_SECONDS,
    };
    options.onProgress?.(i / count);
  }
  if (options.frames !== undefined) return;
  // As on a terminal, it ends on the settled picture.
  machine.runScreenTo((first + frames) * mode.frameDots);
  yield { image: magnify(pictureOf(machine, plane), zoom), seconds: LAST_STILL_SECONDS };
}
