/** Pictures in character cells: two pixels a cell as half blocks, or eight as braille dots. */

import { commonest, type Size } from "../../export/projection.ts";
import type { Image } from "../../hardware/picture.ts";
import { CellGrid, DEFAULT_COLOR } from "../cell-grid.ts";

export interface CellFormat {
  /** Pixels in one cell. */
  readonly cell: Size;
  /** With no colour, a pixel is only on or off. `backdrop` is the colour that is off. */
  draw(image: Image, colored: boolean, backdrop?: number): CellGrid;
}

/** Neither, the top, the bottom, both. The shapes alone show the picture if colour is lost. */
const HALVES = [" ", "▀", "▄", "█"];

export const HALF_BLOCKS: CellFormat = {
  cell: { width: 1, height: 2 },
  draw(image, colored, backdrop) {
    const { width, height, dots } = image;
    const off = colored ? 0 : (backdrop ?? backdropOf(image));
    const grid = new CellGrid(width, Math.ceil(height / 2));
    for (let row = 0; row < grid.rows; row++) {
      const hasBottom = 2 * row + 1 < height;
      for (let x = 0; x < width; x++) {
        const top = dots[2 * row * width + x];
        const bottom = hasBottom ? dots[(2 * row + 1) * width + x] : off;
        const shape = HALVES[Number(top !== off) + 2 * Number(bottom !== off)];
        if (!colored) grid.set(x, row, shape, DEFAULT_COLOR, DEFAULT_COLOR);
        else if (!hasBottom) grid.set(x, row, shape, top, 0);
        else if (top === off) grid.set(x, row, shape, bottom, top);
        else grid.set(x, row, top === bottom ? shape : HALVES[1], top, bottom);
      }
    }
    return grid;
  },
};

/** The bit of each dot of a braille cell, in reading order, two to a row. */
export const BRAILLE_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
export const BRAILLE_BLANK = 0x2800;

export const BRAILLE: CellFormat = {
  cell: { width: 2, height: 4 },
  draw(image, colored, off = backdropOf(image)) {
    const { width, height, dots } = image;
    const grid = new CellGrid(Math.ceil(width / 2), Math.ceil(height / 4));
    for (let row = 0; row < grid.rows; row++) {
      for (let column = 0; column < grid.columns; column++) {
        const lit: number[] = [];
        let code = BRAILLE_BLANK;
        BRAILLE_BITS.forEach((bit, i) => {
          const [x, y] = [2 * column + (i & 1), 4 * row + (i >> 1)];
          if (x >= width || y >= height || dots[y * width + x] === off) return;
          code |= bit;
          lit.push(dots[y * width + x]);
        });
        // A cell has one colour for all its dots.
        const [fg, bg] = colored ? [commonest(lit), off] : [DEFAULT_COLOR, DEFAULT_COLOR];
        grid.set(column, row, String.fromCharCode(code), fg, bg);
      }
    }
    return grid;
  },
};

export const CELL_FORMATS = { half: HALF_BLOCKS, braille: BRAILLE };

/** The colour that counts as off: black, or the background of a drawing that has no black. */
export function backdropOf({ dots }: Image): number {
  return dots.includes(0) || dots.every((dot) => dot === dots[0]) ? 0 : commonest(dots);
}
