import type { Command } from "commander";
import type { BundledPrograms } from "../bundled.ts";
import { printLines } from "../io.ts";
import { type ProgramFlags, takesProgram } from "../options.ts";

export function addListCommand(program: Command, bundled: BundledPrograms): void {
  takesProgram(
    program.command("list").description("print a program's op x y rows, and explain each"),
  )
    .addHelpText("after", "\nExample:\n  rasterscope list hexagon")
    .action(async (file: string, flags: ProgramFlags) => {
      const { ProgramFile } = await import("../program-file.ts");
      const { listing } = await import("../../display-file/listing.ts");
      await printLines(listing(await new ProgramFile(file, flags, bundled).loadAndWarn()));
    });
}
