import { type State, TABS, type Tab } from "./state.ts";

export type PaneName = "tube" | "program" | Tab;

/** A pane's place, its frame included. */
export interface Placed {
  readonly name: PaneName;
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  /** Whether it takes turns with the other tabs in this place. */
  readonly tabbed?: boolean;
}

const SIDE_COLUMNS = 34;
const STRIP_ROWS = 13;
const ALL_AT_ONCE = { columns: 136, rows: 34 };

/** Shares out the room above the status lines. */
export function layOut({ tab, enlarged }: State, columns: number, rows: number): Placed[] {
  if (enlarged) {
    const tabbed = enlarged === "tab";
    return [{ name: tabbed ? tab : enlarged, left: 0, top: 0, columns, rows, tabbed }];
  }
  const showsAll = columns >= ALL_AT_ONCE.columns && rows >= ALL_AT_ONCE.rows;
  const upper = showsAll ? rows - Math.max(STRIP_ROWS, Math.floor(rows * 0.35)) : rows;
  const side = Math.max(
    SIDE_COLUMNS,
    Math.min(Math.floor(columns * 0.44), columns - 86),
    Math.floor(columns * 0.3),
  );
  const left = columns - side;
  const programRows = Math.floor(upper * 0.45);
  const placed: Placed[] = [
    { name: "tube", left: 0, top: 0, columns: left, rows: upper },
    { name: "program", left, top: 0, columns: side, rows: programRows },
    {
      name: showsAll ? "table" : tab,
      left,
      top: programRows,
      columns: side,
      rows: upper - programRows,
      tabbed: !showsAll,
    },
  ];
  if (!showsAll) return placed;

  const planes = columns - 3 * SIDE_COLUMNS;
  const strip = TABS.slice(1).map((name, i) => ({
    name,
    left: i === 0 ? 0 : planes + (i - 1) * SIDE_COLUMNS,
    top: upper,
    columns: i === 0 ? planes : SIDE_COLUMNS,
    rows: rows - upper,
  }));
  return [...placed, ...strip];
}
