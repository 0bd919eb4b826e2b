import type { EdgeFillStep } from "../../../primitives/polygons/edge-fill.ts";
import { ScratchPlane } from "../../../primitives/scratch-plane.ts";
import type { Box } from "../../../primitives/surface.ts";
import { edgeName, rangeText } from "../../notation.ts";
import { pixelsOf } from "../../pixels.ts";
import { EMPTY, SOLID } from "../../plot.ts";
import { type Block, paragraph } from "../../report.ts";

const MAX_PICTURES = 12;
const MAX_SIDE = 18;
const WIDTH = 76;
const GAP = 3;

/** The scratch plane after each edge, in pictures side by side, if they are few and small. */
export function scratchPictures(
  steps: readonly Omit<EdgeFillStep, "kind">[],
  window: Box,
): Block[] {
  const { xMin, xMax, yMin, yMax } = window;
  const tooLarge = Math.max(xMax - xMin, yMax - yMin) >= MAX_SIDE;
  if (steps.length === 0 || steps.length > MAX_PICTURES || tooLarge) return [];

  const scratch = new ScratchPlane(window);
  const pictures = steps.map(({ edge, complemented }) => {
    for (const { from, to, y } of complemented) scratch.complement(from, to, y);
    const lines = [`after ${edgeName(edge)}`];
    for (let y = yMax; y >= yMin; y--) {
      const row = pixelsOf({ from: xMin, to: xMax, y });
      lines.push(row.map(({ x }) => (scratch.has(x, y) ? SOLID : EMPTY)).join(" "));
    }
    return lines;
  });

  const pitch = Math.max(...pictures.flat().map((line) => line.length)) + GAP;
  const abreast = Math.floor((WIDTH + GAP) / pitch);
  const extent = `x=${rangeText(xMin, xMax)} and y=${rangeText(yMin, yMax)}`;
  const blocks: Block[] = [paragraph(`The scratch plane, for ${extent}:`)];
  for (let first = 0; first < pictures.length; first += abreast) {
    const row = pictures.slice(first, first + abreast);
    const lines = row[0].map((_, i) =>
      row
        .map((picture) => picture[i].padEnd(pitch))
        .join("")
        .trimEnd(),
    );
    blocks.push({ kind: "picture", lines });
  }
  return blocks;
}
