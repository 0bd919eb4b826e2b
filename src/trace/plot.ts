import { boundsOf } from "../primitives/geometry.ts";
import type { Box, Point } from "../primitives/surface.ts";
import { type Block, heading, paragraph } from "./report.ts";

export const SOLID = "●";
export const HOLLOW = "○";
export const EMPTY = "·";

/** Pixels shown with one mark. Later layers cover earlier ones. */
export interface Layer {
  readonly mark: string;
  readonly meaning: string;
  readonly pixels: readonly Point[];
}

/** A cell is two characters wide, which is about square. This many fit 80 columns with labels. */
const MAX_CELLS = 33;

/** The layers on labelled axes, with a key. In a large shape a cell is a block of pixels. */
export function plot(
  layers: readonly Layer[],
  bounds: Box = boundsOf(layers.flatMap(({ pixels }) => pixels)),
): Block[] {
  const scale = firstRoundNumber((size) => {
    const { xMin, yMin, xMax, yMax } = inCells(bounds, size);
    return Math.max(xMax - xMin, yMax - yMin) < MAX_CELLS;
  });
  const cells = inCells(bounds, scale);
  const grid = Array.from({ length: cells.yMax - cells.yMin + 1 }, () =>
    new Array<string>(cells.xMax - cells.xMin + 1).fill(EMPTY),
  );
  for (const { mark, pixels } of layers) {
    for (const { x, y } of pixels) {
      grid[cells.yMax - Math.floor(y / scale)][Math.floor(x / scale) - cells.xMin] = mark;
    }
  }

  const key = layers
    .filter(({ mark }) => grid.some((row) => row.includes(mark)))
    .map(({ mark, meaning }) => `${mark} ${meaning}`);
  const lines = [...onAxes(grid, cells, scale), "", key.reverse().join("   ")];
  const blocks: Block[] = [heading("Plot"), { kind: "picture", lines }];
  if (scale > 1) {
    blocks.push(
      paragraph(`Each cell is ${scale} by ${scale} pixels, labelled by its lowest x and y.`),
    );
  }
  return blocks;
}

function onAxes(grid: readonly string[][], cells: Box, scale: number): string[] {
  const label = (cell: number): string => String(cell * scale);
  const margin = Math.max(label(cells.yMin).length, label(cells.yMax).length);
  const rows = grid.map((row, i) => `${label(cells.yMax - i).padStart(margin)} │ ${row.join(" ")}`);

  const widest = Math.max(label(cells.xMin).length, label(cells.xMax).length);
  const spacing = firstRoundNumber((count) => 2 * count > widest);
  const firstTick = Math.ceil(cells.xMin / spacing) * spacing;
  const start = firstTick > cells.xMax ? cells.xMin : firstTick;
  let axis = `${" ".repeat(margin)} └`;
  let labels = "";
  for (let x = cells.xMin; x <= cells.xMax; x++) {
    const isTick = (x - start) % spacing === 0;
    axis += isTick ? "─┬" : "──";
    if (isTick) labels = labels.padEnd(axis.length - 1 - (label(x).length >> 1)) + label(x);
  }
  return ["y".padStart(margin), ...rows, `${axis}─ x`, labels];
}

function inCells({ xMin, yMin, xMax, yMax }: Box, scale: number): Box {
  const cell = (value: number): number => Math.floor(value / scale);
  return { xMin: cell(xMin), yMin: cell(yMin), xMax: cell(xMax), yMax: cell(yMax) };
}

/** The first of 1, 2, 5, 10, 20, 50 and so on that will do. */
function firstRoundNumber(willDo: (value: number) => boolean): number {
  for (let power = 1; ; power *= 10) {
    const found = [power, 2 * power, 5 * power].find(willDo);
    if (found !== undefined) return found;
  }
}
