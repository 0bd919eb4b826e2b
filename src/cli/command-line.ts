import { Command } from "commander";
import { addFontCommand } from "./commands/font.ts";
import { addTraceCommand } from "./commands/trace.ts";

export function buildCommandLine(_root: URL): Command {
  const program = new Command("rasterscope").exitOverride();
  addTraceCommand(program);
  addFontCommand(program);
  return program;
}
