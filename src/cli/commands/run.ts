import { type Command, Option } from "commander";
import type { BundledPrograms } from "../bundled.ts";
import { slowness, takesProgram, wholeNumber } from "../options.ts";
import { FORMATS, type RunFlags } from "../run/flags.ts";

const EXAMPLES = `
Examples:
  rasterscope run hexagon                      a bundled program
  rasterscope run house.df --watch             again at every save
  rasterscope run tearing --slow 50            the beam, in slow motion
  rasterscope run house.df --format pixels     x y value, a pixel a line
  rasterscope run house.df -o house.png --zoom 8`;

export function addRunCommand(program: Command, bundled: BundledPrograms): void {
  takesProgram(program.command("run").description("run a display file and show its scan-out"))
    .addOption(
      new Option("--format <format>", "default: the terminal's best, or ascii in a pipe").choices(
        FORMATS,
      ),
    )
    .option("--plane <n>", "show only this bit plane", wholeNumber(0, 23))
    .option("--frame <n>", "show what the beam painted during this frame", wholeNumber(0))
    .option("-o, --output <file>", "write a .png, .ppm, .gif or .vcd instead")
    .option("--zoom <n>", "draw each pixel n by n", wholeNumber(1))
    .option("--frames <n>", "how many frames a .gif or .vcd holds", wholeNumber(1))
    .option("--slow <n>", "play n times slower, with the beam in view", slowness)
    .option("--watch", "run again when the file is saved")
    .option("--loop", "on a terminal, run again when the program ends")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, flags: RunFlags) => {
      const { run } = await import("../run/run.ts");
      await run(file, flags, bundled);
    });
}
