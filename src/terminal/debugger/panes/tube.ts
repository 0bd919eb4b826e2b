/** The picture with the beam on it, inside the blanking that surrounds it in time. */

import type { Place } from "../../../debugger/place.ts";
import { type MachineView, UNSCANNED } from "../../../debugger/view.ts";
import { type Projection, projectPoint, scaleName, sourcesOf } from "../../../export/projection.ts";
import { fade } from "../../../export/slow-motion.ts";
import type { Phase } from "../../../hardware/beam.ts";
import { blend } from "../../../hardware/color-table.ts";
import { glow, spotAt } from "../../../hardware/phosphor.ts";
import { colorOf } from "../../../hardware/picture.ts";
import type { CellGrid, Style } from "../../cell-grid.ts";
import { HALF_BLOCKS } from "../../picture/blocks.ts";
import { label, type Pane, THEME } from "./pane.ts";

const UNSCANNED_COLOR = 0xffaf00;
const PORCH: Style = { fg: 0x585858, bg: 0x262626 };
const SYNC: Style = { fg: 0x5f5faf, bg: 0x262626 };
const CURSOR: Style = { fg: 0xff5fff, bold: true };
/** A paused picture is there to be read, on a projector too, so it never fades below this. */
const LEAST_GLOW = 0.4;
/** Faster than this, the eye joins the frames, so the phosphor is shown at full brightness. */
const FLICKER_FRAMES_A_SECOND = 5;

/** The picture's place in the pane, in cells, and the thickness of each band of blanking. */
interface Frame {
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  readonly band: number;
  /** Whether there is a row for each of the vertical bands. If not, the front porch has none. */
  readonly roomy: boolean;
}

export const tubePane: Pane = (state, grid, colored) => {
  const { view: machine, breakpoints, running, pace } = state.model;
  const { mode, counters } = machine;
  const view = state.viewport.projection({
    width: Math.max(1, grid.columns - 4),
    height: 2 * Math.max(1, grid.rows - 2),
  });
  const frame = frameFor(grid, view);
  const screen = machine.pictureWithUnscanned();
  const sources = sourcesOf(screen, view);
  const fades = colored && !(running && pace > FLICKER_FRAMES_A_SECOND * mode.frameDots);
  const dots = sources.map((source) => {
    const color = screen.dots[source];
    if (color & UNSCANNED) return UNSCANNED_COLOR;
    if (!fades) return color;
    const left = glow(mode, counters.time, source % mode.width, Math.floor(source / mode.width));
    return fade(color, LEAST_GLOW + (1 - LEAST_GLOW) * left);
  });
  const image = { width: view.width, height: view.height, dots };

  drawBlanking(grid, frame);
  grid.paste(HALF_BLOCKS.draw(image, colored), frame.left, frame.top);
  markUnscanned(grid, frame, colored, (x, y) => screen.dots[sources[y * view.width + x]] ?? 0);
  const markPlace = (place: Place, char: string, style: Style): void => {
    const { column, row } = cellOf(view, place);
    if (column >= 0 && column < frame.columns && row >= 0 && row < frame.rows) {
      mark(grid, frame.left + column, frame.top + row, char, style);
    }
  };
  for (const place of breakpoints.beam) markPlace(place, "x", THEME.breakpoint);
  for (const place of breakpoints.writes) markPlace(place, "w", THEME.breakpoint);
  drawBeam(grid, frame, view, machine);
  if (state.viewport.cursor) markPlace(state.viewport.cursor, "+", CURSOR);

  return {
    title: `Tube ${mode.name}, scale ${scaleName(view)}`,
    footer: [
      [colored ? "▓" : "*", { fg: UNSCANNED_COLOR }],
      label(" written, not yet scanned  "),
      ["●", THEME.beam],
      label(" beam"),
      ...(grid.columns < 64
        ? []
        : [label("  ░ porch  ▒ sync  "), ["•", THEME.breakpoint] as const, label(" retrace")]),
    ],
    click(column, row) {
      const [x, y] = [column - frame.left, 2 * (row - frame.top)];
      if (x < 0 || x >= view.width || y < 0 || y >= view.height) return;
      // A cell holds two pixels. Take a lit one first, and the other at a second click.
      const halves = [y, Math.min(y + 1, view.height - 1)].map(
        (half) => sources[half * view.width + x],
      );
      if (screen.dots[halves[0]] === 0 && screen.dots[halves[1]] !== 0) halves.reverse();
      const { cursor } = state.viewport;
      const source =
        cursor && cursor.row * mode.width + cursor.x === halves[0] ? halves[1] : halves[0];
      state.inspect({ x: source % mode.width, row: Math.floor(source / mode.width) });
    },
    scroll: (direction) => state.zoom(direction === 1 ? -1 : 1),
  };
};

/** Amber alone could pass for a colour of the picture, so whole cells of it get a texture too. */
function markUnscanned(
  grid: CellGrid,
  frame: Frame,
  colored: boolean,
  dotAt: (x: number, y: number) => number,
): void {
  for (let row = 0; row < frame.rows; row++) {
    for (let x = 0; x < frame.columns; x++) {
      const [top, bottom] = [dotAt(x, 2 * row), dotAt(x, 2 * row + 1)];
      if (!((colored ? top & bottom : top | bottom) & UNSCANNED)) continue;
      grid.set(frame.left + x, frame.top + row, colored ? "▓" : "*", UNSCANNED_COLOR, colorOf(top));
    }
  }
}

function frameFor(grid: CellGrid, view: Projection): Frame {
  const [columns, rows] = [view.width, Math.ceil(view.height / 2)];
  const band = Math.max(1, Math.min(3, Math.floor((grid.columns - columns) / 3)));
  const roomy = grid.rows - rows >= 3;
  const left = band + ((grid.columns - columns - 3 * band) >> 1);
  const top = 1 + ((grid.rows - rows - (roomy ? 3 : 2)) >> 1);
  return { left, top, columns, rows, band, roomy };
}

/** As on a timing diagram: the back porches come before the picture, and the rest after it. */
function drawBlanking(grid: CellGrid, { left, top, columns, rows, band, roomy }: Frame): void {
  const syncRow = top + rows + (roomy ? 1 : 0);
  for (let row = top - 1; row <= syncRow; row++) {
    const porch = columns + 2 * band;
    grid.write(
      left - band,
      row,
      (row === syncRow ? "▒" : "░").repeat(porch),
      row === syncRow ? SYNC : PORCH,
    );
    grid.write(left - band + porch, row, "▒".repeat(band), SYNC);
  }
}

function drawBeam(
  grid: CellGrid,
  frame: Frame,
  view: Projection,
  { mode, counters, beam }: MachineView,
): void {
  const { left, top, columns, rows, band, roomy } = frame;
  const inPicture = cellOf(view, { x: beam.dot, row: beam.line });
  const { active, frontPorch, sync, backPorch } = mode.horizontal;
  const through = (start: number, length: number): number =>
    Math.floor((band * (beam.dot - start)) / length);
  const within = (at: number, size: number): number => Math.max(0, Math.min(at, size - 1));
  const columnIn: Record<Phase, number> = {
    active: within(inPicture.column, columns),
    "front porch": columns + through(active, frontPorch),
    sync: columns + band + through(active + frontPorch, sync),
    "back porch": through(active + frontPorch + sync, backPorch) - band,
  };
  const rowIn: Record<Phase, number> = {
    active: within(inPicture.row, rows),
    "front porch": rows,
    sync: rows + (roomy ? 1 : 0),
    "back porch": -1,
  };
  const [column, row] = [columnIn[beam.horizontal], rowIn[beam.vertical]];

  if (beam.blank) {
    const spot = cellOf(view, spotAt(mode, counters.time));
    mark(
      grid,
      left + within(spot.column, columns),
      top + within(spot.row, rows),
      "•",
      THEME.breakpoint,
    );
  }
  mark(grid, left - band, top + row, "►", THEME.beam);
  mark(grid, left + column, top - 1, "▼", THEME.beam);
  // Out of a zoomed view, a ring on the edge shows which way it is.
  const hidden =
    (beam.horizontal === "active" && column !== inPicture.column) ||
    (beam.vertical === "active" && row !== inPicture.row);
  mark(grid, left + column, top + row, hidden ? "○" : "●", THEME.beam);
}

function cellOf(view: Projection, place: Place): { column: number; row: number } {
  const { x, y } = projectPoint(view, place.x, place.row);
  const middle = (view.zoom - 1) >> 1;
  return { column: x + middle, row: (y + middle) >> 1 };
}

/** Puts a character on a cell, which keeps a darker shade of its colour behind it. */
function mark(grid: CellGrid, column: number, row: number, char: string, style: Style): void {
  const behind = grid.bg[row * grid.columns + column] ?? 0;
  grid.write(column, row, char, { ...style, bg: blend(0, Math.max(0, behind), 0.4) });
}
