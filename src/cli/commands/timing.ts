import { type Command, Option } from "commander";
import { hasGivens, type TimingGivens, timingFigures } from "../../hardware/timing-figures.ts";
import { LISTED_MODES, type VideoMode } from "../../hardware/video-mode.ts";
import { InputError } from "../../text/problem.ts";
import { printLines, UsageError } from "../io.ts";
import { duration, videoMode, wholeNumber } from "../options.ts";

interface TimingFlags extends TimingGivens {
  readonly planes: number;
  readonly format: "text" | "json";
}

const EXAMPLES = `
Examples:
  rasterscope timing                         the listed modes
  rasterscope timing 640x480 --planes 8
  rasterscope timing 1280x1024@60 --hretrace 5us --vretrace 500us
  rasterscope timing 640x480 --pixel-time 200ns`;

export function addTimingCommand(program: Command): void {
  program
    .command("timing")
    .description("work out a video mode's rates, times and memory")
    .argument("[mode]", "WxH[i][@Hz] (default: list the modes)", videoMode)
    .option("--planes <n>", "bits a pixel, 1 to 32", wholeNumber(1, 32), 4)
    .option("--hretrace <time>", "retrace after each line, such as 5us", duration)
    .option("--vretrace <time>", "retrace after each frame or field, such as 500us", duration)
    .option("--pixel-time <time>", "time for one pixel, such as 200ns", duration)
    .addOption(
      new Option("--format <format>", "how to print it").choices(["text", "json"]).default("text"),
    )
    .addHelpText("after", EXAMPLES)
    .action(async (mode: VideoMode | undefined, flags: TimingFlags) => {
      if (!mode && hasGivens(flags))
        throw new UsageError("name the mode that the times are for, such as 640x480");
      if (flags.pixelTime === 0) throw new UsageError("--pixel-time must be more than 0");
      await printLines(await report(mode, flags).catch(explain));
    });
}

async function report(mode: VideoMode | undefined, flags: TimingFlags): Promise<string[]> {
  if (flags.format === "json") {
    const figures = (of: VideoMode): object => ({
      mode: of.name,
      ...timingFigures(of, flags.planes, flags),
    });
    return [JSON.stringify(mode ? figures(mode) : LISTED_MODES.map(figures), null, 2)];
  }
  const { modeList, timingReport } = await import("../../terminal/timing-view.ts");
  return mode ? timingReport(mode, flags.planes, flags) : modeList();
}

function explain(error: unknown): never {
  throw error instanceof RangeError ? new InputError(error.message) : error;
}
