import type { Command } from "commander";
import { quote } from "../../text/printable.ts";
import { didYouMean } from "../../text/suggest.ts";
import { canMark, FAMILIES, FORMAT, OPTIONS } from "../../trace/catalog.ts";
import { flagOf, type Option, type Options, RequestError } from "../../trace/family.ts";
import { choice, findAlgorithm } from "../../trace/request.ts";
import { readInput } from "../files.ts";
import { note, printLines, UsageError } from "../io.ts";

type Flags = Options & { readonly check?: string };

const EXAMPLES = `
Examples:
  rasterscope trace bresenham 10 15 15 18
  rasterscope trace midpoint-circle 0 0 10 --format latex
  rasterscope trace scanline 2,3 7,1 13,5 13,11 7,7 2,9
  rasterscope trace boundary 4,4 1,1 9,3 4,7 --connect 8 --seed stack
  rasterscope trace transform 1,1 3,1 1,2 --by "rotate 90 2 1" --by "scale 2"
  rasterscope trace cohen-sutherland 7 9 11 4 --window 4,4,10,8
  rasterscope trace dda -2 4 5 7 --check my-answer.txt`;

export function addTraceCommand(program: Command): void {
  const command = program
    .command("trace")
    .summary("show an algorithm's working, or mark your own")
    .description("Show an algorithm's working as a model answer, or mark your own.")
    .usage("<algorithm> <numbers...> [options]")
    .argument("[algorithm]", "one of those below")
    .argument("[numbers...]", 'written as 3 4, as 3,4 or as "(3, 4)"')
    .option("--check <file>", "mark the answer in a file, or - for standard input")
    // Commander would take a point such as -3,4 for a flag.
    .allowUnknownOption()
    .addHelpText("after", `${algorithmHelp()}\n${EXAMPLES}`)
    .action((_algorithm, _numbers, flags: Flags) =>
      run(command.args, flags).catch((error) => {
        throw error instanceof RequestError ? new UsageError(error.message) : error;
      }),
    );
  for (const option of [FORMAT, ...OPTIONS]) addOption(command, option);
}

function addOption(command: Command, option: Option): void {
  const flag = flagOf(option);
  const { help } = option;
  if (option.kind === "switch") {
    command.option(flag, help);
  } else if (option.kind === "choice") {
    const [first, ...others] = option.choices;
    command.option(`${flag} <name>`, `${help}: ${first} (default), ${others.join(", ")}`);
  } else if (option.kind === "list") {
    const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
    command.option(`${flag} <text>`, `${help}, as in "${option.example}"`, collect);
  } else {
    const value = option.default ? `: ${option.default} (default)` : `, as in ${option.example}`;
    command.option(`${flag} <${option.kind}>`, help + value);
  }
}

function algorithmHelp(): string {
  const entries = FAMILIES.map(({ algorithms, numbers, options }) => {
    const flags = options.map((option) =>
      "example" in option && option.default === undefined ? flagOf(option) : `[${flagOf(option)}]`,
    );
    return `  ${algorithms.join(", ")}\n      ${[numbers.usage, ...flags].join(" ")}`;
  });
  return ["\nAlgorithms, with their numbers and options:", ...entries].join("\n");
}

async function run(words: readonly string[], flags: Flags): Promise<void> {
  refuseUnknownFlags(words);
  const { family, algorithm } = findAlgorithm(words[0]);
  const format = choice(FORMAT, flags);
  if (flags.check !== undefined && !canMark(family)) {
    throw new RequestError(`--check does not apply to ${algorithm}; it marks pixels`);
  }
  if (flags.check !== undefined && format !== "table") {
    throw new RequestError("--format does not apply to --check, which answers in words");
  }

  // Loaded only now, so that other commands start quickly.
  const { trace } = await import("../../trace/trace.ts");
  const { formatLines, verdictLines } = await import("../../trace/formats/format.ts");
  const question = trace(algorithm, words.slice(1), flags);
  for (const text of question.notes) note(`rasterscope: note: ${text}`);
  if (flags.check === undefined) return printLines(formatLines(question.report(), format));

  const { name, bytes } = await readInput(flags.check);
  const marking = question.check(bytes, name);
  for (const text of marking.notes) note(text);
  if (!marking.right) process.exitCode = 1;
  await printLines(verdictLines(marking));
}

function refuseUnknownFlags(words: readonly string[]): void {
  const flag = words.find((word) => /^--?[a-z]/i.test(word))?.split("=")[0];
  if (flag === undefined) return;
  const known = [...[FORMAT, ...OPTIONS].map(flagOf), "--check"];
  const help = didYouMean(flag, known, `it has ${known.join(", ")}`);
  throw new RequestError(`trace has no flag ${quote(flag)}${help}`);
}
