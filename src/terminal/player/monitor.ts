/** Shows a machine's pictures on the terminal, in one format, with a caption below. */

import type { Image, Picture } from "../../hardware/picture.ts";
import type { VideoMode } from "../../hardware/video-mode.ts";
import { CellGrid } from "../cell-grid.ts";
import { chalk } from "../chalk.ts";
import { onExit } from "../on-exit.ts";
import { CELL_FORMATS, type CellFormat } from "../picture/blocks.ts";
import { type GraphicsEncoder, loadGraphics } from "../picture/graphics.ts";
import { fitInto, project, type Size, scaleName } from "../picture/projection.ts";
import { tubeAt } from "../picture/slow-motion.ts";
import { askTerminal } from "./ask-terminal.ts";
import { takeKeyboard } from "./keyboard.ts";
import { LiveArea } from "./live-area.ts";

export type PictureFormat = keyof typeof CELL_FORMATS | "sixel" | "kitty";

export interface MonitorOptions {
  /** The best that the terminal has, if not given. */
  readonly format?: PictureFormat;
  readonly zoom?: number;
}

/** What the caption says, and the time `now` if the tube is to glow as it does then. */
export interface Moment {
  readonly caption: string;
  readonly now?: number;
}

const [HIDE_CURSOR, SHOW_CURSOR] = ["\x1b[?25l", "\x1b[?25h"];
/** Below the picture are its caption and, afterwards, the prompt. */
const ROWS_KEPT = 2;
/** Real pixels are tiny, so a classroom screen is enlarged to about this width unless told. */
const COMFORTABLE_WIDTH = 640;
const CAPTION_WIDTH = 64;
const CAPTION_COLOR = 0xa8a8a8;

export class Monitor {
  /** Restores the terminal, and leaves the last picture on it. */
  readonly close: () => void;
  private readonly area = new LiveArea();
  private readonly renderer: CellFormat | GraphicsEncoder;
  private readonly cell: Size;
  private readonly zoom: number | undefined;
  private lastImage: Image | undefined;
  private showAgain = (): void => {};

  static async open({ format, zoom }: MonitorOptions): Promise<Monitor> {
    if (format === "half" || format === "braille") {
      return new Monitor(CELL_FORMATS[format], CELL_FORMATS[format].cell, zoom);
    }
    const { best, cell } = await askTerminal();
    const chosen = format ?? (chalk.level === 0 ? "half" : best);
    if (chosen === "half") return Monitor.open({ format: chosen, zoom });
    return new Monitor(await loadGraphics(chosen), cell, zoom);
  }

  private constructor(renderer: CellFormat | GraphicsEncoder, cell: Size, zoom?: number) {
    this.renderer = renderer;
    this.cell = cell;
    this.zoom = zoom;
    const { stdout } = process;
    const onResize = (): void => {
      stdout.write(this.area.erase(stdout.columns));
      this.lastImage = undefined;
      this.showAgain();
    };
    const releaseKeyboard = takeKeyboard();
    stdout.on("resize", onResize).write(HIDE_CURSOR);
    this.close = onExit(() => {
      stdout.off("resize", onResize).write(SHOW_CURSOR);
      releaseKeyboard();
    });
  }

  show(picture: Picture, mode: VideoMode, { caption, now }: Moment): void {
    this.showAgain = () => this.show(picture, mode, { caption, now });
    const { renderer, cell } = this;
    const columns = process.stdout.columns || 80;
    const rows = Math.max(1, (process.stdout.rows || 24) - ROWS_KEPT);
    const isGraphics = typeof renderer === "function";
    const zoom =
      this.zoom ??
      (isGraphics ? Math.floor(COMFORTABLE_WIDTH / Math.max(mode.width, mode.height)) : 1);
    const view = fitInto(
      picture,
      { width: columns * cell.width, height: rows * cell.height },
      zoom,
    );
    const plain = !isGraphics && chalk.level === 0;
    const image =
      now === undefined ? project(picture, view) : tubeAt(picture, view, mode, now, plain);

    const wide = Math.max(Math.ceil(view.width / cell.width), Math.min(columns, CAPTION_WIDTH));
    const grid = new CellGrid(wide, Math.ceil(view.height / cell.height) + 1);
    const scale = view.zoom === view.shrink ? "" : `, scale ${scaleName(view)}`;
    grid.write(0, grid.rows - 1, caption + scale, { fg: CAPTION_COLOR });
    if (!isGraphics) grid.paste(renderer.draw(image, !plain), 0, 0);

    const graphics = isGraphics && !this.isShown(image) ? renderer(image, true) : undefined;
    this.lastImage = image;
    process.stdout.write(this.area.update(grid, graphics));
  }

  private isShown({ dots }: Image): boolean {
    return (
      this.lastImage?.dots.length === dots.length &&
      this.lastImage.dots.every((dot, i) => dot === dots[i])
    );
  }
}
