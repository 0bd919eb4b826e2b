/** A machine that can go forwards and back. It knows nothing of screens or keys. */

import type { DisplayFile } from "../../../display-file/program.ts";
import { type Counters, type Limits, Machine } from "../../../machine/machine.ts";
import { measureOf, type Unit } from "../../../machine/units.ts";
import { Breakpoints } from "./breakpoints.ts";
import { History } from "./history.ts";
import { WriteLog } from "./write-log.ts";

/** Why the machine stopped short of where it was going. */
export type Stop =
  { readonly at: "line"; readonly line: number } | { readonly at: "beam" | "write" };

/** Work is done in slices no larger than these, between which the clock is read. */
const SLICE_EVENTS = 20_000;
const SLICE_INSTRUCTIONS = 32;
/** The work between checkpoints at 640x480. A larger screen takes longer to copy, so gets fewer. */
const CHECKPOINT_MS = 12;
const MAX_UNDO = 10_000;

export class Session {
  readonly program: DisplayFile;
  readonly breakpoints: Breakpoints;
  readonly log: WriteLog;
  readonly history = new History();
  machine: Machine<DisplayFile>;
  stop: Stop | undefined;
  /** The limits still to be reached, in order. Moves only set this, and `pursue` does the work. */
  private route: Limits[] = [];
  private heedsBreakpoints = false;
  /** Where each of the latest forward steps began. */
  private undo: { unit: Unit; from: Counters }[] = [];
  private stoppedAtStart = false;
  private cost = 0;
  private costAtCheckpoint = 0;

  constructor(program: DisplayFile, breakpoints = new Breakpoints()) {
    this.program = program;
    this.breakpoints = breakpoints;
    this.log = new WriteLog(program.setup.mode.width);
    this.machine = this.powerOn();
  }

  get busy(): boolean {
    return this.route.length > 0;
  }

  stepForward(unit: Unit): void {
    const from = { ...this.machine.counters };
    if (this.undo.push({ unit, from }) > MAX_UNDO) this.undo.shift();
    const [counter, amount] = measureOf(unit, this.machine.mode);
    this.setRoute([{ [counter]: from[counter] + amount }], true);
  }

  /** Takes back the last step if it was of this unit, and otherwise goes back one such unit. */
  stepBack(unit: Unit): void {
    const last = this.undo.pop();
    if (last?.unit === unit) {
      const { events, time } = last.from;
      this.rewind((counters) => counters.events <= events && counters.time <= time);
      this.setRoute([{ events }, { time }], false);
      return;
    }
    const [counter, amount] = measureOf(unit, this.machine.mode);
    this.goBackTo(counter, this.machine.counters[counter] - (this.isJustAfter(unit) ? amount : 0));
  }

  /** Goes to the first moment at which a counter had a value. */
  goBackTo(counter: keyof Counters, value: number): void {
    this.undo = [];
    this.rewind((counters) => counters[counter] < value);
    this.setRoute([{ [counter]: value }], false);
  }

  runFor(dots: number): void {
    this.undo = [];
    this.setRoute([{ time: this.machine.counters.time + dots }], true);
    // Other lines stop as the one before them ends. The first has none, and stops here, once.
    if (this.machine.counters.events > 0 || this.stoppedAtStart) return;
    const line = this.breakpoints.lineAhead(this.machine);
    if (line === undefined) return;
    this.stoppedAtStart = true;
    this.stop = { at: "line", line };
    this.abandon();
  }

  /** Stops where it has got to. */
  abandon(): void {
    this.route = [];
  }

  /** Works on the current move for about `budgetMs` at the most. */
  pursue(budgetMs = Infinity): void {
    const { width, height } = this.machine.mode;
    const interval = CHECKPOINT_MS * Math.max(1, (width * height) / (640 * 480));
    const started = performance.now();
    for (let now = started; this.busy && now - started < budgetMs; ) {
      if (this.hasReached(this.route[0])) this.route.shift();
      else this.slice(this.route[0]);
      if (this.stop) this.abandon();
      this.cost += performance.now() - now;
      if (this.cost - this.costAtCheckpoint >= interval) {
        this.history.add({ machine: this.machine.save(), log: this.log.save(), cost: this.cost });
        this.costAtCheckpoint = this.cost;
      }
      now = performance.now();
    }
  }

  private powerOn(): Machine<DisplayFile> {
    const machine: Machine<DisplayFile> = new Machine(this.program, (run) =>
      this.log.record(machine, run),
    );
    return machine;
  }

  private setRoute(route: Limits[], heedsBreakpoints: boolean): void {
    this.route = route;
    this.heedsBreakpoints = heedsBreakpoints;
    this.stop = undefined;
  }

  /** Whether nothing has happened since the last instruction finished, or the last write landed. */
  private isJustAfter(unit: Unit): boolean {
    const { progress, counters, board } = this.machine;
    if (unit === "instruction") return progress.finished && counters.time === board.clock.now;
    if (unit !== "write") return true;
    return !progress.finished && progress.landed > 0 && counters.time === board.clock.landed(0);
  }

  private rewind(isEarlyEnough: (counters: Readonly<Counters>) => boolean): void {
    const checkpoint = this.history.latest(isEarlyEnough);
    if (checkpoint) this.machine.restore(checkpoint.machine);
    else this.machine = this.powerOn();
    this.stoppedAtStart = false;
    this.log.restore(checkpoint?.log ?? []);
    this.cost = checkpoint?.cost ?? 0;
    this.costAtCheckpoint = this.cost;
  }

  private hasReached(limits: Limits): boolean {
    const { counters, ended } = this.machine;
    if (ended && limits.time === undefined) return true;
    return Object.entries(limits).some(
      ([name, limit]) => counters[name as keyof Counters] >= limit,
    );
  }

  private slice({
    time = Infinity,
    events = Infinity,
    writes = Infinity,
    instructions = Infinity,
  }: Limits): void {
    const { machine, breakpoints } = this;
    const before = { ...machine.counters };
    const heeds = this.heedsBreakpoints && breakpoints.count > 0;
    const beamStop = heeds ? breakpoints.nextBeamStop(machine) : Infinity;
    const writeStop = heeds ? breakpoints.nextWriteStop(machine, SLICE_EVENTS) : Infinity;
    // An instruction's writes are not known until it has started.
    const eventsAtMost = heeds && machine.progress.finished ? 1 : SLICE_EVENTS;
    machine.advance({
      time: Math.min(time, beamStop),
      events: Math.min(events, before.events + eventsAtMost),
      writes: Math.min(writes, writeStop),
      instructions: Math.min(instructions, before.instructions + (heeds ? 1 : SLICE_INSTRUCTIONS)),
    });

    const { counters } = machine;
    const line =
      heeds && counters.instructions > before.instructions
        ? breakpoints.lineAhead(machine)
        : undefined;
    if (counters.time === beamStop) this.stop = { at: "beam" };
    else if (counters.writes === writeStop) this.stop = { at: "write" };
    else if (line !== undefined) this.stop = { at: "line", line };
  }
}
