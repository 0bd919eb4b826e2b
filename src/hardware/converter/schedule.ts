/**
 * The scan converter's two clocks, which start together. They are compared as exact fractions, so
 * 24 Hz on 60 Hz never slips.
 *
 * The source's fields are numbered from 0, and a progressive frame counts as one field.
 */
import Fraction from "fraction.js";
import { fieldsOf } from "../beam.ts";
import { fieldsInFrame, type VideoMode } from "../video-mode.ts";

export class Schedule {
  readonly source: VideoMode;
  readonly monitor: VideoMode;
  /** Monitor dots in one source dot. */
  private readonly ratio: Fraction;
  /** When each field's last pixel has been stored, from the start of its frame. */
  private readonly fieldEnds: readonly number[];

  constructor(source: VideoMode, monitor: VideoMode) {
    this.source = source;
    this.monitor = monitor;
    this.ratio = exactClock(monitor).div(exactClock(source));
    const lineBlanking = source.horizontal.total - source.width;
    this.fieldEnds = fieldsOf(source).map(({ blankStart }) => blankStart - lineBlanking);
  }

  /** How many monitor dots begin before a source dot. */
  monitorDotAt(sourceDot: number): number {
    return this.ratio.mul(sourceDot).ceil().valueOf();
  }

  /** The first source dot that begins with a monitor dot, or after it. */
  sourceDotAt(monitorDot: number): number {
    return new Fraction(monitorDot).div(this.ratio).ceil().valueOf();
  }

  /** The last monitor frame to begin at or before a source dot. */
  monitorFrameAt(sourceDot: number): number {
    return this.ratio.mul(sourceDot).div(this.monitor.frameDots).floor().valueOf();
  }

  /** The source dot at which a field is whole in the store. */
  storedAt(field: number): number {
    const fields = this.fieldEnds.length;
    return Math.floor(field / fields) * this.source.frameDots + this.fieldEnds[field % fields];
  }

  /** The last field that is whole at a source dot, or −1. */
  lastStoredBy(sourceDot: number): number {
    const { frameDots } = this.source;
    const inFrame = this.fieldEnds.filter((end) => end <= sourceDot % frameDots).length;
    return Math.floor(sourceDot / frameDots) * this.fieldEnds.length + inFrame - 1;
  }

  /** The field that a monitor frame shows: the last that was whole as it began, or −1. */
  fieldShownIn(monitorFrame: number): number {
    if (monitorFrame < 0) return -1;
    const start = new Fraction(monitorFrame).mul(this.monitor.frameDots).div(this.ratio);
    return this.lastStoredBy(start.floor().valueOf());
  }

  /** How many monitor frames show a field. It is 0 for a field that is dropped. */
  timesShown(field: number): number {
    const firstFrameAfter = (stored: number): Fraction =>
      this.ratio.mul(this.storedAt(stored)).div(this.monitor.frameDots).ceil();
    return firstFrameAfter(field + 1)
      .sub(firstFrameAfter(field))
      .valueOf();
  }

  /** The fewest whole source frames, counted in fields, that last a whole number of monitor frames. */
  get cycle(): { readonly stored: number; readonly shown: number } {
    const { n, d } = this.ratio.mul(this.source.frameDots).div(this.monitor.frameDots);
    return { stored: Number(d) * this.fieldEnds.length, shown: Number(n) };
  }
}

function exactClock(mode: VideoMode): Fraction {
  if (mode.fixedClock) return new Fraction(mode.clockHz);
  return new Fraction(String(mode.nominalHz)).mul(mode.frameDots).div(fieldsInFrame(mode));
}
