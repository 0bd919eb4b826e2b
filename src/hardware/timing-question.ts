/** A timing question, read from the words of a command line or a form. */
import { parseNumber } from "../text/numbers.ts";
import { quote } from "../text/printable.ts";
import { type Monitor, parseMonitor } from "./converter/monitor.ts";
import { isModeline, parseModeline } from "./modeline.ts";
import { parseRealMode, type VideoMode } from "./video-mode.ts";

/** As typed. A part that is missing or empty is not given. */
export interface TimingWords {
  readonly mode: string;
  readonly planes?: string | number;
  readonly hretrace?: string;
  readonly vretrace?: string;
  readonly pixelTime?: string;
  readonly transfer?: string;
  readonly monitor?: string;
}

/** Seconds, or a share of the whole line or field that it ends. */
export type Retrace = number | { readonly share: number };

/** What an exam question gives in place of a mode's own porches and clock. */
export interface TimingGivens {
  readonly hretrace?: Retrace;
  /** For each field, if interlaced. */
  readonly vretrace?: Retrace;
  /** Seconds. */
  readonly pixelTime?: number;
}

export interface TimingQuestion extends TimingGivens {
  readonly mode: VideoMode;
  readonly planes: number;
  /** Bits a second. */
  readonly transfer?: number;
  readonly monitor?: Monitor;
}

/** No buffer is made, so a size may be larger than a screen's. */
export const MAX_TIMED_SIDE = 65_536;
export const DEFAULT_PLANES = 4;

export function hasGivens({ hretrace, vretrace, pixelTime }: TimingGivens): boolean {
  return (hretrace ?? vretrace ?? pixelTime) !== undefined;
}

/** A RangeError names the part that is wrong, and says how to write it. */
export function readTimingQuestion(words: TimingWords): TimingQuestion {
  const part = <T>(
    key: keyof TimingWords,
    name: string,
    read: (text: string) => T,
  ): T | undefined => {
    const text = String(words[key] ?? "").trim();
    try {
      return text === "" ? undefined : read(text);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new RangeError(`${quote(text)} is not ${name}; ${error.message}`);
    }
  };
  const mode = part("mode", "a mode", readMode);
  if (!mode) throw new RangeError("name the mode that the question is about, such as 640x480");
  const question = {
    mode,
    planes: part("planes", "a number of planes", readPlanes) ?? DEFAULT_PLANES,
    hretrace: part("hretrace", "a horizontal retrace", readRetrace),
    vretrace: part("vretrace", "a vertical retrace", readRetrace),
    pixelTime: part("pixelTime", "a pixel time", readTime),
    transfer: part("transfer", "a transfer rate", readBitRate),
    monitor: part("monitor", "a monitor", (text) => parseMonitor(text, MAX_TIMED_SIDE)),
  };
  if (question.pixelTime === 0) throw new RangeError("the pixel time must be more than 0");
  if (question.monitor && hasGivens(question)) {
    throw new RangeError(
      "a monitor is worked out from the mode's own timing; leave out the retraces and the pixel time",
    );
  }
  return question;
}

function readMode(text: string): VideoMode {
  return (isModeline(text) ? parseModeline : parseRealMode)(text, MAX_TIMED_SIDE);
}

function readPlanes(text: string): number {
  const planes = parseNumber(text) ?? 0;
  if (Number.isInteger(planes) && planes >= 1 && planes <= 32) return planes;
  throw new RangeError("give a whole number from 1 to 32");
}

const PER_SECOND: Readonly<Record<string, number>> = { s: 1, ms: 1e3, us: 1e6, ns: 1e9, ps: 1e12 };

function readTime(text: string): number {
  if (text === "0") return 0;
  const [, number = "", unit = "s"] =
    /^(.+?)\s*([munp]?s)$/.exec(text.toLowerCase().replace(/[µμ]/, "u")) ?? [];
  const time = (parseNumber(number) ?? -1) / PER_SECOND[unit];
  if (time === 0 || (time >= 1e-18 && time <= 1000)) return time;
  throw new RangeError("give a time with its unit, such as 200ns, 5us or 1.2ms");
}

function readRetrace(text: string): Retrace {
  if (!text.endsWith("%")) return readTime(text);
  const percent = parseNumber(text.slice(0, -1).trim()) ?? -1;
  if (percent >= 0 && percent < 100) return { share: percent / 100 };
  throw new RangeError("give a share from 0% to less than 100%");
}

function readBitRate(text: string): number {
  // A small b only: MB/s would be bytes, eight times as much.
  const [, number = "", prefix = ""] =
    /^([\d.,e+^]+) ?([kKMG]?)(?:bps|b\/s|bits?\/s)?$/.exec(text) ?? [];
  const [base, power = "1"] = number.replace(/,(?=\d{3})/g, "").split(/\^(.*)/);
  const scale = 1000 ** ["", "K", "M", "G"].indexOf(prefix.toUpperCase());
  const rate = Number(base) ** Number(power || Number.NaN) * scale;
  if (rate >= 0.001 && rate <= 1e18) return rate;
  throw new RangeError("give bits a second, such as 100000, 56kbps or 10Mbps");
}
