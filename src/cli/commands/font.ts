import type { Command } from "commander";

export function addFontCommand(program: Command): void {
  program.command("font");
}
