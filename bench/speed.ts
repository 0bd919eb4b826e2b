/** The machine beside its peers, and the scan-out beside real time. */
import { assemble } from "../src/display-file/assembler/assemble.ts";
import { colorOf, valueIn } from "../src/hardware/picture.ts";
import { Machine } from "../src/machine/machine.ts";
import { check, race } from "./measure.ts";
import { openCv, skia, thing } from "./peers.ts";
import { CIRCLES, FLOODS, LINES, POLYGONS, programOf, seededRandom, type Work } from "./shapes.ts";

export interface Result {
  readonly name: string;
  /** How many times as fast as the peer. */
  readonly ratio: number;
  readonly target: number;
  readonly ms: number;
  readonly peer: string;
  readonly peerMs: number;
  readonly openCvMs?: number;
}

const FRAMES = 60;
/** Every work covers nearly the whole screen. Skia's soft edges cover a little more. */
const LEAST_COVERED = 0.9;

function covered(pixels: ArrayLike<number>): number {
  return Array.from(pixels).filter((value) => value !== 0).length / pixels.length;
}

function drawing(
  work: Work,
  peer: string,
  draw: (work: Work) => ArrayLike<number>,
  target: number,
): Result {
  const program = assemble(programOf(work));
  const run = (): Machine => {
    const machine = new Machine(program);
    machine.runToEnd();
    return machine;
  };
  let theirs: ArrayLike<number> = [];
  const [ms, peerMs] = race(run, () => {
    theirs = draw(work);
  });
  const third = openCv(work);

  const machine = run();
  machine.settle();
  const shares = [covered(machine.picture().dots), covered(theirs), third?.covered ?? 1];
  check(Math.min(...shares) > LEAST_COVERED, `every side drew the ${work.name}`);
  return { name: work.name, ratio: peerMs / ms, target, ms, peer, peerMs, openCvMs: third?.ms };
}

/** A screen full of lines whose colours change in every frame, so that each frame is a new one. */
function scanOut(
  name: string,
  width: number,
  height: number,
  planes: number,
  target: number,
): Result {
  const random = seededRandom(2);
  const point = (): string => `${random(width)} ${random(height)}`;
  const lines = Array.from(
    { length: 5000 },
    () => `color ${random(2 ** planes)}\nline ${point()} ${point()}`,
  );
  const flicker =
    "repeat 100000\nwait vsync\npalette 1 #ff0000\nwait vsync\npalette 1 #00ff00\nend";
  const setup = `screen ${width}x${height}\nplanes ${planes}\nspeed instant`;
  const machine = new Machine(assemble([setup, ...lines, flicker].join("\n")));
  const { frameDots, clockHz } = machine.mode;
  machine.runTo(frameDots);
  const first = machine.picture();
  const watched = first.dots.findLastIndex((dot) => valueIn(first, dot) === 1);

  const [ms] = race(() => {
    for (let i = 0; i < FRAMES; i++) {
      const frame = machine.counters.time / frameDots;
      machine.runTo((frame + 1) * frameDots);
      check(
        colorOf(machine.picture().dots[watched]) === (frame % 2 === 1 ? 0xff0000 : 0x00ff00),
        "every frame was repainted",
      );
    }
  });
  const peerMs = (1000 * FRAMES * frameDots) / clockHz;
  return { name, ratio: peerMs / ms, target, ms, peer: "real time", peerMs };
}

export function* speedResults(): Generator<Result> {
  yield drawing(LINES, "Skia", skia, 3);
  yield drawing(CIRCLES, "Skia", skia, 4);
  yield drawing(POLYGONS, "Skia", skia, 2);
  yield drawing(FLOODS, "@thi.ng/rasterize", thing, 50);
  yield scanOut("scanout", 640, 480, 4, 20);
  yield scanOut("scanout-1080p", 1920, 1080, 8, 1);
}
