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
  /** Whether some point can only be a decimal mark. */
  private hasPlainPoints = false;
  /** The lines that are in doubt in a file with decimal commas, in one with none, and so on. */
  private readonly ifCommas: Doubt[] = [];
  private readonly ifNoCommas: Doubt[] = [];
  private readonly ifNoPlainPoints: Doubt[] = [];
  private readonly always: Doubt[] = [];

  /**
   * Returns the operands with each decimal comma as a point. `fits` accepts a reading. `tookOne` is
   * for a statement that once took only one operand, so that `2,3` has always meant 2.3 in it.
   */
  read(
    cells: Cell[],
    line: number,
    fits: (cells: readonly Cell[]) => boolean,
    tookOne = false,
  ): Cell[] {
    for (const cell of cells) this.notePoint(cell, line, cells.length === 1);
    if (!cells.some((cell) => cell.after === "," || cell.text.includes(","))) return cells;

    const apart = cells.map((cell) => this.unquote(cell, line));
    const { joined, decimals } = joinDecimals(apart);
    if (decimals.length === 0) return apart;
    const show = (reading: readonly Cell[]): string =>
      quote(reading.map(({ text }) => text).join(" "));
    const inDoubt = (
      list: Doubt[],
      start: string,
      used: readonly Cell[],
      other: readonly Cell[],
    ): void =>
      doubt(
        list,
        line,
        decimals[0],
        `${start} ${show(used)} or ${show(other)}; write the one that you mean`,
      );
    const isOldForm = tookOne && joined.length === 1;
    if (isTabular(joined) || (fits(joined) && (!fits(apart) || isOldForm))) {
      if (isOldForm && fits(apart) && !isTabular(joined))
        inDoubt(this.always, `this is read as ${joined[0].text}, but could mean`, joined, apart);
      for (const cell of decimals) this.noteComma(cell, line);
      return joined;
    }
    if (fits(joined))
      inDoubt(this.ifCommas, "this file has decimal commas, so this could mean", joined, apart);
    // Nobody writes a number of its own as 000.
    const thousands = decimals.find(({ text }) => LIKE_THOUSANDS.test(text) && text.includes(".0"));
    if (thousands) {
      const { text } = thousands;
      doubt(
        this.always,
        line,
        thousands,
        `${text.replace(".", ",")} is read as two numbers; for one, write ${text.replace(".", "")}`,
      );
    }
    return apart;
  }

  /** Takes note of a number that does not come through `read`. False if it must, being in doubt. */
  isClear(number: string, separator: string): boolean {
    if (this.hasPlainPoints || !number.includes(".")) return true;
    this.hasPoints = true;
    this.hasPlainPoints = !LIKE_THOUSANDS.test(number);
    return this.hasPlainPoints || separator !== "\t" || this.ifNoPlainPoints.length >= MAX_PROBLEMS;
  }

  /** A line is a fault if the rest of the file is against its reading, and a warning if it is silent. */
  doubts(): { faults: readonly Doubt[]; warnings: readonly Doubt[] } {
    const { hasCommas, hasPoints, hasPlainPoints } = this;
    const faults = hasCommas ? this.ifCommas : hasPoints ? this.ifNoCommas : [];
    const warnings = [
      this.always,
      hasCommas ? [] : this.ifNoCommas,
      hasPlainPoints ? [] : this.ifNoPlainPoints,
    ];
    return { faults, warnings: warnings.flat() };
  }

  private notePoint(cell: Cell, line: number, isAlone: boolean): void {
    const { text, before } = cell;
    if (!text.includes(".") || !/^\S?\d*\.\d+$/.test(text)) return;
    this.hasPoints = true;
    if (!LIKE_THOUSANDS.test(text)) this.hasPlainPoints = true;
    else if (/[;\t]/.test(before) || (isAlone && text.endsWith("00") && !before.includes(","))) {
      doubt(this.ifNoPlainPoints, line, cell, thousandsDoubt(text, text));
      if (before.includes(";")) doubt(this.ifCommas, line, cell, thousandsDoubt(text, text));
    }
  }

  private noteComma(cell: Cell, line: number): void {
    if (!LIKE_THOUSANDS.test(cell.text)) {
      this.hasCommas = true;
      return;
    }
    // Spreadsheets that separate with commas write decimal points, and quote their thousands.
    if (cell.quoted && `${cell.before}${cell.after}`.includes(",")) this.hasPoints = true;
    doubt(this.ifNoCommas, line, cell, thousandsDoubt(cell.text.replace(".", ","), cell.text));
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
  return `${typed} could mean ${small} or ${large}, and would be read as ${small}; write ${large}, or the decimal with more or fewer than three places`;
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
