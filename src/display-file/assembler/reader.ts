/** Reads lines, in any of the forms that people save them in, as rows and worded statements. */
import { failAt } from "../../text/cells.ts";
import { countWithDecimalCommas, DecimalCommas } from "../../text/decimal-commas.ts";
import { quote } from "../../text/printable.ts";
import { attempt } from "../../text/problem.ts";
import {
  blank,
  type Field,
  fieldsOf,
  isFurniture,
  isSpaces,
  unwrapped,
  widthOf,
} from "../../text/table.ts";
import { type RowsAcross, readAcross } from "./across.ts";
import { intendedWord, isFirstWord } from "./keywords.ts";
import type { Statement, Warn } from "./statement.ts";
import { Table } from "./table.ts";
import { type Columns, columnNamed, layoutOf, PLAIN, ROW_NUMBER } from "./table-layout.ts";
import { cellsOf, readWorded, startsNewStatement, startsStatement } from "./worded.ts";

/** Only separators, or a comment that cannot be a header or a spreadsheet's `#N/A`. */
const BLANK = /^[\s,;]*(?:$|\/\/|#\s*$)/;
/** The second word of such a statement may look like the start of another: `wait,line,5`. */
const TAKES_A_WORD = /^(use|wait|call|segment)$/i;
const LIST_MARK = /^\s*\d+[.):]\s/;

/** Whether a header's columns rule its rows, and whether a line was read otherwise for that. */
export interface ColumnRule {
  readonly applies: boolean;
  mattered: boolean;
}

export class Reader {
  readonly commas = new DecimalCommas();
  /** The rows named op, x and y of a table that runs across, until all three are there. */
  readonly across: RowsAcross = new Map();
  /** The line of a remark in quotes that goes on below, as a spreadsheet saves a line break. */
  openRemark: number | undefined;
  private readonly rule: ColumnRule;
  private readonly isArithmetic: (text: string) => boolean;
  private readonly warn: Warn;
  private table: Table;
  private line = 0;

  constructor(rule: ColumnRule, isArithmetic: (text: string) => boolean, warn: Warn) {
    this.rule = rule;
    this.isArithmetic = isArithmetic;
    this.warn = warn;
    this.table = new Table(PLAIN, this.commas, isArithmetic);
  }

  /** How many tables stand side by side under the latest header. */
  get tableCount(): number {
    return this.rule.applies ? this.table.layout.tables.length : 1;
  }

  /** Whether a line has nothing for the tables side by side, and so comes after them all. */
  endsTables(text: string): boolean {
    if (BLANK.test(text) || isFurniture(text) || /^\s*#/.test(text)) return false;
    const { separator } = this.table.layout;
    const fields = fieldsOf(text, separator);
    const isStatement = isSpaces(separator) && startsStatement(fields[0].text);
    return fields.length < 2 || isStatement || layoutOf(unwrapped(text)) !== undefined;
  }

  /**
   * The statements of a line, or of its part in one of several tables. A fault throws an InputError
   * with only a column.
   */
  read(typed: string, line: number, tableIndex = 0): Statement[] {
    if (this.openRemark !== undefined) {
      if (typed.replaceAll('""', "").includes('"')) this.openRemark = undefined;
      return [];
    }
    const simple = tableIndex === 0 && this.table.readSimple(typed);
    if (simple) return [simple];
    this.line = line;
    const text = unwrapped(typed);
    if (BLANK.test(text) || isFurniture(text)) return [];
    const layout = layoutOf(text);
    if (layout) {
      this.table = new Table(layout, this.commas, this.isArithmetic);
      return [];
    }
    return this.byColumns(text, tableIndex) ?? (tableIndex === 0 ? this.byWords(text) : []);
  }

  /** Undefined for a line that is not laid out like its header. */
  private byColumns(text: string, tableIndex: number): Statement[] | undefined {
    const { table, rule } = this;
    const { separator, names, tables, isComment } = table.layout;
    const columns = tables[tableIndex];
    const isPlain = names.length === 3 && columns.every((column, i) => column === i);
    if (isPlain || isComment || !rule.applies) return undefined;
    const fields = fieldsOf(text, separator);
    if (fields.length < 2 || (isSpaces(separator) && text.includes("|"))) return undefined;
    const isRow = table.isRow(fields, columns);
    const [word] = fields[0].text.split(/[\s(,;]/, 1);
    if (word[0] === "#" && !fields[0].quoted) {
      const advice = "if it is this row's label, leave out the #";
      if (isRow && word !== "#" && tableIndex === 0)
        this.warn(
          fields[0].column,
          `${quote(word)} starts a comment, so this row is skipped; ${advice}`,
        );
      return undefined;
    }
    // In `2, 2,5, 7` the comma with no space after it may be a decimal mark.
    const isMixed = separator === "," && /^[^,"]*, [^"]*\d,\d/.test(text);
    if (isMixed && tables.length === 1 && !isFirstWord(word)) return undefined;
    const isLabel = !columns.includes(0) && tableIndex === 0;
    // With only spaces to go by, a word where a row's number should be starts a statement.
    const isCounted = isSpaces(separator)
      ? ROW_NUMBER.test(names[0])
      : /^#?$/.test(names[0]) && this.isStatement(text) && !fields[0].text.includes(" ");
    if (isLabel && isCounted && intendedWord(word)) return undefined;

    rule.mattered ||= tableIndex > 0 || (isLabel && isFirstWord(word));
    if (isRow) {
      const remarks = tables.length > 1 ? [] : fields.slice(Math.max(...columns) + 1);
      const isOpen =
        remarks.some((field) => field.text[0] === '"') && text.split('"').length % 2 === 0;
      if (isOpen) this.openRemark = this.line;
      if (
        isLabel &&
        /^[a-z]+$/.test(fields[0].text) &&
        isFirstWord(word) &&
        !startsNewStatement(word) &&
        this.isStatement(text)
      ) {
        this.warn(
          fields[0].column,
          `${quote(word)} is read as this row's label; a statement starts in the op column`,
        );
      }
      return [table.readFields(fields, columns, this.line)];
    }
    if (tables.length > 1 && columns.every((column) => !fields[column]?.text)) return [];
    const op = fields[columns[0]]?.text.split(/[\s(,;]/, 1)[0] ?? "";
    const startsEarlier = isLabel && TAKES_A_WORD.test(fields[0].text) && this.isStatement(text);
    if (startsStatement(op) && !startsEarlier)
      return [this.inOpColumn(text, fields, columns, tableIndex)];

    const hasLabels = names
      .slice(0, Math.max(...columns))
      .some((name, i) => /[^#]/.test(name) && !columns.includes(i));
    const isFree = isSpaces(separator) || intendedWord(word) !== undefined || startsStatement(word);
    if (tableIndex === 0 && (!hasLabels || isFree || widthOf(fields) === 0)) return undefined;
    rule.mattered = true;
    return [table.readFields(fields, columns, this.line)];
  }

  /** A statement whose word is under "op". Its other operands follow x and y. */
  private inOpColumn(
    text: string,
    fields: Field[],
    columns: Columns,
    tableIndex: number,
  ): Statement {
    const { separator, names, tables } = this.table.layout;
    const [op, x, y] = columns;
    const after = Math.max(...columns) + 1;
    const end = Math.min(fields.length, ...(tables[tableIndex + 1] ?? []));
    const typed = (column: number): string =>
      column < fields.length
        ? text.slice(fields[column].column - 1, (fields[column + 1]?.column ?? Infinity) - 1)
        : "";
    // A statement may ignore the columns, and go on straight after its word.
    const runsOn =
      op < Math.min(x, y) &&
      (names[op + 1] === "" || !fields[x]?.text || TAKES_A_WORD.test(fields[op].text));
    const asTyped =
      runsOn &&
      tables.length === 1 &&
      attempt(() =>
        this.worded(
          blank(text.slice(0, fields[op].column - 1)) + text.slice(fields[op].column - 1),
        ),
      );
    if (asTyped && (x < y || !fields[x]?.text)) return asTyped;
    this.rule.mattered ||= after - op > 3;
    const upTo = (last: number): Statement => {
      const rest = Array.from({ length: Math.max(0, last - after) }, (_, i) => after + i);
      const parts = [op, Math.min(x, y), Math.max(x, y), ...rest].map(typed);
      if (op === fields.length - 1 && op > Math.min(x, y)) parts[0] += separator;
      return this.worded(" ".repeat(fields[op].column - 1) + parts.join(""));
    };
    // A named column after those may hold a remark, or one more operand.
    const remark = fields.findIndex(
      (field, i) =>
        i >= after &&
        i < Math.min(end, names.length) &&
        field.text !== "" &&
        !this.table.isValue(field),
    );
    const ends =
      remark >= 0 && fields[x]?.text ? [remark, end] : [end, remark < 0 ? after : remark];
    const isTooLong = remark < 0 && widthOf(fields) > names.length;
    const statement =
      attempt(() => upTo(ends[0])) ??
      (isTooLong ? undefined : attempt(() => upTo(ends[1]))) ??
      upTo(end);
    if (x < y || statement.kind !== "worded" || !fields[x]?.text || !fields[y]?.text)
      return statement;

    const { keyword, operands } = statement;
    const xs = operands.filter((_, i) =>
      /^d?x\d?$/.test(keyword.operandAt(i, operands.length)?.name ?? ""),
    );
    if (xs[0] !== operands[0]) return statement;
    if (xs.length === 1 && (operands.length === 2 || !isSpaces(separator))) {
      this.rule.mattered = true;
      return { ...statement, operands: [operands[1], operands[0], ...operands.slice(2)] };
    }
    this.warn(
      fields[op].column,
      "the header has y before x, but this statement is read with x first",
    );
    return statement;
  }

  private isStatement(text: string): boolean {
    const cells = attempt(() => cellsOf(text, () => {})) ?? [];
    return (
      attempt(() => cells[0] && readWorded(text, cells, 0, new DecimalCommas(), () => {})) !==
      undefined
    );
  }

  private byWords(text: string): Statement[] {
    const { table, line } = this;
    const cells = cellsOf(text, this.warn);
    if (cells.length === 0) return [];
    const [first, second] = cells;
    const isListed = LIST_MARK.test(text) && second !== undefined;
    const wordAt = cells
      .slice(0, table.mayHaveLabels || isListed ? 2 : 1)
      .findIndex((cell) => startsStatement(cell.text));
    if (wordAt >= 0) {
      // A label may be a word that only later became a statement.
      const mayBeLabel = table.mayHaveLabels && wordAt === 0 && startsNewStatement(first.text);
      if (mayBeLabel && second && isFirstWord(second.text) && !startsNewStatement(second.text))
        return [this.worded(text, cells.slice(1))];
      const row =
        mayBeLabel || (wordAt === 1 && startsNewStatement(second.text))
          ? attempt(() => table.readWords(cells, line))
          : undefined;
      return [row ?? this.worded(text, cells.slice(wordAt))];
    }
    if (
      isListed &&
      table.layout === PLAIN &&
      countWithDecimalCommas(cells) > 3 &&
      widthOf(cells) > 3
    ) {
      return [table.readWords(cells.slice(1), line)];
    }
    const across =
      table.mayHaveLabels || !/\p{L}/u.test(first.text)
        ? undefined
        : readAcross(cells, line, table, this.across);
    if (across) return across;
    // Taken for a label, the first word of `cirle 1 2 3` would leave a sound row.
    const isLabel = table.mayHaveLabels && intendedWord(first.text) === undefined;
    const isOp = /^\P{L}/u.test(first.text) && (/\p{N}/u.test(first.text) || first.text[0] === "{");
    if (isLabel || isOp) return [table.readWords(cells, line)];
    if (second?.text === "=")
      failAt(first, `to name a number, write: let ${first.text.slice(0, 40)} = ...`);
    if (columnNamed(first.text) >= 0) failAt(first, 'a header names three columns; write "op x y"');
    return [this.worded(text, cells)];
  }

  private worded(text: string, cells = cellsOf(text, this.warn)): Statement {
    return readWorded(text, cells, this.line, this.commas, this.warn);
  }
}
