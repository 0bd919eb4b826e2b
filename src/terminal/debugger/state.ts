/** What the terminal keeps beside the debugger: the panes, the cursor, and the sentence on show. */

import { Debugger } from "../../debugger/debugger.ts";
import { narrate, pixelName } from "../../debugger/narration.ts";
import type { Place } from "../../debugger/place.ts";
import type { Direction, Report } from "../../debugger/report.ts";
import type { MachineView } from "../../debugger/view.ts";
import type { Program } from "../../display-file/program.ts";
import type { Unit } from "../../machine/units.ts";
import { InputError } from "../../text/problem.ts";
import { Viewport } from "./viewport.ts";

export const TABS = ["table", "planes", "pixel", "registers", "signals"] as const;
export type Tab = (typeof TABS)[number];

/** The keys that are of use after a report. */
const KEY_HINTS: Partial<Record<Report["kind"], string>> = {
  loaded: "Press n, p or d to step, or space to run.",
  running: "Space pauses, and + and - change the pace.",
  working: "Space stops here.",
};

const clock = (): number => performance.now();

export class State {
  model: Debugger;
  viewport: Viewport;
  /** The pane whose turn it is, where they take turns. */
  tab: Tab = "table";
  enlarged: "tube" | "program" | "tab" | undefined;
  /** The line chosen for a breakpoint. With none, it is the current line. */
  selectedLine: number | undefined;
  /** Text that covers the panes until the next key. */
  overlay: { readonly title: string; readonly lines: readonly string[] } | undefined;
  /** A sentence of the terminal's own. It stands until the debugger has something new to report. */
  private remark: { readonly text: string; readonly over: Report } | undefined;

  constructor(program: Program) {
    this.model = new Debugger(program, clock);
    this.viewport = new Viewport(program.setup.mode);
  }

  get view(): MachineView {
    return this.model.view;
  }

  get sentence(): string {
    const { report, view } = this.model;
    if (this.remark?.over === report) return this.remark.text;
    return `${narrate(report, view)} ${KEY_HINTS[report.kind] ?? ""}`;
  }

  /** The line that a breakpoint would go on. */
  get focusLine(): number {
    return this.selectedLine ?? this.view.currentLine ?? (this.view.instruction.line || 1);
  }

  /** The pixel under the cursor or, with none, under the beam unless that is blanked. */
  get inspected(): Place | undefined {
    const { beam } = this.view;
    return this.viewport.cursor ?? (beam.blank ? undefined : { x: beam.dot, row: beam.line });
  }

  step(unit: Unit, direction: Direction): void {
    this.selectedLine = undefined;
    this.model.step(unit, direction);
  }

  runOrPause(): void {
    this.selectedLine = undefined;
    if (this.model.active) this.model.pause();
    else this.model.run();
  }

  showTab(tab: Tab): void {
    this.tab = tab;
    if (this.enlarged) this.enlarged = "tab";
  }

  moveCursor(right: number, down: number): void {
    const { cursor } = this.viewport;
    // The first press only puts the cursor down.
    if (cursor) this.viewport.moveCursor(cursor, right, down);
    this.inspect(this.viewport.cursor ?? this.placeOfInterest());
  }

  inspect(place: Place): void {
    this.viewport.cursor = place;
    this.tab = "pixel";
    this.say(
      `The cursor is on ${pixelName(this.view, place)}: w or x sets a breakpoint, Esc follows the beam.`,
    );
  }

  /** Drops the cursor, the chosen line and an enlarged pane. */
  letGo(): void {
    if (this.viewport.cursor) this.say("The Pixel pane follows the beam again.");
    this.viewport.cursor = undefined;
    this.selectedLine = undefined;
    this.enlarged = undefined;
  }

  zoom(change: 1 | -1): void {
    this.viewport.zoom(change, this.viewport.cursor ?? this.placeOfInterest());
  }

  selectLine(line: number): void {
    this.selectedLine = Math.max(1, Math.min(line, this.view.program.source.lines.length));
  }

  toggleLineBreakpoint(): void {
    this.model.toggleLineBreakpoint(this.focusLine);
  }

  togglePixelBreakpoint(on: "beam" | "writes"): void {
    this.withPixel((place) => this.model.togglePlaceBreakpoint(on, place));
  }

  goToLastWrite(): void {
    this.selectedLine = undefined;
    this.withPixel((place) => this.model.goToLastWrite(place));
  }

  /** Starts again with the program as it now is. If that is faulty, the old one stays. */
  async reload(load: () => Promise<Program>): Promise<void> {
    this.model.pause();
    try {
      const program = await load();
      const { mode } = program.setup;
      if (mode.name !== this.view.mode.name) this.viewport = new Viewport(mode);
      this.model = new Debugger(program, clock, this.model);
      this.selectedLine = undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.overlay = { title: "The program has a fault", lines: error.message.split("\n") };
      this.say("The old program is still loaded. Fix the file, and press r again.");
    }
  }

  private say(text: string): void {
    this.remark = { text, over: this.model.report };
  }

  private withPixel(use: (place: Place) => void): void {
    const place = this.inspected;
    if (place) use(place);
    else this.say("Choose a pixel first: click it, or use the arrow keys.");
  }

  private placeOfInterest(): Place {
    const { instruction, mode } = this.view;
    return instruction.latestWrite ?? { x: mode.width >> 1, row: mode.height >> 1 };
  }
}
