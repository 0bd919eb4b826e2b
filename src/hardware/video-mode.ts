/**
 * The timing of a raster. A line, and likewise a frame, is:
 *
 *   | active | front porch | sync | back porch |
 *            |<---------- blanking ---------->|
 */

/** Horizontal counts are dots of a line. Vertical ones are lines of a whole frame. */
export interface Axis {
  readonly active: number;
  readonly frontPorch: number;
  readonly sync: number;
  readonly backPorch: number;
  readonly total: number;
  /** The sync wire's level during the pulse. */
  readonly syncLevel: 0 | 1;
}

export interface VideoMode {
  /** `WxH[i][@Hz]`, which `parseMode` reads back to the same mode. */
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly interlaced: boolean;
  /** Whether the counts are a standard's, rather than scaled from one. */
  readonly standard: boolean;
  readonly clockHz: number;
  readonly horizontal: Axis;
  readonly vertical: Axis;
  readonly frameDots: number;
}

type Counts = readonly [active: number, frontPorch: number, sync: number, backPorch: number];
type Timing = readonly [clockHz: number, horizontal: Counts, vertical: Counts, syncLevel: 0 | 1];

const STANDARD: Readonly<Record<string, Timing>> = {
  "640x480": [25_175_000, [640, 16, 96, 48], [480, 10, 2, 33], 0],
  "800x600": [40_000_000, [800, 40, 128, 88], [600, 1, 4, 23], 1],
  "1024x768": [65_000_000, [1024, 24, 136, 160], [768, 3, 6, 29], 0],
  "1280x720": [74_250_000, [1280, 110, 40, 220], [720, 5, 5, 20], 1],
  "1920x1080": [148_500_000, [1920, 88, 44, 148], [1080, 4, 5, 36], 1],
  "720x480i": [13_500_000, [720, 19, 62, 57], [480, 8, 6, 31], 0],
  "1920x1080i": [74_250_000, [1920, 88, 44, 148], [1080, 4, 10, 31], 1],
};
const CLASSROOM = ["16x16", "32x24", "80x44", "160x120", "320x200"];

const MAX_SIDE = 4096;
const DEFAULT_HZ = 60;
const MIN_HZ = 0.001;
const MAX_HZ = 10_000;

/** Reads `WxH[i][@Hz]`. A RangeError says what is wrong, without repeating the text. */
export function parseMode(text: string): VideoMode {
  const parts = /^(\d+)[x×](\d+)([ip]?)(?:@(\d+(?:\.\d+)?)(?:hz)?)?$/.exec(text.toLowerCase());
  if (!parts) throw new RangeError("write it as WxH[i][@Hz], such as 640x480 or 720x480i@50");
  const [width, height] = [Number(parts[1]), Number(parts[2])];
  const interlaced = parts[3] === "i";
  const hz = parts[4] === undefined ? undefined : Number(parts[4]);
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
    throw new RangeError(`a screen is from 1x1 to ${MAX_SIDE}x${MAX_SIDE}`);
  }
  if (hz !== undefined && (hz < MIN_HZ || hz > MAX_HZ)) {
    throw new RangeError(`a refresh rate is from ${MIN_HZ} to ${MAX_HZ} Hz`);
  }

  const size = `${width}x${height}${interlaced ? "i" : ""}`;
  const standard = size in STANDARD;
  const [clockHz, across, down, syncLevel] = STANDARD[size] ?? scaled(width, height, interlaced);
  const horizontal = axis(across, syncLevel);
  const vertical = axis(down, syncLevel);
  const frameDots = horizontal.total * vertical.total;
  // An interlaced mode's rate counts fields, two to a frame.
  const scaledClockHz = ((hz ?? DEFAULT_HZ) * frameDots) / (interlaced ? 2 : 1);
  return {
    name: hz === undefined ? size : `${size}@${hz}`,
    width,
    height,
    interlaced,
    standard,
    clockHz: standard && hz === undefined ? clockHz : scaledClockHz,
    horizontal,
    vertical,
    frameDots,
  };
}

/** The progressive modes from the smallest up, then the interlaced ones. */
export const LISTED_MODES: readonly VideoMode[] = [...CLASSROOM, ...Object.keys(STANDARD)].map(
  parseMode,
);

function axis([active, frontPorch, sync, backPorch]: Counts, syncLevel: 0 | 1): Axis {
  const total = active + frontPorch + sync + backPorch;
  return { active, frontPorch, sync, backPorch, total, syncLevel };
}

/** The porches and syncs of a standard mode, in proportion to another size. */
function scaled(width: number, height: number, interlaced: boolean): Timing {
  const [clockHz, across, down, syncLevel] = STANDARD[interlaced ? "720x480i" : "640x480"];
  const scale = (counts: Counts, active: number): [number, number, number, number] => {
    const part = (i: number): number => Math.ceil((counts[i] * active) / counts[0]);
    return [active, part(1), part(2), part(3)];
  };
  const vertical = scale(down, height);
  // It is the odd half line in each field that puts one field's lines between the other's.
  if (interlaced && axis(vertical, syncLevel).total % 2 === 0) vertical[3]++;
  return [clockHz, scale(across, width), vertical, syncLevel];
}
