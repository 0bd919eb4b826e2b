/** Shows a machine's pictures on the terminal, in one format, with a caption below. */

import { DrawnArea, fitCaption } from "../../export/drawn-area.ts";
import { fitInto, project } from "../../export/projection.ts";
import { tubeAt } from "../../export/slow-motion.ts";
import type { Image, Picture } from "../../hardware/picture.ts";
import type { VideoMode } from "../../hardware/video-mode.ts";
import { CellGrid } from "../cell-grid.ts";
import { chalk } from "../chalk.ts";
import { onExit } from "../on-exit.ts";
import { CELL_FORMATS, type CellFormat } from "../picture/blocks.ts";
import { type GraphicsEncoder, loadGraphics } from "../picture/graphics.ts";
import { type Abilities, askTerminal } from "./ask-terminal.ts";
import { takeKeyboard } from "./keyboard.ts";
import { LiveArea } from "./live-area.ts";

export type PictureFormat = keyof typeof CELL_FORMATS | "sixel" | "kitty";

export interface MonitorOptions {
  /** The best that the terminal has, if not given. */
  readonly format?: PictureFormat;
  readonly zoom?: number;
  /** Shows the whole screen, however small that makes the drawing. */
  readonly whole?: boolean;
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
const CAPTION_WIDTH = 72;

type Renderer = CellFormat | GraphicsEncoder;
/** The size of a cell in the renderer's pixels, and of the largest picture that it can show. */
type Sizes = Pick<Abilities, "cell" | "largest">;

export class Monitor {
  /** Restores the terminal, and leaves the last picture on it. */
  readonly close: () => void;
  private readonly area = new LiveArea();
  private readonly renderer: Renderer;
  private readonly sizes: Sizes;
  private readonly zoom: number | undefined;
  /** Only a picture made of characters needs cutting down to its drawn area. */
  private readonly drawn: DrawnArea | undefined;
  private lastImage: Image | undefined;
  private showAgain = (): void => {};

  static async open(options: MonitorOptions): Promise<Monitor> {
    const format = options.format ?? (chalk.level === 0 ? "half" : (await askTerminal()).best);
    if (format === "half" || format === "braille") {
      return new Monitor(CELL_FORMATS[format], CELL_FORMATS[format], options);
    }
    const abilities = await askTerminal();
    return new Monitor(await loadGraphics(format, abilities.colors), abilities, options);
  }

  private constructor(renderer: Renderer, sizes: Sizes, { zoom, whole }: MonitorOptions) {
    this.renderer = renderer;
    this.sizes = sizes;
    this.zoom = zoom;
    this.drawn = whole || typeof renderer === "function" ? undefined : new DrawnArea();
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
    const { renderer } = this;
    const { cell, largest } = this.sizes;
    const columns = process.stdout.columns || 80;
    const rows = Math.max(1, (process.stdout.rows || 24) - ROWS_KEPT);
    const isGraphics = typeof renderer === "function";
    const zoom =
      this.zoom ??
      (isGraphics ? Math.floor(COMFORTABLE_WIDTH / Math.max(mode.width, mode.height)) : 1);
    const room = {
      width: Math.min(columns * cell.width, largest?.width ?? Infinity),
      height: Math.min(rows * cell.height, largest?.height ?? Infinity),
    };
    const fit = this.drawn?.fit(picture, room, this.zoom) ?? { view: fitInto(picture, room, zoom) };
    const { view } = fit;
    const plain = !isGraphics && chalk.level === 0;
    const image =
      now === undefined ? project(picture, view) : tubeAt(picture, view, mode, now, plain);

    const wide = Math.max(Math.ceil(view.width / cell.width), Math.min(columns, CAPTION_WIDTH));
    const grid = new CellGrid(wide, Math.ceil(view.height / cell.height) + 1);
    grid.write(0, grid.rows - 1, caption + fitCaption(fit));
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
