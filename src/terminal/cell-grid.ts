/** The terminal's own foreground or background colour. Any other is 0xRRGGBB. */
export const DEFAULT_COLOR = -1;

export interface Style {
  readonly fg?: number;
  readonly bg?: number;
  readonly bold?: boolean;
  readonly inverse?: boolean;
}

export const BOLD = 1;
export const INVERSE = 2;

/** A rectangle of character cells, to be drawn by any front end. */
export class CellGrid {
  readonly columns: number;
  readonly rows: number;
  readonly chars: string[];
  readonly fg: Int32Array;
  readonly bg: Int32Array;
  readonly flags: Uint8Array;

  constructor(columns: number, rows: number) {
    this.columns = Math.max(0, columns);
    this.rows = Math.max(0, rows);
    const size = this.columns * this.rows;
    this.chars = Array(size).fill(" ");
    this.fg = new Int32Array(size).fill(DEFAULT_COLOR);
    this.bg = new Int32Array(size).fill(DEFAULT_COLOR);
    this.flags = new Uint8Array(size);
  }

  /** Cells outside the grid are dropped. */
  set(column: number, row: number, char: string, fg: number, bg: number, flags = 0): void {
    if (column < 0 || column >= this.columns || row < 0 || row >= this.rows) return;
    const i = row * this.columns + column;
    this.chars[i] = char;
    this.fg[i] = fg;
    this.bg[i] = bg;
    this.flags[i] = flags;
  }

  /** Writes characters that are each one cell wide. Returns the column after them. */
  write(column: number, row: number, text: string, style: Style = {}): number {
    const { fg = DEFAULT_COLOR, bg = DEFAULT_COLOR } = style;
    const flags = (style.bold ? BOLD : 0) | (style.inverse ? INVERSE : 0);
    let at = column;
    for (const char of text) this.set(at++, row, char, fg, bg, flags);
    return at;
  }

  paste(other: CellGrid, column: number, row: number): void {
    for (let i = 0; i < other.chars.length; i++) {
      const [x, y] = [i % other.columns, Math.floor(i / other.columns)];
      this.set(column + x, row + y, other.chars[i], other.fg[i], other.bg[i], other.flags[i]);
    }
  }

  sameStyle(i: number, other: CellGrid, j: number): boolean {
    return (
      this.fg[i] === other.fg[j] && this.bg[i] === other.bg[j] && this.flags[i] === other.flags[j]
    );
  }
}
