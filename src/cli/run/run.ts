import type { Program } from "../../display-file/program.ts";
import type { PictureFormat } from "../../terminal/player/monitor.ts";
import { captionOf, play } from "../../terminal/player/play.ts";
import type { BundledPrograms } from "../bundled.ts";
import { note, print } from "../io.ts";
import { ProgramFile } from "../program-file.ts";
import { checkAgainst, checkFlags, type RunFlags } from "./flags.ts";
import { printStill, stillOf } from "./still.ts";

const CLEAR_SCREEN = "\x1b[H\x1b[J";

/** Whether standard output is a terminal that can move its cursor. */
export function canAnimate(): boolean {
  return process.stdout.isTTY && process.env.TERM !== "dumb";
}

export async function run(
  argument: string,
  flags: RunFlags,
  bundled: BundledPrograms,
): Promise<void> {
  checkFlags(argument, flags);
  const { format, output } = flags;
  const file = new ProgramFile(argument, flags, bundled);
  const onTerminal = output === undefined && canAnimate();
  const playsAs = onTerminal && format !== "ascii" && format !== "pixels" ? { format } : undefined;
  if (onTerminal && !playsAs && (flags.slow || flags.loop)) {
    note(`rasterscope: --format ${format} never plays, so --slow and --loop do nothing`);
  }

  const runOnce = async (signal?: AbortSignal): Promise<void> => {
    if (flags.watch && onTerminal) await print(CLEAR_SCREEN);
    const program = await file.loadAndWarn();
    checkAgainst(program, flags, playsAs !== undefined);
    if (playsAs) return show(program, playsAs.format, flags, signal);
    if (output === undefined) return printStill(program, flags);
    const [{ refuseToReplace }, { save }] = await Promise.all([
      import("../output-file.ts"),
      import("./save.ts"),
    ]);
    refuseToReplace(output, file.paths, argument === "-");
    return save(program, output, flags);
  };
  return flags.watch ? (await import("./watch.ts")).watch(file.paths, runOnce) : runOnce();
}

async function show(
  program: Program,
  format: PictureFormat | undefined,
  flags: RunFlags,
  signal?: AbortSignal,
): Promise<void> {
  const { slow, plane, frame } = flags;
  const still = frame !== undefined && slow === undefined ? stillOf(program, flags) : undefined;
  const { Monitor } = await import("../../terminal/player/monitor.ts");
  const monitor = await Monitor.open({ format, zoom: flags.zoom });
  try {
    if (still)
      return monitor.show(still, program.setup.mode, { caption: captionOf(program, plane) });
    do await play(program, monitor, { slow, plane, frame, signal });
    while (flags.loop && !signal?.aborted);
  } finally {
    monitor.close();
  }
}
