/** Everything that knows about blessed, and every patch that it needs. */
import { createRequire } from "node:module";
import type { Readable, Writable } from "node:stream";
import blessed from "blessed";
import { BOLD, type CellGrid, DEFAULT_COLOR, INVERSE } from "../cell-grid.ts";
import { onExit } from "../on-exit.ts";
import { nearestOf16, nearestOf256 } from "../terminal-colors.ts";
import { THEME_IN_16 } from "./panes/pane.ts";
import type { PlacedImage, RealPixels } from "./real-pixels.ts";

export interface TerminalOptions {
  readonly input: Readable;
  readonly output: Writable;
  /** chalk's level: 0 for no colour, 1 for 16, and more for 256, which is blessed's most. */
  readonly colorLevel: number;
  readonly realPixels?: RealPixels;
  /** A character, or a name such as `up`, `S-tab` or `C-c`. */
  onKey(key: string): void;
  onMouse(column: number, row: number, wheel?: 1 | -1): void;
  onResize(): void;
}

/** What blessed has and its types leave out. */
interface Internals {
  lines: ([attribute: number, char: string][] & { dirty: boolean })[];
  tput: { brokenACS: boolean };
  draw(firstRow: number, lastRow: number): void;
}

const BLESSED_DEFAULT_COLOR = 0x1ff;
const [BLESSED_BOLD, BLESSED_INVERSE] = [1 << 18, 8 << 18];
/** Button presses only, reported in the SGR form, which has no limit on columns. */
const [MOUSE_ON, MOUSE_OFF] = ["\x1b[?1000h\x1b[?1006h", "\x1b[?1006l\x1b[?1000l"];
const MOUSE_PRESS = /\[<(\d+);(\d+);(\d+)M/g;
const WHEELS: Readonly<Record<string, 1 | -1>> = { 64: -1, 65: 1 };

export class BlessedTerminal {
  /** Puts the terminal back as it was. */
  readonly close: () => void;
  private readonly screen: blessed.Widgets.Screen & Internals;
  private readonly colorLevel: number;
  private readonly output: Writable;
  private readonly realPixels: RealPixels | undefined;

  constructor({
    input,
    output,
    colorLevel,
    realPixels,
    onKey,
    onMouse,
    onResize,
  }: TerminalOptions) {
    useBundledTerminfo();
    const options = {
      input,
      output,
      terminal: "xterm-256color",
      forceUnicode: true,
      fullUnicode: true,
    };
    const screen = blessed.screen(options as never) as blessed.Widgets.Screen & Internals;
    // Otherwise it swaps box characters for the VT100's alternate set, which many terminals lack.
    screen.tput.brokenACS = true;
    this.screen = screen;
    this.colorLevel = colorLevel;
    this.output = output;
    this.realPixels = realPixels;
    this.close = onExit(() => {
      output.write(MOUSE_OFF + (realPixels?.removal ?? ""));
      screen.destroy();
    });

    screen.on("keypress", (char, key) => {
      // For one press of Enter, blessed sends both "enter" and "return".
      if (key.name === "enter" && key.sequence === "\r") return;
      onKey(/^[ -~\u00a0-\uffff]$/.test(char ?? "") && !key.meta ? char : key.full);
    });
    screen.on("resize", () => {
      realPixels?.forget();
      onResize();
    });
    // blessed's own mouse reader loses one of two events that arrive together.
    screen.program.on("data", (data: Buffer) => {
      for (const [, button, column, row] of String(data).matchAll(MOUSE_PRESS)) {
        if (button === "0" || button in WHEELS)
          onMouse(Number(column) - 1, Number(row) - 1, WHEELS[button]);
      }
    });
    output.write(MOUSE_ON);
  }

  get columns(): number {
    return this.screen.cols;
  }

  get rows(): number {
    return this.screen.rows;
  }

  /**
   * Fills blessed's cells directly, and it sends those that changed. That is far quicker than a
   * box's content, and no text is ever read as tags or escape codes.
   */
  draw(grid: CellGrid, picture?: PlacedImage): void {
    const { realPixels } = this;
    if (realPixels?.isUncoveredBy(picture)) {
      this.output.write(realPixels.removal);
      realPixels.forget();
      // It clears the terminal, and makes blessed send every cell again.
      this.screen.realloc();
    }
    const { lines } = this.screen;
    for (let row = 0, i = 0; row < grid.rows; row++) {
      for (let column = 0; column < grid.columns; column++, i++) {
        const cell = lines[row][column];
        cell[0] = this.attributeOf(grid.fg[i], grid.bg[i], grid.flags[i]);
        cell[1] = grid.chars[i];
      }
      lines[row].dirty = true;
    }
    this.screen.draw(0, grid.rows - 1);
    this.screen.program.flush();
    if (picture && realPixels) this.output.write(realPixels.show(picture));
  }

  private attributeOf(fg: number, bg: number, flags: number): number {
    const isThemed = this.colorLevel === 1 && bg === DEFAULT_COLOR && THEME_IN_16.has(fg);
    const themed = isThemed ? THEME_IN_16.get(fg) : undefined;
    // Many terminals show a bold colour as its bright one, which is faint on white.
    const isBold = flags & BOLD && themed === undefined;
    return (
      (isBold ? BLESSED_BOLD : 0) |
      (flags & INVERSE ? BLESSED_INVERSE : 0) |
      ((isThemed ? (themed ?? BLESSED_DEFAULT_COLOR) : this.colorIndex(fg)) << 9) |
      this.colorIndex(bg)
    );
  }

  private colorIndex(color: number): number {
    if (color === DEFAULT_COLOR || this.colorLevel === 0) return BLESSED_DEFAULT_COLOR;
    return this.colorLevel === 1 ? nearestOf16(color) : nearestOf256(color);
  }
}

/** blessed cannot parse today's terminfo files, so every terminal gets the xterm one that it ships. */
function useBundledTerminfo(): void {
  const file = createRequire(import.meta.url).resolve("blessed/usr/xterm-256color");
  const { Tput } = blessed as unknown as { Tput: { prototype: { _prefix(): string } } };
  Tput.prototype._prefix = () => file;
}
