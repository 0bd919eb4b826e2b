import { fieldsOf, type Wires, wiresAt } from "../hardware/beam.ts";
import type { VideoMode } from "../hardware/video-mode.ts";
import { checkLength } from "./length-limit.ts";

/** Each wire's one-character code in the file. All are 1 bit wide, since PulseView reads no bus. */
const CODES: Readonly<Record<keyof Wires, string>> = { hsync: "h", vsync: "v", blank: "b" };
const WIRES = Object.keys(CODES) as (keyof Wires)[];

/** hsync and blank each rise and fall once. */
const CHANGES_PER_LINE = 4;

/** A value change dump of some frames, in nanoseconds from time 0: the header, then each frame. */
export function encodeVcd(
  mode: VideoMode,
  first: number,
  frames: number,
  maxSteps?: number,
): Generator<string> {
  checkLength("VCD", frames, CHANGES_PER_LINE * mode.vertical.total, maxSteps);
  return dump(mode, first, frames);
}

function* dump(mode: VideoMode, first: number, frames: number): Generator<string> {
  const stamp = (dot: number): string => `#${BigInt(Math.round((dot * 1e9) / mode.clockHz))}\n`;
  const levels = (wires: Wires, names = WIRES): string =>
    names.map((name) => `${wires[name]}${CODES[name]}\n`).join("");

  const start = first * mode.frameDots;
  yield [
    `$version Rasterscope $end\n$comment ${mode.name}, dot clock ${mode.clockHz} Hz $end\n`,
    "$timescale 1 ns $end\n$scope module video $end\n",
    ...WIRES.map((name) => `$var wire 1 ${CODES[name]} ${name} $end\n`),
    "$upscope $end\n$enddefinitions $end\n",
    `${stamp(start)}$dumpvars\n${levels(wiresAt(mode, 0))}$end\n`,
  ].join("");

  const changes = possibleEdges(mode).flatMap((dot) => {
    const [before, after] = [wiresAt(mode, dot - 1), wiresAt(mode, dot)];
    const changed = WIRES.filter((name) => before[name] !== after[name]);
    return changed.length === 0 ? [] : [{ dot, text: levels(after, changed) }];
  });
  for (let frame = first; frame < first + frames; frame++) {
    // The last stamp only marks where the dump ends.
    const endsAt = frame === first + frames - 1 ? mode.frameDots : undefined;
    yield changes
      .map(({ dot, text }) => stamp(frame * mode.frameDots + dot) + (dot === endsAt ? "" : text))
      .join("");
  }
}

/** The dots of a frame at which a wire can change, from its first edge to the next frame's start. */
function possibleEdges(mode: VideoMode): number[] {
  const { active, frontPorch, sync, total } = mode.horizontal;
  const inLine = [active, active + frontPorch, active + frontPorch + sync, total];
  const dots = new Set(fieldsOf(mode).flatMap(({ syncStart, syncEnd }) => [syncStart, syncEnd]));
  for (let sweep = 0; sweep < mode.vertical.total; sweep++) {
    for (const dot of inLine) dots.add(sweep * total + dot);
  }
  return [...dots].sort((a, b) => a - b);
}
