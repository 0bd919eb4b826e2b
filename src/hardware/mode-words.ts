/** The ways that people write a mode: `640x480@75`, `1280 x 1024 at 60 Hz`, `1080i50`, `4K`. */

export interface ModeWords {
  readonly width: number;
  readonly height: number;
  readonly interlaced: boolean;
  readonly hz: number | undefined;
  /** Whether the word `standard` came last. */
  readonly standard: boolean;
  /** `WxH[i]`. */
  readonly size: string;
  /** `WxH[i][@Hz][ standard]`. */
  readonly name: string;
}

const NAMED_SIZES = new Map(
  Object.entries({
    "480p": "720x480p",
    "480i": "720x480i",
    "576p": "720x576p",
    "576i": "720x576i",
    "720p": "1280x720p",
    "1080p": "1920x1080p",
    "1080i": "1920x1080i",
    "1440p": "2560x1440p",
    "2160p": "3840x2160p",
    "4320p": "7680x4320p",
    "4k": "3840x2160p",
    "8k": "7680x4320p",
    vga: "640x480p",
    svga: "800x600p",
    xga: "1024x768p",
    sxga: "1280x1024p",
    uxga: "1600x1200p",
    ntsc: "720x480i",
    pal: "720x576i",
  }),
);

const SIZE = /(\d+)(?: ?(?:[x×*]|by) ?| )(\d+)(?![\d.]) ?([ip]?)/;
// A bare number is a rate only straight after `i` or `p`, as in 1080p50.
const RATE = /(?:(?: ?(?:@|at) ?|(?<=[ip])|,? ?(?=[\d.]+ ?hz))(\d+(?:\.\d+)?) ?(?:hz)?)?/;
const MODE = new RegExp(`^${SIZE.source}${RATE.source} ?(standard)?$`);
const MIN_HZ = 0.001;
const MAX_HZ = 10_000;

/** A RangeError says what is wrong, without repeating the text. */
export function readModeWords(text: string, maxSide: number): ModeWords {
  const plain = text
    .toLowerCase()
    .trim()
    .replace(/\s+/g, " ")
    .replace(/^(\d+[ipk]|[a-z]+)/, (word) => NAMED_SIZES.get(word) ?? word);
  const parts = MODE.exec(plain);
  if (!parts) throw new RangeError("write it as WxH[i][@Hz], such as 640x480 or 720x480i@50");
  const [width, height] = [Number(parts[1]), Number(parts[2])];
  const interlaced = parts[3] === "i";
  const hz = parts[4] === undefined ? undefined : Number(parts[4]);
  const standard = parts[5] !== undefined;
  if (Math.min(width, height) < 1 || Math.max(width, height) > maxSide) {
    throw new RangeError(`a screen is from 1x1 to ${maxSide}x${maxSide}`);
  }
  if (hz !== undefined && (hz < MIN_HZ || hz > MAX_HZ)) {
    throw new RangeError(`a refresh rate is from ${MIN_HZ} to ${MAX_HZ} Hz`);
  }
  const size = `${width}x${height}${interlaced ? "i" : ""}`;
  const name = `${size}${hz === undefined ? "" : `@${hz}`}${standard ? " standard" : ""}`;
  return { width, height, interlaced, hz, standard, size, name };
}
