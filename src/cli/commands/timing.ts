import { type Command, Option } from "commander";
import type { TimingWords } from "../../hardware/timing-question.ts";
import { InputError } from "../../text/problem.ts";
import { printLines, UsageError } from "../io.ts";
import { wholeNumber } from "../options.ts";

interface TimingFlags extends Omit<TimingWords, "mode"> {
  readonly planes?: number;
  readonly format: "text" | "json";
}

const EXAMPLES = `
Examples:
  rasterscope timing                         the listed modes
  rasterscope timing 640x480 --planes 12 --transfer 100000
  rasterscope timing 1280x1024@60 --hretrace 5us --vretrace 500us
  rasterscope timing 640x480 --pixel-time 200ns
  rasterscope timing 1080p24 --monitor 720p
  rasterscope timing 25.175 640 656 752 800 480 490 492 525 -hsync -vsync`;

export function addTimingCommand(program: Command): void {
  program
    .command("timing")
    .description("work out a video mode's rates, times and memory")
    .argument("[mode...]", "WxH[i][@Hz], a name such as 1080p, or a modeline (default: list them)")
    .option("--planes <n>", "bits a pixel, 1 to 32 (default: 4)", wholeNumber(1, 32))
    .option("--hretrace <time>", "retrace after each line, such as 5us or 20%")
    .option("--vretrace <time>", "retrace after each frame or field, such as 500us or 8%")
    .option("--pixel-time <time>", "time for one pixel, such as 200ns")
    .option("--transfer <rate>", "bits a second at which the buffer is loaded")
    .option("--monitor <mode>", "a monitor behind a scan converter")
    .addOption(
      new Option("--format <format>", "how to print it").choices(["text", "json"]).default("text"),
    )
    .addHelpText("after", EXAMPLES)
    .action(async (mode: string[], flags: TimingFlags) => {
      await printLines(await report(mode.join(" "), flags));
    });

  // A modeline's -HSync and -VSync are not options. A space in front hides them from the parser.
  const parseOptions = program.parseOptions.bind(program);
  program.parseOptions = (words) =>
    parseOptions(words.map((word) => word.replace(/^-[hvc]sync$/i, " $&")));
}

async function report(mode: string, { format, planes, ...parts }: TimingFlags): Promise<string[]> {
  const { DEFAULT_PLANES, readTimingQuestion } = await import("../../hardware/timing-question.ts");
  const { timingFigures } = await import("../../hardware/timing-figures.ts");
  const { answerTiming, timedModes } = await import("../../hardware/timing-answer.ts");
  const { modeList, timingReport } = await import("../../terminal/timing-view.ts");
  const json = (value: unknown): string[] => [JSON.stringify(value, null, 2)];

  if (mode === "" && Object.keys(parts).length === 0) {
    if (format === "text") return modeList(timedModes());
    return json(
      timedModes().map((of) => timingFigures({ mode: of, planes: planes ?? DEFAULT_PLANES })),
    );
  }
  const question = failingAs(UsageError, () => readTimingQuestion({ mode, planes, ...parts }));
  const answer = failingAs(InputError, () => answerTiming(question));
  return format === "json" ? json(answer.figures) : timingReport(answer);
}

function failingAs<T>(Failure: new (message: string) => Error, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof RangeError ? new Failure(error.message) : error;
  }
}
