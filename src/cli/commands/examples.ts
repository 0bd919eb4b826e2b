import { readFileSync } from "node:fs";
import type { Command } from "commander";
import { byTopic, type Example } from "../../library/examples.ts";
import { quote } from "../../text/printable.ts";
import { InputError } from "../../text/problem.ts";
import { didYouMean } from "../../text/suggest.ts";
import type { BundledPrograms } from "../bundled.ts";
import { print, printLines } from "../io.ts";

const EXAMPLES = `
Examples:
  rasterscope examples                      list them
  rasterscope examples hexagon > mine.df    copy one, to change it`;

export function addExamplesCommand(program: Command, bundled: BundledPrograms): void {
  program
    .command("examples")
    .description("list the example programs, or print one")
    .argument("[name]", "the program to print")
    .addHelpText("after", EXAMPLES)
    .action(async (name?: string) => {
      if (name !== undefined) return printSource(name, bundled);
      return printLines(await listOf(bundled));
    });
}

async function listOf(bundled: BundledPrograms): Promise<string[]> {
  const { chalk } = await import("../../terminal/chalk.ts");
  const { default: wrap } = await import("wrap-ansi");
  const examples = bundled.describeAll();
  const indent = 4 + Math.max(...examples.map(({ name }) => name.length));
  const lineOf = ({ name, summary }: Example): string =>
    `  ${name}`.padEnd(indent) +
    wrap(summary, 80 - indent).replaceAll("\n", `\n${" ".repeat(indent)}`);
  return [
    ...byTopic(examples).flatMap(([topic, members]) => [chalk.bold(topic), ...members.map(lineOf)]),
    "",
    "See one: rasterscope run NAME.  Read it: rasterscope examples NAME",
  ];
}

function printSource(name: string, bundled: BundledPrograms): Promise<void> {
  const path = bundled.find(name);
  if (path) return print(readFileSync(path, "utf8"));
  const advice = didYouMean(name, bundled.names(), '"rasterscope examples" lists them');
  throw new InputError(`there is no example ${quote(name)}${advice}`);
}
