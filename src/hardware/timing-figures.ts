import type { VideoMode } from "./video-mode.ts";

/** What an exam question gives in place of a mode's own porches and clock, in seconds. */
export interface TimingGivens {
  readonly hretrace?: number;
  /** For each field, if interlaced. */
  readonly vretrace?: number;
  readonly pixelTime?: number;
}

export interface TimingFigures {
  readonly pixelClockHz: number;
  readonly lineRateHz: number;
  /** Fields a second, if interlaced. */
  readonly refreshHz: number;
  readonly totalDots: number;
  readonly totalLines: number;
  readonly bufferBytes: number;
  readonly colors: number;
  readonly pixelTimeNs: number;
  readonly idealPixelTimeNs: number;
  readonly retraceFraction: number;
}

export function hasGivens({ hretrace, vretrace, pixelTime }: TimingGivens): boolean {
  return (hretrace ?? vretrace ?? pixelTime) !== undefined;
}

/** The rate that a question means by a mode: 640x480 is "60 Hz", though its standard is 59.94. */
export function nominalRefreshHz(mode: VideoMode): number {
  const hz = (mode.clockHz * (mode.interlaced ? 2 : 1)) / mode.frameDots;
  return mode.name.includes("@") ? Number(mode.name.split("@")[1]) : Math.round(hz);
}

/** A mode's figures. Throws a RangeError if the given retraces leave no time for the pixels. */
export function timingFigures(
  mode: VideoMode,
  planes: number,
  givens: TimingGivens,
): TimingFigures {
  const { pixelClockHz, totalDots, totalLines } = hasGivens(givens)
    ? rasterFrom(mode, givens)
    : {
        pixelClockHz: mode.clockHz,
        totalDots: mode.horizontal.total,
        totalLines: mode.vertical.total,
      };
  const pixels = mode.width * mode.height;
  const frameHz = pixelClockHz / (totalDots * totalLines);
  return {
    pixelClockHz,
    lineRateHz: pixelClockHz / totalDots,
    refreshHz: frameHz * (mode.interlaced ? 2 : 1),
    totalDots,
    totalLines,
    bufferBytes: Math.ceil((pixels * planes) / 8),
    colors: 2 ** planes,
    pixelTimeNs: 1e9 / pixelClockHz,
    idealPixelTimeNs: 1e9 / (frameHz * pixels),
    retraceFraction: 1 - pixels / (totalDots * totalLines),
  };
}

/** The clock and the totals, which need not be whole, that a question's times amount to. */
function rasterFrom(
  mode: VideoMode,
  { hretrace = 0, vretrace = 0, pixelTime }: TimingGivens,
): Pick<TimingFigures, "pixelClockHz" | "totalDots" | "totalLines"> {
  const { width, height } = mode;
  const fields = mode.interlaced ? 2 : 1;
  const activeTime = fields / nominalRefreshHz(mode) - height * hretrace - fields * vretrace;
  const pixel = pixelTime ?? activeTime / (width * height);
  if (pixel <= 0) {
    throw new RangeError("the retraces take the whole frame, and leave no time for the pixels");
  }
  return {
    pixelClockHz: 1 / pixel,
    totalDots: width + hretrace / pixel,
    totalLines: height + (fields * vretrace) / (width * pixel + hretrace),
  };
}
