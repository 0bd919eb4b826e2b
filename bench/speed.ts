/** The machine beside its peers, and the scan-out beside real time. */
import { assemble } from "../src/display-file/assembler/assemble.ts";
import { colorOf } from "../src/hardware/picture.ts";
import * as library from "../src/index.ts";
import { Machine } from "../src/machine/machine.ts";
import { check, race, type Side, timed } from "./measure.ts";
import { OpenCv } from "./opencv.ts";
import { OTHER_PEERS } from "./peers.ts";
import { HEIGHT, programOf, seededRandom, WIDTH, WORKS, type Work } from "./shapes.ts";

/** A ratio says how many times as fast we are. A case whose only peer is not installed has none. */
export interface Result {
  readonly name: string;
  readonly ms: number;
  readonly peer?: string;
  readonly peerMs?: number;
  readonly ratio?: number;
  /** The least ratio that the project accepts. */
  readonly target?: number;
  readonly openCvMs?: number;
  readonly openCvRatio?: number;
}

const FRAMES = 60;
/** Every work covers most of the screen, and a checker pattern half of that. */
const LEAST_COVERED = 0.85;

const SCREENS = [
  { name: "scanout", width: 640, height: 480, setup: "planes 4", target: 20 },
  { name: "scanout-1080p", width: 1920, height: 1080, setup: "planes 8", target: 1 },
  { name: "scanout-24", width: 640, height: 480, setup: "planes 24", target: 20 },
  { name: "converter", width: 640, height: 480, setup: "monitor 1280x720 linear", target: 1 },
];

export const CASE_NAMES = [...WORKS, ...SCREENS].map(({ name }) => name);

function covered(pixels: ArrayLike<number>): number {
  return Array.from(pixels).filter((value) => value !== 0).length / pixels.length;
}

async function drawing(work: Work, program: library.Program, openCv?: OpenCv): Promise<Result> {
  const { name } = work;
  const other = OTHER_PEERS.get(name);
  const machine = library.run(program);
  const ours = Array.from({ length: WIDTH * HEIGHT }, (_, i) =>
    machine.pixel(i % WIDTH, Math.floor(i / WIDTH)),
  );
  const shares = [covered(ours) * (work.setting === "pattern checker" ? 2 : 1)];
  const sides: Side[] = [timed(() => library.run(program))];
  let theirs: ArrayLike<number> = [];
  if (other) sides.push(timed(() => (theirs = other.draw(work))));
  if (openCv) {
    shares.push((await openCv.draw(work)).covered);
    sides.push(async () => (await openCv.drawAgain()).ms);
  }

  const times = await race(...sides);
  if (other) shares.push(covered(theirs));
  check(Math.min(...shares) > LEAST_COVERED, `every side drew the ${name}`);
  const [ms, peerMs] = times;
  const openCvMs = times[times.length - 1];
  return {
    name,
    ms,
    ...(sides.length > 1 && { peer: other?.name ?? "OpenCV", peerMs, ratio: peerMs / ms }),
    target: other?.target,
    ...(openCv && { openCvMs, openCvRatio: openCvMs / ms }),
  };
}

/** A screen full of lines, and a square whose colour changes with every frame. */
async function scanOut({
  name,
  width,
  height,
  setup,
  target,
}: (typeof SCREENS)[0]): Promise<Result> {
  const random = seededRandom(2);
  const point = (): string => `${random(width)} ${random(height)}`;
  const lines = Array.from(
    { length: 5000 },
    () => `color ${random(16)}\nline ${point()} ${point()}`,
  );
  const [x, y] = [width / 2, height / 2];
  const square = `style fill\nrect ${x - 8} ${y - 8} ${x + 8} ${y + 8}`;
  const [red, green] = ["#ff0000", "#00ff00"].map((color) =>
    setup === "planes 24" ? `color ${color}\n${square}` : `palette 1 ${color}`,
  );
  const flicker = `color 1\n${square}\nrepeat 100000\nwait vsync\n${red}\nwait vsync\n${green}\nend`;
  const source = [`screen ${width}x${height}`, setup, "speed instant", ...lines, flicker];
  const machine = new Machine(assemble(source.join("\n")));
  const screen = machine.screenMode;
  const middle = (screen.height / 2) * screen.width + screen.width / 2;
  let frame = 3;
  let color = 0;

  const [ms] = await race(
    timed(() => {
      let changes = 0;
      for (let i = 0; i < FRAMES; i++) {
        machine.runScreenTo(++frame * screen.frameDots);
        const before = color;
        color = colorOf(machine.picture().dots[middle]);
        if (color !== before) changes++;
      }
      // A monitor that is a little faster than its source repeats a frame now and then.
      check(changes >= FRAMES - (machine.converter ? 1 : 0), "every frame was repainted");
    }),
  );
  const peerMs = (1000 * FRAMES * screen.frameDots) / screen.clockHz;
  return { name, ms, peer: "real time", peerMs, ratio: peerMs / ms, target };
}

export async function* speedResults(names: readonly string[]): AsyncGenerator<Result> {
  const works = WORKS.filter(({ name }) => names.includes(name));
  const programs = works.map((work) => library.assemble(programOf(work)));
  // A JavaScript engine that has seen only one kind of shape is faster at it, so show it all first.
  for (const program of programs) library.run(program);
  const openCv = works.length > 0 ? OpenCv.start() : undefined;
  try {
    for (const [i, work] of works.entries()) yield await drawing(work, programs[i], openCv);
  } finally {
    openCv?.stop();
  }
  for (const screen of SCREENS) if (names.includes(screen.name)) yield await scanOut(screen);
}
