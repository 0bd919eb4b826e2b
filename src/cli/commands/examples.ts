import { readFileSync } from "node:fs";
import type { Command } from "commander";
import { quote } from "../../text/printable.ts";
import { InputError } from "../../text/problem.ts";
import { didYouMean } from "../../text/suggest.ts";
import type { BundledPrograms } from "../bundled.ts";
import { print, printLines } from "../io.ts";

/** In the order of a course. Any other topic comes last. */
const TOPICS = [
  "Display files",
  "Bit planes",
  "Lines",
  "Curves",
  "Fills",
  "Characters",
  "Time",
  "Pictures",
];

const EXAMPLES = `
Examples:
  rasterscope examples                      list them
  rasterscope examples hexagon > mine.df    start from one`;

export function addExamplesCommand(program: Command, bundled: BundledPrograms): void {
  program
    .command("examples")
    .description("list the bundled programs, or print one's source")
    .argument("[name]", "the program to print")
    .addHelpText("after", EXAMPLES)
    .action(async (name?: string) => {
      if (name !== undefined) return printSource(name, bundled);
      const { chalk } = await import("../../terminal/chalk.ts");
      return printLines(byTopic(bundled, chalk.bold));
    });
}

function* byTopic(bundled: BundledPrograms, heading: (text: string) => string): Generator<string> {
  const programs = bundled.names().map((name) => ({ name, ...bundled.describe(name) }));
  const width = Math.max(...programs.map(({ name }) => name.length));
  for (const topic of new Set([...TOPICS, ...programs.map((program) => program.topic)])) {
    const members = programs.filter((program) => program.topic === topic);
    if (members.length > 0) yield heading(topic);
    for (const { name, summary } of members) yield `  ${name.padEnd(width)}  ${summary}`;
  }
  yield "";
  yield "See one: rasterscope run NAME.  Read it: rasterscope examples NAME";
}

function printSource(name: string, bundled: BundledPrograms): Promise<void> {
  const path = bundled.find(name);
  if (path) return print(readFileSync(path, "utf8"));
  const advice = didYouMean(name, bundled.names(), '"rasterscope examples" lists them');
  throw new InputError(`there is no bundled program ${quote(name)}${advice}`);
}
