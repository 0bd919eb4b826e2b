import type { StarburstGlyph } from "../../chargen/font.ts";
import { codeInHex, GRID_STEP, litSegments, SEGMENTS } from "../../chargen/starburst-generator.ts";
import type { Line } from "../../primitives/lines/line.ts";
import { chalk } from "../chalk.ts";
import { Dots, ink } from "./dots.ts";
import { beside } from "./layout.ts";

/** Characters in a step of the grid. They are about twice as high as wide. */
const COLUMNS_PER_STEP = 8;
const ROWS_PER_STEP = 4;
const CELL = { xMin: 0, yMin: 0, xMax: 2 * GRID_STEP, yMax: 4 * GRID_STEP };

/** The 24-bit code, and its lit segments by number, beside the pixels that they light. */
export function starburstCard(glyph: StarburstGlyph): string[] {
  const { code } = glyph;
  const nibbles = code
    .toString(2)
    .padStart(24, "0")
    .replace(/(.{4})\B/g, "$1 ");
  const binary = nibbles.replace(/1+/g, (ones) => ink(ones));
  const picture = new Dots(CELL).draw(glyph).asGrid();
  return [
    `${chalk.dim("code")}  ${codeInHex(code)} = ${binary}  ${chalk.dim("(segment 24 to 1)")}`,
    `${chalk.dim("lit")}   ${litSegments(code).join(" ") || "none"}`,
    "",
    ...beside(diagramOf(code), ["", "", ...picture]),
  ];
}

function diagramOf(code: number): string[] {
  // One spare column on the left takes the tens of a number on that edge.
  const cells = Array.from({ length: 4 * ROWS_PER_STEP + 1 }, () =>
    Array<string>(2 * COLUMNS_PER_STEP + 2).fill(" "),
  );
  const put = ({ x0, y0, x1, y1 }: Line, fraction: number, text: string, paint = ink): void => {
    const x = (x0 + fraction * (x1 - x0)) / GRID_STEP;
    const y = (y0 + fraction * (y1 - y0)) / GRID_STEP;
    const row = cells[Math.round((4 - y) * ROWS_PER_STEP)];
    const start = Math.round(x * COLUMNS_PER_STEP) + 2 - text.length;
    for (let i = 0; i < text.length; i++) row[start + i] = paint(text[i]);
  };

  const lit = litSegments(code).map((number) => ({ number, segment: SEGMENTS[number - 1] }));
  for (const segment of SEGMENTS) for (const end of [0, 1]) put(segment, end, "·", chalk.dim);
  for (const { segment } of lit) {
    const rows = (Math.abs(segment.y1 - segment.y0) / GRID_STEP) * ROWS_PER_STEP;
    const steps = rows || COLUMNS_PER_STEP;
    for (let k = 0; k <= steps; k++) put(segment, k / steps, k % steps ? markOf(segment) : "+");
  }
  for (const { number, segment } of lit) put(segment, 1 / 2, String(number), chalk.bold.yellow);
  return cells.map((row) => row.join("").trimEnd());
}

function markOf({ x0, y0, x1, y1 }: Line): string {
  if (y0 === y1) return "─";
  if (x0 === x1) return "│";
  return (x1 - x0) * (y1 - y0) > 0 ? "╱" : "╲";
}
