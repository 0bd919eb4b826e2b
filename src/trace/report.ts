/** A trace as a small document, which each format then sets in its own way. */
import type { Step } from "../primitives/algorithms.ts";
import type { RayStep } from "../primitives/polygons/inside-tests.ts";
import type { Point } from "../primitives/surface.ts";
import { HEADINGS, tableOf } from "./step-table.ts";

export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** Mathematics with no words in it, and the words that go beside it. */
export type Formula = readonly [math: string, remark?: string];

export type Block =
  | { readonly kind: "heading" | "paragraph"; readonly text: string }
  | { readonly kind: "formulas"; readonly formulas: readonly Formula[] }
  | { readonly kind: "picture"; readonly lines: readonly string[] }
  | ({ readonly kind: "table" } & Table);

export interface Trace {
  readonly title: string;
  readonly blocks: readonly Block[];
  /** The steps alone, as one table. */
  readonly sheet: Table;
  readonly steps: readonly (Step | RayStep)[];
  readonly pixels: readonly Point[];
  /** Results other than pixels. */
  readonly findings?: Readonly<Record<string, string | number>>;
}

export function heading(text: string): Block {
  return { kind: "heading", text };
}

export function paragraph(...sentences: readonly string[]): Block {
  return { kind: "paragraph", text: sentences.filter((text) => text !== "").join(" ") };
}

export function formulas(...list: readonly Formula[]): Block {
  return { kind: "formulas", formulas: list };
}

export function table({ columns, rows }: Table): Block {
  return rows.length > 0 ? { kind: "table", columns, rows } : paragraph("The table is empty.");
}

export function stepTable(kind: Step["kind"], steps: readonly Step[]): Table {
  return { columns: HEADINGS[kind].columns, rows: steps.map((step) => tableOf(step).cells) };
}

/** The table with one more column on its right. */
export function withColumn(base: Table, name: string, cells: readonly string[]): Table {
  return { columns: [...base.columns, name], rows: base.rows.map((row, i) => [...row, cells[i]]) };
}

/** The table with just these columns. One that it did not have is blank. */
export function withColumns(base: Table, columns: readonly string[]): Table {
  const places = columns.map((name) => base.columns.indexOf(name));
  return { columns, rows: base.rows.map((row) => places.map((place) => row[place] ?? "")) };
}

/** The rows of several tables in turn, under all their columns. */
export function stacked(tables: readonly Table[]): Table {
  const columns = [...new Set(tables.flatMap((part) => part.columns))];
  return { columns, rows: tables.flatMap((part) => withColumns(part, columns).rows) };
}
