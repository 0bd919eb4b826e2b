/** Moves of the machine, forwards and back. A move is only begun here, and `work` carries it out. */

import type { Counters, Limits, Machine } from "../machine/machine.ts";
import { measureOf, type Unit } from "../machine/units.ts";
import type { Breakpoints } from "./breakpoints.ts";
import { type Moment, notAfter } from "./history.ts";
import { type Clock, type Recorder, SLICE_EVENTS, type Watcher } from "./recorder.ts";

/** Why the machine stopped short of where it was going. */
export type Stop =
  { readonly at: "line"; readonly line: number } | { readonly at: "beam" | "write" };

/** It yields after each slice of its work. */
type Move = Generator<void, void>;

const MAX_UNDO = 10_000;

export class Timeline {
  stop: Stop | undefined;
  private readonly recorder: Recorder;
  private readonly machine: Machine;
  private readonly breakpoints: Breakpoints;
  private readonly clock: Clock;
  private move: Move | undefined;
  /** Where each of the latest forward steps began. */
  private undo: { unit: Unit; from: Moment }[] = [];
  private stoppedAtStart = false;

  constructor(recorder: Recorder, breakpoints: Breakpoints, clock: Clock) {
    this.recorder = recorder;
    this.machine = recorder.machine;
    this.breakpoints = breakpoints;
    this.clock = clock;
  }

  get busy(): boolean {
    return this.move !== undefined;
  }

  stepForward(unit: Unit): void {
    const from = { ...this.machine.counters };
    if (this.undo.push({ unit, from }) > MAX_UNDO) this.undo.shift();
    const [counter, amount] = measureOf(unit, this.machine.mode);
    this.begin(this.forward({ [counter]: from[counter] + amount }));
  }

  /** Takes back the last step if it was of this unit, and otherwise goes back one such unit. */
  stepBack(unit: Unit): void {
    const last = this.undo.pop();
    if (last?.unit === unit) {
      this.begin(this.toMoment(last.from));
      return;
    }
    const [counter, amount] = measureOf(unit, this.machine.mode);
    this.goTo(counter, this.machine.counters[counter] - (this.isJustAfter(unit) ? amount : 0));
  }

  /** Goes to the first moment at which a counter has a value, past any breakpoints. */
  goTo(counter: keyof Counters, value: number): void {
    this.undo = [];
    this.begin(this.toCount(counter, value));
  }

  runFor(dots: number): void {
    this.undo = [];
    this.begin(this.forward({ time: this.machine.counters.time + dots }), "running");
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
    this.move = undefined;
  }

  /** Works on the current move for about `budgetMs` at the most. */
  work(budgetMs = Infinity): void {
    const started = this.clock();
    while (this.move && this.clock() - started < budgetMs) {
      if (this.move.next().done) this.abandon();
    }
  }

  private begin(move: Move, kind: "running" | "stepping" = "stepping"): void {
    this.move = move;
    this.stop = undefined;
    this.recorder.beginMove(kind);
  }

  /** Whether nothing has happened since the last instruction finished, or the last write landed. */
  private isJustAfter(unit: Unit): boolean {
    const { progress, counters, board } = this.machine;
    if (unit === "instruction") return progress.finished && counters.time === board.clock.now;
    if (unit !== "write") return true;
    return !progress.finished && progress.landed > 0 && counters.time === board.clock.landed(0);
  }

  private *toMoment(moment: Moment): Move {
    this.stoppedAtStart = false;
    this.recorder.jump(notAfter(moment));
    yield* this.replay({ events: moment.events });
    yield* this.replay({ time: moment.time });
  }

  private *toCount(counter: keyof Counters, value: number): Move {
    this.stoppedAtStart = false;
    this.recorder.jump((counters) => counters[counter] < value);
    yield* this.replay({ [counter]: value });
  }

  private *replay(limits: Limits): Move {
    while (!this.recorder.hasReached(limits)) yield this.recorder.slice(limits);
  }

  /** Goes on to the limits, or to a breakpoint before them. */
  private *forward(limits: Limits): Move {
    const { machine, breakpoints, recorder } = this;
    const watcher: Watcher = (milestone) => {
      // An instruction's writes are not known until it has started.
      if (milestone === "start") return breakpoints.nextWriteStop(machine, SLICE_EVENTS) < Infinity;
      const line = breakpoints.lineAhead(machine);
      if (line !== undefined) this.stop = { at: "line", line };
      return line !== undefined;
    };
    while (!this.stop && !recorder.hasReached(limits)) {
      if (breakpoints.count === 0) {
        yield recorder.slice(limits);
        continue;
      }
      const beamStop = breakpoints.nextBeamStop(machine);
      const writeStop = breakpoints.nextWriteStop(machine, SLICE_EVENTS);
      const time = Math.min(limits.time ?? Infinity, beamStop);
      const writes = Math.min(limits.writes ?? Infinity, writeStop);
      recorder.slice({ ...limits, time, writes }, watcher);
      if (machine.counters.time === beamStop) this.stop = { at: "beam" };
      else if (machine.counters.writes === writeStop) this.stop = { at: "write" };
      else if (!this.stop) yield;
    }
  }
}
