/**
 * `npm run bench` measures everything. With names of speed cases it measures only those. With
 * `--json` it prints only the speed cases, as a list.
 */
import { parseArgs } from "node:util";
import { cFigures } from "./c-programs.ts";
import { debuggerFigures } from "./debugger.ts";
import { pageFigures } from "./page.ts";
import { clippingFigures, commandFigures } from "./scale.ts";
import { CASE_NAMES, type Result, speedResults } from "./speed.ts";

const ms = (time?: number): string => (time === undefined ? "" : `${time.toFixed(1)} ms`);

function printRow(widths: readonly number[], ...cells: string[]): void {
  console.log(
    cells
      .map((cell, i) => cell.padEnd(widths[i] ?? 0))
      .join("")
      .trimEnd(),
  );
}

async function printSpeeds(names: readonly string[]): Promise<void> {
  const columns = [18, 11, 11, 7, 19, 11];
  printRow(columns, "Case", "Ours", "OpenCV", "Ratio", "Other peer", "Its time", "Ratio");
  for await (const result of speedResults(names)) {
    const { name, peer = "OpenCV", peerMs, ratio = 0, openCvMs, openCvRatio } = result;
    const other = peer === "OpenCV" ? [] : [peer, ms(peerMs), ratio.toFixed(1)];
    printRow(columns, name, ms(result.ms), ms(openCvMs), openCvRatio?.toFixed(2) ?? "", ...other);
  }
}

const { values, positionals } = parseArgs({
  options: { json: { type: "boolean" } },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : CASE_NAMES;
const unknown = names.find((name) => !CASE_NAMES.includes(name));

if (unknown !== undefined) {
  console.error(`there is no case "${unknown}"; use some of ${CASE_NAMES.join(", ")}`);
  process.exitCode = 2;
} else if (values.json) {
  const results: Result[] = [];
  for await (const result of speedResults(names)) results.push(result);
  console.log(JSON.stringify(results, null, 2));
} else if (positionals.length > 0) {
  await printSpeeds(names);
} else {
  // First, since starting a process takes longer from one that has grown.
  const ofCommand = [...(await commandFigures()), ...cFigures(), ...(await pageFigures())];
  await printSpeeds(names);
  console.log();
  const figures = [...ofCommand, ...(await clippingFigures()), ...(await debuggerFigures())];
  for (const { what, measured } of figures) printRow([60], what, measured);
}
