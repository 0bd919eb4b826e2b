import type { Command } from "commander";
import { CHOICES, FAMILIES, type Flags } from "../../trace/catalog.ts";
import type { Request } from "../../trace/request.ts";
import { readInput } from "../files.ts";
import { note, printLines, UsageError } from "../io.ts";

const EXAMPLES = `
Examples:
  rasterscope trace bresenham 10 15 15 18
  rasterscope trace midpoint-circle 0 0 10 --format latex
  rasterscope trace scanline 2,3 7,1 13,5 13,11 7,7 2,9
  rasterscope trace boundary 4,4 1,1 9,3 4,7 --connect 8 --seed stack
  rasterscope trace dda -2 4 5 7 --check my-answer.txt`;

export function addTraceCommand(program: Command): void {
  const choices = (flag: keyof typeof CHOICES): string => {
    const [first, ...others] = CHOICES[flag];
    return [`${first} (default)`, ...others].join(", ");
  };
  program
    .command("trace")
    .summary("show an algorithm's working, or mark your own")
    .description("Show an algorithm's working as a model answer, or mark your own pixels.")
    .usage("<algorithm> <numbers...> [options]")
    .argument("[algorithm]", "one of those below")
    .argument("[numbers...]", 'written as 3 4, as 3,4 or as "(3, 4)"')
    .option("--format <name>", choices("format"))
    .option("--check <file>", "mark the pixels in a file, or - for standard input")
    .option("--keep-order", "lines: start at the first point, not the left end")
    .option("--rule <name>", `polygon fills: ${choices("rule")}`)
    .option("--connect <n>", `seed fills: ${choices("connect")}`)
    .option("--seed <form>", `seed fills: ${choices("seed")}`)
    // Commander would take a point such as -3,4 for a flag. The request refuses unknown flags.
    .allowUnknownOption()
    .addHelpText("after", `${algorithmHelp()}\n${EXAMPLES}`)
    .action((_algorithm, _numbers, flags: Flags, command: Command) => trace(command.args, flags));
}

function algorithmHelp(): string {
  const entries = Object.values(FAMILIES).map(
    ({ algorithms, numbers }) => `  ${algorithms.join(", ")}\n      ${numbers}`,
  );
  return ["\nAlgorithms, and their numbers:", ...entries].join("\n");
}

async function trace(words: readonly string[], flags: Flags): Promise<void> {
  const { question, format, notes } = await understand(words, flags);
  for (const text of notes) note(`rasterscope: note: ${text}`);
  if (flags.check === undefined) {
    const { traceLines } = await import("../../trace/trace.ts");
    return printLines(traceLines(question, format));
  }

  const { checkAnswer } = await import("../../trace/check/check.ts");
  const { name, bytes } = await readInput(flags.check);
  const marking = checkAnswer(question, bytes, name);
  for (const text of marking.notes) note(text);
  if (!marking.right) process.exitCode = 1;
  await printLines(marking.lines);
}

async function understand(words: readonly string[], flags: Flags): Promise<Request> {
  const { RequestError } = await import("../../trace/arguments.ts");
  const { readRequest } = await import("../../trace/request.ts");
  try {
    return readRequest(words, flags);
  } catch (error) {
    throw error instanceof RequestError ? new UsageError(error.message) : error;
  }
}
