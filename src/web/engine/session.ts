/** The debugger as the page drives it. It lives in a worker, so no program can hold the page up. */
import { Debugger } from "../../debugger/debugger.ts";
import { describeStore, narrate } from "../../debugger/narration.ts";
import type { Place } from "../../debugger/place.ts";
import type { Report } from "../../debugger/report.ts";
import type { StepUnit } from "../../debugger/timeline.ts";
import type { LastWrite } from "../../debugger/write-log.ts";
import { axesOf } from "../../display-file/program.ts";
import type { Problem } from "../../text/problem.ts";
import { type Face, faceOf, type Motion } from "./face.ts";
import { problemsOf, programOf, type Sources } from "./load.ts";
import { namedValue, readPanels } from "./panel-data.ts";
import type { Attention, PixelCause, PointedPixel, Status, Update } from "./status.ts";

export interface Start {
  readonly paused?: boolean;
  /** So many times slower than real time. */
  readonly slow?: number;
  /** Stop when the beam has painted this frame. */
  readonly frame?: number;
  /** The lines of the breakpoints, if this is the same program after an edit. */
  readonly breakLines?: readonly number[];
}

/** A quicker beam would only flash. */
const MOST_FRAMES_A_SECOND_WITH_BEAM = 2.5;
const SECONDS_A_SLOW_FRAME = 3;
/** Numbers that change more often than this cannot be read. */
const STATUS_EVERY_MS = 100;
/** A new program starts this far on, so that the tube does not blink at each key of an edit. */
const HEAD_START = { machineMs: 250, budgetMs: 120 };

const clock = (): number => performance.now();

export class Session {
  private model: Debugger | undefined;
  private attention: Attention = { panels: [] };
  private faults: readonly Problem[] | undefined;
  /** When the program was first seen to have nothing more to do. */
  private restedAt: number | undefined;
  private cause: { write: LastWrite; cause: PixelCause } | undefined;
  private narrated: { report: Report; text: string } | undefined;
  private wantsPicture = false;
  private statusSentAt = -Infinity;
  private faceSent: Face | undefined;

  load(sources: Sources, { paused, slow = 1, frame, breakLines }: Start): void {
    let model: Debugger;
    try {
      model = new Debugger(programOf(sources, { live: true }), clock, breakLines && this.model);
    } catch (error) {
      this.faults = problemsOf(error);
      if (!breakLines) this.model = undefined;
      this.model?.pause();
      return;
    }
    this.model = model;
    this.faults = [];
    this.restedAt = undefined;
    this.cause = undefined;
    model.breakpoints.lines.clear();
    for (const line of breakLines ?? []) {
      const stoppingLine = model.view.stoppingLine(line);
      if (stoppingLine !== undefined) model.breakpoints.lines.add(stoppingLine);
    }
    const { clockHz, frameDots } = model.view.mode;
    model.pace = model.paces.findLast((pace) => pace <= (1.001 * clockHz) / slow) ?? model.paces[0];
    if (frame !== undefined && slow === 1) model.goToTime((frame + 1) * frameDots);
    if (paused || model.report.kind !== "loaded") return;
    model.run();
    if (slow === 1) this.takeHeadStart(model);
  }

  /** Gives the debugger one of its own commands. */
  command<Name extends CommandName>(name: Name, ...args: Parameters<Debugger[Name]>): void {
    if (this.model) Reflect.apply(this.model[name], this.model, args);
    if (name === "type" || name === "moveMouse") this.cause = undefined;
  }

  setPace(pace: number): void {
    if (this.model) this.model.pace = pace;
  }

  runOrPause(): void {
    if (this.model?.active) this.model.pause();
    else this.model?.run();
  }

  firstStep(unit: StepUnit): void {
    this.model?.goToTime(0);
    this.model?.step(unit, "forward");
  }

  replaySlowly(): void {
    const { model } = this;
    if (!model) return;
    const slow = model.view.mode.frameDots / SECONDS_A_SLOW_FRAME;
    model.pace = model.paces.findLast((pace) => pace <= slow) ?? model.paces[0];
    // What comes before the first pixel, such as a wait for input, would only be a long pause.
    this.firstStep("write");
    model.run();
  }

  attend(attention: Attention): void {
    this.attention = attention;
  }

  /** Has the next update bring what the beam has painted, with nothing faded or marked. */
  askForPicture(): void {
    this.wantsPicture = true;
  }

  /** What has changed. `isTick` says that the user has done nothing since the last time. */
  update(isTick: boolean): Update {
    const { model, faults } = this;
    this.faults = undefined;
    if (!model) return { faults, active: false };
    this.noteRest(model);
    const isDue = !isTick || !model.running || clock() - this.statusSentAt >= STATUS_EVERY_MS;
    if (isDue) this.statusSentAt = clock();
    const face = this.newFace(model, isTick);
    const picture = this.wantsPicture ? (model.view.monitor ?? model.view).picture() : undefined;
    this.wantsPicture = false;
    return {
      faults,
      face,
      picture,
      status: isDue ? this.status(model) : undefined,
      active: model.active,
    };
  }

  private takeHeadStart(model: Debugger): void {
    const { frameDots, clockHz } = model.view.mode;
    const frameMs = (1000 * frameDots) / clockHz;
    const deadline = clock() + HEAD_START.budgetMs;
    for (let ms = 0; ms < HEAD_START.machineMs && model.running; ms += frameMs) {
      this.noteRest(model);
      if (model.view.counters.time >= this.settledAt(model) || clock() >= deadline) return;
      model.tick(frameMs, deadline - clock());
    }
  }

  private noteRest(model: Debugger): void {
    const { time } = model.view.counters;
    if (isResting(model)) this.restedAt = Math.min(this.restedAt ?? time, time);
    else if (time > (this.restedAt ?? Infinity)) this.restedAt = undefined;
  }

  /** The end of the first whole frame after the program came to rest. */
  private settledAt({ view: { mode } }: Debugger): number {
    return (Math.ceil((this.restedAt ?? Infinity) / mode.frameDots) + 1) * mode.frameDots;
  }

  private newFace(model: Debugger, isTick: boolean): Face | undefined {
    const face = faceOf(model.view, motionOf(model), this.attention);
    const { dots } = face.image;
    const sent = this.faceSent;
    if (
      isTick &&
      sent?.beams.length === 0 &&
      face.beams.length === 0 &&
      isSame(dots, sent.image.dots)
    )
      return undefined;
    // The machine goes on painting in the picture that it gave.
    this.faceSent = { ...face, image: { ...face.image, dots: dots.slice() } };
    return this.faceSent;
  }

  private status(model: Debugger): Status {
    const { view, breakpoints, running, pace, paces, units, report } = model;
    const { mode, host, monitor, program } = view;
    const { panels, pixel, line } = this.attention;
    const resting = isResting(model);
    const isQuick = motionOf(model) === "quick";
    const mayReplay = !model.active || resting;
    if (this.narrated?.report !== report) this.narrated = { report, text: narrate(report, view) };
    const pointed = pixel && this.pointedPixel(model, pixel, mayReplay);
    const pixelsOfLine = line === undefined ? undefined : view.pixelsOfLine(line);
    return {
      ...{ mode, running, resting, isQuick, pace, paces, units },
      axes: axesOf(program.setup),
      planes: program.setup.planes,
      narration: this.narrated.text,
      time: view.counters.time,
      horizon:
        this.restedAt === undefined
          ? Math.max(view.furthestTime, mode.frameDots)
          : this.settledAt(model),
      beam: view.beam,
      line: isQuick ? undefined : view.currentLine,
      latestWrite: model.active || resting ? undefined : view.instruction.latestWrite,
      warnings: [...program.notes, ...(host?.warnings ?? [])],
      breakpoints: { ...breakpoints, lines: [...breakpoints.lines] },
      host: host && {
        console: { lines: host.console.lines, row: host.console.row, column: host.console.column },
        ended: view.ended,
        waitingFor: host.waitingFor,
        fault: host.fault,
      },
      monitor: monitor && {
        mode: monitor.mode,
        beam: monitor.beam,
        store: describeStore(view, monitor),
      },
      pixel: pointed,
      pixelsOfLine: pixelsOfLine?.includes(1) ? pixelsOfLine : undefined,
      panels: readPanels(view, panels, {
        mayReplay,
        pointedRow: host ? undefined : pointed?.lastWrite?.row,
      }),
    };
  }

  private pointedPixel(
    { view }: Debugger,
    place: Place,
    mayReplay: boolean,
  ): PointedPixel | undefined {
    if (place.x >= view.mode.width || place.row >= view.mode.height) return undefined;
    const pixel = view.pixel(place);
    const write = pixel.lastWrite;
    if (write && write.number !== this.cause?.write.number && mayReplay) {
      const cause = view.causeOf(write);
      this.cause = { write, cause: { ...cause, variables: cause.variables.map(namedValue) } };
    }
    const isKnown = write && write.number === this.cause?.write.number;
    return { ...pixel, place, cause: isKnown ? this.cause?.cause : undefined };
  }
}

export type CommandName = {
  [Name in keyof Debugger]: Debugger[Name] extends (...args: never[]) => void ? Name : never;
}[keyof Debugger];

function isResting({ view }: Debugger): boolean {
  return view.ended || view.host?.waitingFor !== undefined;
}

function motionOf({ running, pace, view }: Debugger): Motion {
  if (!running) return "paused";
  return pace > MOST_FRAMES_A_SECOND_WITH_BEAM * view.mode.frameDots ? "quick" : "slow";
}

function isSame(a: Int32Array, b: Int32Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
