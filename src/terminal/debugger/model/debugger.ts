/** The debugger's state and commands, for any front end. */

import type { DisplayFile } from "../../../display-file/program.ts";
import { beamAt } from "../../../hardware/beam.ts";
import type { Unit } from "../../../machine/units.ts";
import { InputError } from "../../../text/problem.ts";
import type { Place } from "./breakpoints.ts";
import { startsOf } from "./instructions.ts";
import {
  describeStep,
  describeStepBack,
  describeStop,
  describeWrite,
  latestWrite,
  pixelName,
} from "./narration.ts";
import { Session } from "./session.ts";
import { Viewport } from "./viewport.ts";

export const TABS = ["table", "planes", "pixel", "registers", "signals"] as const;
export type Tab = (typeof TABS)[number];

/** How long a step may work before the screen is drawn and keys are read again. */
const STEP_BUDGET_MS = 70;
const RUN_BUDGET_MS = 9;
const SECONDS_A_FRAME_AT_FIRST = 4;

export class Debugger {
  session: Session;
  viewport: Viewport;
  running = false;
  /** Dots a second, while running. */
  pace: number;
  sentence: string;
  /** The pane whose turn it is, where they take turns. */
  tab: Tab = "table";
  enlarged: "tube" | "program" | "tab" | undefined;
  /** The line chosen for a breakpoint. With none, it is the current line. */
  selectedLine: number | undefined;
  /** Text that covers the panes until the next key. */
  overlay: { readonly title: string; readonly lines: readonly string[] } | undefined;
  private describeMove = (): string => "";
  private dotsOwed = 0;

  constructor(program: DisplayFile) {
    this.session = new Session(program);
    this.viewport = new Viewport(program.setup.mode);
    this.pace = this.firstPace();
    this.sentence = greeting(
      program,
      "Paused at time 0. Press n, p or d to step, or space to run.",
    );
  }

  /** Whether `tick` has anything to do. */
  get active(): boolean {
    return this.running || this.session.busy;
  }

  /** The row of the instruction that is running or, between two, that runs next. */
  get currentRow(): number {
    const { progress, board } = this.session.machine;
    return progress.finished ? board.processor.registers.next : board.processor.row;
  }

  /** The line that a breakpoint would go on. */
  get focusLine(): number {
    const { rows } = this.session.program;
    return this.selectedLine ?? rows.line[Math.min(this.currentRow, rows.length - 1)] ?? 1;
  }

  /** The pixel under the cursor or, with none, under the beam unless that is blanked. */
  get inspected(): Place | undefined {
    const { mode, counters } = this.session.machine;
    const beam = beamAt(mode, counters.time);
    return this.viewport.cursor ?? (beam.blank ? undefined : { x: beam.dot, row: beam.line });
  }

  tick(elapsedMs: number): void {
    if (!this.running) {
      this.work();
      return;
    }
    this.dotsOwed += (elapsedMs / 1000) * this.pace;
    this.session.runFor(Math.floor(this.dotsOwed));
    this.dotsOwed %= 1;
    // What does not fit in the time is let go: the machine slows, and the keys stay quick.
    this.session.pursue(RUN_BUDGET_MS);
    this.session.abandon();
    if (!this.session.stop) return;
    this.running = false;
    this.sentence = describeStop(this.session.machine, this.session.stop);
  }

  step(unit: Unit, direction: "forward" | "back"): void {
    const before = { ...this.session.machine.counters };
    if (direction === "forward") this.session.stepForward(unit);
    else this.session.stepBack(unit);
    const describe = direction === "forward" ? describeStep : describeStepBack;
    this.move(() => describe(this.session.machine, unit, before));
  }

  runOrPause(): void {
    this.running = !this.active;
    this.session.abandon();
    this.selectedLine = undefined;
    this.sentence = this.running
      ? "Running. Space pauses, and + and - change the pace."
      : "Paused.";
  }

  changePace(change: 1 | -1): void {
    const paces = this.paces();
    this.pace = paces[paces.indexOf(this.pace) + change] ?? this.pace;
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
    const { machine } = this.session;
    this.viewport.cursor = place;
    this.tab = "pixel";
    this.sentence = `The cursor is on ${pixelName(machine, place)}: w or x sets a breakpoint, Esc follows the beam.`;
  }

  /** Drops the cursor, the chosen line and an enlarged pane. */
  letGo(): void {
    if (this.viewport.cursor) this.sentence = "The Pixel pane follows the beam again.";
    this.viewport.cursor = undefined;
    this.selectedLine = undefined;
    this.enlarged = undefined;
  }

  zoom(change: 1 | -1): void {
    this.viewport.zoom(change, this.viewport.cursor ?? this.placeOfInterest());
  }

  selectLine(line: number): void {
    this.selectedLine = Math.max(1, Math.min(line, this.session.program.source.lines.length));
  }

  toggleLineBreakpoint(): void {
    const { rows } = this.session.program;
    const row = rows.line.subarray(0, rows.length).findIndex((line) => line >= this.focusLine);
    if (row < 0) {
      this.sentence = "Nothing runs on or after that line.";
      return;
    }
    // A polygon's sides are one instruction with its first row.
    const line = rows.line[startsOf(rows)[row]];
    const isSet = this.session.breakpoints.toggleLine(line);
    this.sentence = isSet
      ? `It will stop before line ${line}.`
      : `Took the breakpoint off line ${line}.`;
  }

  togglePixelBreakpoint(kind: "beam" | "writes"): void {
    const place = this.inspected;
    if (!place) {
      this.sentence = "Choose a pixel first: click it, or use the arrow keys.";
      return;
    }
    const name = pixelName(this.session.machine, place);
    const when = kind === "beam" ? `when the beam reaches ${name}` : `after each write to ${name}`;
    const isSet = this.session.breakpoints.togglePlace(kind, place);
    this.sentence = `It will ${isSet ? "" : "no longer "}stop ${when}.`;
  }

  clearBreakpoints(): void {
    this.session.breakpoints.clear();
    this.sentence = "Took every breakpoint off.";
  }

  goToLastWrite(): void {
    const { inspected: place, session } = this;
    const write = place && session.log.lastWrite(session.machine, place.x, place.row);
    if (!write) {
      this.sentence = "Choose a pixel that has been written: click it, or use the arrow keys.";
      return;
    }
    session.goBackTo("writes", write.number);
    this.move(() => `Went back. ${describeWrite(session.machine)}`);
  }

  /** Starts again with the program as it now is. If that is faulty, the old one stays. */
  async reload(load: () => Promise<DisplayFile>): Promise<void> {
    this.running = false;
    try {
      const program = await load();
      const sameScreen = program.setup.mode.name === this.session.machine.mode.name;
      this.session = new Session(program, sameScreen ? this.session.breakpoints : undefined);
      if (!sameScreen) {
        this.viewport = new Viewport(program.setup.mode);
        this.pace = this.firstPace();
      }
      this.selectedLine = undefined;
      this.sentence = greeting(program, "Reloaded, and paused at time 0.");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.overlay = { title: "The program has a fault", lines: error.message.split("\n") };
      this.sentence = "The old program is still loaded. Mend the file, and press r again.";
    }
  }

  private move(describe: () => string): void {
    this.running = false;
    this.selectedLine = undefined;
    this.describeMove = describe;
    this.work();
  }

  private work(): void {
    const { session } = this;
    session.pursue(STEP_BUDGET_MS);
    if (session.busy) this.sentence = "Working. Space stops here.";
    else
      this.sentence = session.stop
        ? describeStop(session.machine, session.stop)
        : this.describeMove();
  }

  private placeOfInterest(): Place {
    const { machine } = this.session;
    return latestWrite(machine) ?? { x: machine.mode.width >> 1, row: machine.mode.height >> 1 };
  }

  /** 1, 3, 10, 30 and so on, up to real time. */
  private paces(): number[] {
    const { clockHz } = this.session.machine.mode;
    const steps = Array.from({ length: 24 }, (_, i) => (i % 2 === 0 ? 1 : 3) * 10 ** (i >> 1));
    return [...steps.filter((pace) => pace < clockHz), clockHz];
  }

  private firstPace(): number {
    const wanted = this.session.machine.mode.frameDots / SECONDS_A_FRAME_AT_FIRST;
    return this.paces().findLast((pace) => pace <= wanted) ?? this.paces()[0];
  }
}

function greeting({ notes }: DisplayFile, otherwise: string): string {
  return notes.length === 0 ? otherwise : `Note: ${notes[0].message}.`;
}
