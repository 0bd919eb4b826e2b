/**
 * Where the beam is at any time. Time counts dot clocks from the first visible dot of frame 0.
 * These formulas give at once what the counters of `crtc.ts` reach tick by tick.
 *
 * A *sweep* is one trip across the tube, counted from the start of the frame. A *line* is a row
 * of the picture from the top, and the blank lines follow on from the last. In a progressive mode
 * the two are the same. An interlaced frame sweeps the even lines, blank lines, the odd lines and
 * more blank lines.
 */
import type { VideoMode } from "./video-mode.ts";

export type Phase = "active" | "front porch" | "sync" | "back porch";

export interface Beam {
  readonly frame: number;
  /** 1 in the second field of an interlaced frame, and otherwise 0. */
  readonly field: 0 | 1;
  readonly line: number;
  readonly dot: number;
  readonly horizontal: Phase;
  readonly vertical: Phase;
  /** Whether the beam is off, as it is everywhere but in the active area. */
  readonly blank: boolean;
}

/** One pass down the tube. Times are in dots from the start of the frame. */
export interface Field {
  readonly start: number;
  readonly blankStart: number;
  readonly syncStart: number;
  readonly syncEnd: number;
  readonly end: number;
}

export function fieldOf(mode: VideoMode, index: 0 | 1): Field {
  const { active, frontPorch, sync, total } = mode.vertical;
  const at = (sweeps: number): number => Math.floor(sweeps * mode.horizontal.total);
  const field = (start: number, lines: number, syncStart: number, end: number): Field => ({
    start: at(start),
    blankStart: at(start + lines),
    syncStart: at(syncStart),
    syncEnd: at(syncStart + (mode.interlaced ? sync / 2 : sync)),
    end: at(end),
  });
  if (!mode.interlaced) return field(0, active, active + frontPorch, total);

  // Pictures start on whole lines, but the two syncs are exactly half a frame apart. So, as in
  // broadcast video, the first field has half a line more of each porch.
  const firstSync = (active + frontPorch + 1) / 2;
  return index === 0
    ? field(0, Math.ceil(active / 2), firstSync, secondFieldSweep(mode))
    : field(secondFieldSweep(mode), Math.floor(active / 2), firstSync + total / 2, total);
}

export function fieldsOf(mode: VideoMode): Field[] {
  return mode.interlaced ? [fieldOf(mode, 0), fieldOf(mode, 1)] : [fieldOf(mode, 0)];
}

export function beamAt(mode: VideoMode, time: number): Beam {
  const { active, frontPorch, sync, total } = mode.horizontal;
  const inFrame = time % mode.frameDots;
  const sweep = Math.floor(inFrame / total);
  const dot = inFrame % total;
  const field = mode.interlaced && sweep >= secondFieldSweep(mode) ? 1 : 0;
  const { blankStart, syncStart, syncEnd } = fieldOf(mode, field);
  const horizontal = phase(dot, active, active + frontPorch, active + frontPorch + sync);
  const vertical = phase(inFrame, blankStart, syncStart, syncEnd);
  return {
    frame: (time - inFrame) / mode.frameDots,
    field,
    line: lineOfSweep(mode, sweep),
    dot,
    horizontal,
    vertical,
    blank: horizontal !== "active" || vertical !== "active",
  };
}

export interface Wires {
  readonly hsync: number;
  readonly vsync: number;
  readonly blank: number;
}

/** The levels on the cable, 0 or 1, with the mode's sync polarity. `blank` is 1 while blanked. */
export function wiresAt(mode: VideoMode, time: number): Wires {
  const beam = beamAt(mode, time);
  return {
    hsync: mode.horizontal.syncLevel ^ Number(beam.horizontal !== "sync"),
    vsync: mode.vertical.syncLevel ^ Number(beam.vertical !== "sync"),
    blank: Number(beam.blank),
  };
}

/** When, from the start of a frame, the beam reaches the first dot of a line. */
export function lineStart(mode: VideoMode, line: number): number {
  return sweepOfLine(mode, line) * mode.horizontal.total;
}

/** The start of the `count`th vertical blanking strictly after `time`. Each field has one. */
export function verticalBlankAfter(mode: VideoMode, time: number, count: number): number {
  const starts = fieldsOf(mode)
    .map(({ blankStart }) => firstAfter(mode, time, blankStart))
    .sort((a, b) => a - b);
  const frames = Math.floor((count - 1) / starts.length);
  return starts[(count - 1) % starts.length] + frames * mode.frameDots;
}

/** The start of the horizontal blanking before a line, strictly after `time`. */
export function blankBeforeLine(mode: VideoMode, time: number, line: number): number {
  return firstAfter(mode, time, lineStart(mode, line) - mode.horizontal.total + mode.width);
}

/** The blanking interval that holds `time`, or else the next one. `end` is the next active dot. */
export function blankingFrom(mode: VideoMode, time: number): { start: number; end: number } {
  const inFrame = time % mode.frameDots;
  const dot = inFrame % mode.horizontal.total;
  const second = mode.interlaced && inFrame >= secondFieldSweep(mode) * mode.horizontal.total;
  const field = fieldOf(mode, second ? 1 : 0);
  const nextSweep = inFrame - dot + mode.horizontal.total;
  const start = inFrame < field.blankStart && dot < mode.width ? time - dot + mode.width : time;
  return { start, end: time - inFrame + (nextSweep < field.blankStart ? nextSweep : field.end) };
}

/** The first time strictly after `time` that is `offset` dots into a frame. */
export function firstAfter(mode: VideoMode, time: number, offset: number): number {
  return offset + (Math.floor((time - offset) / mode.frameDots) + 1) * mode.frameDots;
}

function phase(at: number, blankStart: number, syncStart: number, syncEnd: number): Phase {
  if (at < blankStart) return "active";
  if (at < syncStart) return "front porch";
  return at < syncEnd ? "sync" : "back porch";
}

function secondFieldSweep(mode: VideoMode): number {
  return (mode.vertical.total + 1) / 2;
}

function lineOfSweep(mode: VideoMode, sweep: number): number {
  if (!mode.interlaced) return sweep;
  const second = secondFieldSweep(mode);
  const oddLines = Math.floor(mode.height / 2);
  if (sweep < mode.height - oddLines) return 2 * sweep;
  if (sweep < second) return sweep + oddLines;
  return sweep < second + oddLines ? 2 * (sweep - second) + 1 : sweep;
}

function sweepOfLine(mode: VideoMode, line: number): number {
  if (!mode.interlaced) return line;
  const second = secondFieldSweep(mode);
  const oddLines = Math.floor(mode.height / 2);
  if (line < mode.height) return line % 2 === 0 ? line / 2 : second + (line - 1) / 2;
  return line < second + oddLines ? line - oddLines : line;
}
