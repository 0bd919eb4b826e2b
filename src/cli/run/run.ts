import type { Program } from "../../display-file/program.ts";
import { stillOf } from "../../export/still.ts";
import type { PictureFormat } from "../../terminal/player/monitor.ts";
import type { BundledPrograms } from "../bundled.ts";
import { note, print } from "../io.ts";
import { ProgramFile } from "../program-file.ts";
import { checkAgainst, checkFlags, type RunFlags } from "./flags.ts";
import { printStill } from "./still.ts";

/** kitty removes its pictures only for this way of clearing. */
const CLEAR_SCREEN = "\x1b[H\x1b[2J";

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
    note(
      `rasterscope: --format ${format} prints one still picture, so --slow and --loop do nothing`,
    );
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
  const { captionOf, play } = await import("../../terminal/player/play.ts");
  // In slow motion the beam must stay in view.
  const monitor = await Monitor.open({ format, zoom: flags.zoom, whole: slow !== undefined });
  try {
    if (still)
      return monitor.show(still, program.setup.mode, { caption: captionOf(program, plane) });
    const options = { slow, plane, frame, signal };
    await play(program, monitor, options);
    while (flags.loop && !signal?.aborted)
      await play(program, monitor, { ...options, again: true });
  } finally {
    monitor.close();
  }
}
