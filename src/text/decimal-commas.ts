import type { Cell } from "./cells.ts";
import { plainDigits } from "./numbers.ts";
import { quote } from "./printable.ts";
import { MAX_PROBLEMS } from "./problem.ts";

interface Doubt {
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

const WHOLE_PART = /^[+-]?\d+$/;
const FRACTION_PART = /^\d+(e[+-]?\d+)?$/i;
const QUOTED_DECIMAL = /^[+-]?\d+,\d+(e[+-]?\d+)?$/i;
/** 1.200 is 1.2 to some readers and 1200 to others. */
const LIKE_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

/**
 * Decides, line by line, whether `1,5` is one number or two. It remembers the lines that could be
 * read both ways, since only the whole file shows whether they are in doubt.
 */
export class DecimalCommas {
  private hasCommas = false;
  private hasPoints = false;
  private readonly ifCommas: Doubt[] = [];
  private readonly ifOnlyPoints: Doubt[] = [];

  /** Returns the operands with each decimal comma as a point. `fits` accepts a reading. */
  read(cells: Cell[], line: number, fits: (cells: readonly Cell[]) => boolean): Cell[] {
    this.notePoints(cells, line);
    if (!cells.some((cell) => cell.after === "," || cell.text.includes(","))) return cells;

    const apart = cells.map((cell) => this.unquote(cell, line));
    const { joined, decimals } = joinDecimals(apart);
    if (decimals.length === 0) return apart;
    if (isTabular(joined) || (fits(joined) && !fits(apart))) {
      for (const cell of decimals) this.noteComma(cell, line);
      return joined;
    }
    if (fits(joined) && this.ifCommas.length < MAX_PROBLEMS) {
      const show = (reading: readonly Cell[]): string =>
        quote(reading.map(({ text }) => text).join(" "));
      doubt(
        this.ifCommas,
        line,
        decimals[0],
        `this file has decimal commas, so this could mean ${show(joined)} or ` +
          `${show(apart)}; write the one that you mean`,
      );
    }
    return apart;
  }

  /** Call for a number with a decimal point that did not come through `read`. */
  notePoint(): void {
    this.hasPoints = true;
  }

  /** The lines that turned out to be ambiguous. */
  doubts(): readonly Doubt[] {
    if (this.hasCommas) return this.ifCommas;
    return this.hasPoints ? this.ifOnlyPoints : [];
  }

  private notePoints(cells: readonly Cell[], line: number): void {
    for (const cell of cells) {
      if (!cell.text.includes(".") || !/^\S?\d*\.\d+$/.test(cell.text)) continue;
      this.hasPoints = true;
      if (LIKE_THOUSANDS.test(cell.text) && cell.before.includes(";")) {
        doubt(this.ifCommas, line, cell, thousandsDoubt(cell.text, cell.text));
      }
    }
  }

  private noteComma(cell: Cell, line: number): void {
    if (!LIKE_THOUSANDS.test(cell.text)) {
      this.hasCommas = true;
      return;
    }
    // Spreadsheets that separate with commas write decimal points, and quote their thousands.
    if (cell.quoted && `${cell.before}${cell.after}`.includes(",")) this.hasPoints = true;
    doubt(this.ifOnlyPoints, line, cell, thousandsDoubt(cell.text.replace(".", ","), cell.text));
  }

  /** A comma inside a quoted cell cannot be a separator. */
  private unquote(cell: Cell, line: number): Cell {
    if (!cell.quoted) return cell;
    const text = plainDigits(cell.text);
    if (!QUOTED_DECIMAL.test(text)) return cell;
    const decimal = { ...cell, text: text.replace(",", ".") };
    this.noteComma(decimal, line);
    return decimal;
  }
}

/** How many operands some cells are, if every comma that can be a decimal mark is one. */
export function countWithDecimalCommas(cells: readonly Cell[]): number {
  return joinDecimals(cells).joined.length;
}

function doubt(list: Doubt[], line: number, { column }: Cell, message: string): void {
  if (list.length < MAX_PROBLEMS) list.push({ line, column, message });
}

function thousandsDoubt(typed: string, withPoint: string): string {
  const [small, large] = [Number(withPoint), withPoint.replace(".", "")];
  return `${typed} could mean ${small} or ${large}; write it with no thousands mark, or fewer or more decimals`;
}

/** The reading in which every `digits,digits` that stands alone is one number. */
function joinDecimals(cells: readonly Cell[]): { joined: Cell[]; decimals: Cell[] } {
  const joined: Cell[] = [];
  const decimals: Cell[] = [];
  for (let i = 0; i < cells.length; i++) {
    const [whole, fraction] = [cells[i], cells[i + 1]];
    if (fraction && isDecimal(whole, fraction, i > 0)) {
      const text = `${plainDigits(whole.text)}.${fraction.text}`;
      const { column, before } = whole;
      decimals.push({ text, column, quoted: false, before, after: fraction.after });
      joined.push(decimals[decimals.length - 1]);
      i++;
    } else {
      joined.push(whole);
    }
  }
  return { joined, decimals };
}

function isDecimal(whole: Cell, fraction: Cell, hasPrevious: boolean): boolean {
  if (whole.after !== "," || whole.quoted || fraction.quoted) return false;
  const inList = (hasPrevious && whole.before === ",") || fraction.after === ",";
  const isPoint = whole.before.includes("(") && fraction.after.includes(")");
  if (inList || isPoint) return false;
  return WHOLE_PART.test(plainDigits(whole.text)) && FRACTION_PART.test(fraction.text);
}

/** Whether semicolons or tabs split the line, which leaves commas free to be decimal marks. */
function isTabular(cells: readonly Cell[]): boolean {
  if (cells.length === 1) return cells[0].before.includes(";");
  return cells.slice(1).every((cell) => /[;\t]/.test(cell.before));
}
