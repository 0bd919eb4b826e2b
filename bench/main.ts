/** `npm run bench` measures everything. With `--json` it prints only the speed cases, as a list. */
import { debuggerFigures } from "./debugger.ts";
import { clippingFigures, commandFigures } from "./scale.ts";
import { speedResults } from "./speed.ts";

const ms = (time: number): string => `${time.toFixed(1)} ms`;

function printRow(widths: readonly number[], ...cells: string[]): void {
  console.log(
    cells
      .map((cell, i) => cell.padEnd(widths[i] ?? 0))
      .join("")
      .trimEnd(),
  );
}

if (process.argv.includes("--json")) {
  console.log(JSON.stringify([...speedResults()], null, 2));
} else {
  // First, since starting a process takes longer from one that has grown.
  const ofCommand = await commandFigures();
  const speedColumns = [15, 10, 19, 11, 7, 8];
  printRow(speedColumns, "Case", "Ours", "Peer", "Peer's", "Ratio", "Target", "OpenCV");
  for (const { name, ratio, target, peer, peerMs, openCvMs, ms: ours } of speedResults()) {
    const openCv = openCvMs === undefined ? "" : `${ms(openCvMs)}, ${(openCvMs / ours).toFixed(2)}`;
    printRow(
      speedColumns,
      name,
      ms(ours),
      peer,
      ms(peerMs),
      ratio.toFixed(1),
      String(target),
      openCv,
    );
  }

  const figureColumns = [44, 20];
  console.log();
  printRow(figureColumns, "Figure", "Measured", "Target");
  const figures = [...ofCommand, ...clippingFigures(), ...(await debuggerFigures())];
  for (const { what, measured, target } of figures) printRow(figureColumns, what, measured, target);
}
