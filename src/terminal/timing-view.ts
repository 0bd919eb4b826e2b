/** A mode's figures as a student would work them out, and a diagram of its frame. */

import {
  hasGivens,
  nominalRefreshHz,
  type TimingFigures,
  type TimingGivens,
  timingFigures,
} from "../hardware/timing-figures.ts";
import { type Axis, LISTED_MODES, type VideoMode } from "../hardware/video-mode.ts";
import { counted, grouped } from "../text/printable.ts";
import { chalk } from "./chalk.ts";

type Working = readonly [name: string, working: string, result: string];

const trimmed = (value: number, digits: number): string =>
  String(Number(value.toPrecision(digits)));

function hertz(hz: number): string {
  if (hz >= 1e6) return `${trimmed(hz / 1e6, 5)} MHz`;
  return hz >= 1e3 ? `${(hz / 1e3).toFixed(3)} kHz` : `${hz.toFixed(3)} Hz`;
}

function seconds(time: number): string {
  if (time === 0) return "0";
  if (time < 1e-6) return `${trimmed(time * 1e9, 4)} ns`;
  if (time < 1e-3) return `${trimmed(time * 1e6, 5)} µs`;
  return time < 1 ? `${trimmed(time * 1e3, 5)} ms` : `${trimmed(time, 5)} s`;
}

export function modeList(): string[] {
  const row = (...cells: string[]): string =>
    cells[0].padEnd(12) +
    cells
      .slice(1, -1)
      .map((cell) => cell.padStart(14))
      .join("") +
    `  ${cells.at(-1)}`;
  return [
    chalk.bold(row("Mode", "Dot clock", "Line rate", "Refresh", "In all", "Timing")),
    ...LISTED_MODES.map((mode) => {
      const { pixelClockHz, lineRateHz, refreshHz, totalDots, totalLines } = timingFigures(
        mode,
        1,
        {},
      );
      const rates = [pixelClockHz, lineRateHz, refreshHz].map(hertz);
      return row(
        mode.name,
        ...rates,
        `${totalDots}x${totalLines}`,
        mode.standard ? "standard" : "scaled",
      );
    }),
    "",
    "Any WxH[i][@Hz] from 1x1 to 4096x4096 works too. Try: rasterscope timing 640x480",
  ];
}

export function timingReport(mode: VideoMode, planes: number, givens: TimingGivens): string[] {
  const figures = timingFigures(mode, planes, givens);
  const given = hasGivens(givens);
  const workings = [
    ...(given ? givenWorking(mode, givens, figures) : modeWorking(mode, figures)),
    ...commonWorking(mode, planes, figures),
  ];
  const table = workings.flatMap(([name, working, result]) => {
    const [start, answer] = [`${name.padEnd(18)}${working}`, `= ${chalk.bold(result)}`];
    const fits = start.length + result.length + 3 <= 80;
    return fits ? [`${start} ${answer}`] : [start, `${" ".repeat(18)}${answer}`];
  });
  const diagram = given ? retraceDiagram(mode, givens) : frameDiagram(mode);
  return [
    chalk.bold(`${mode.name}, ${counted(planes, "plane")}, ${sourceOf(mode, givens)}`),
    "",
    ...table,
    "",
    ...diagram,
  ];
}

function sourceOf({ name, standard }: VideoMode, givens: TimingGivens): string {
  if (givens.pixelTime !== undefined) return "the given times, which decide the rate";
  if (hasGivens(givens)) return "the given times";
  if (!standard) return "timing scaled from a standard mode";
  return name.includes("@") ? "standard counts on a scaled clock" : "standard timing";
}

function modeWorking(mode: VideoMode, figures: TimingFigures): Working[] {
  const sum = (axis: Axis): string =>
    [axis.active, axis.frontPorch, axis.sync, axis.backPorch].join(" + ");
  const { totalDots, totalLines } = figures;
  const [clock, lineRate] = [hertz(figures.pixelClockHz), hertz(figures.lineRateHz)];
  const sweeps = totalLines / (mode.interlaced ? 2 : 1);
  const fromStandard = mode.standard && !mode.name.includes("@");
  const share = `1 − (${mode.width} × ${mode.height}) / (${totalDots} × ${totalLines})`;
  return [
    ["Dots a line", sum(mode.horizontal), String(totalDots)],
    ["Lines a frame", sum(mode.vertical), String(totalLines)],
    [
      "Dot clock",
      fromStandard
        ? "set by the standard"
        : `${totalDots} × ${sweeps} × ${nominalRefreshHz(mode)} Hz`,
      clock,
    ],
    ["Line rate", `${clock} / ${totalDots}`, lineRate],
    [refreshName(mode), `${lineRate} / ${sweeps}`, hertz(figures.refreshHz)],
    ["Time a pixel", `1 / ${clock}`, seconds(figures.pixelTimeNs / 1e9)],
    ["Retrace share", share, percent(figures.retraceFraction)],
  ];
}

function givenWorking(mode: VideoMode, givens: TimingGivens, figures: TimingFigures): Working[] {
  const { hretrace = 0, vretrace = 0, pixelTime } = givens;
  const { width, height } = mode;
  const fields = mode.interlaced ? 2 : 1;
  const frameTime = fields / figures.refreshHz;
  const [frame, pixel] = [seconds(frameTime), seconds(figures.pixelTimeNs / 1e9)];
  const retrace = seconds(height * hretrace + fields * vretrace);
  const retraceSum = `${height} × ${seconds(hretrace)} + ${mode.interlaced ? "2 × " : ""}${seconds(vretrace)}`;
  const solved: Working[] =
    pixelTime === undefined
      ? [
          ["Time a frame", `${fields} / ${nominalRefreshHz(mode)} Hz`, frame],
          ["Time a pixel", `(${frame} − ${retrace}) / (${width} × ${height})`, pixel],
        ]
      : [
          ["Time a frame", `${width} × ${height} × ${pixel} + ${retrace}`, frame],
          [refreshName(mode), `${fields} / ${frame}`, `${figures.refreshHz.toFixed(2)} Hz`],
        ];
  return [
    ["Retrace a frame", retraceSum, retrace],
    ...solved,
    ["Dot clock", `1 / ${pixel}`, hertz(figures.pixelClockHz)],
    ["Line rate", `1 / (${width} × ${pixel} + ${seconds(hretrace)})`, hertz(figures.lineRateHz)],
    ["Retrace share", `${retrace} / ${frame}`, percent(figures.retraceFraction)],
  ];
}

function commonWorking(mode: VideoMode, planes: number, figures: TimingFigures): Working[] {
  const pixels = `${mode.width} × ${mode.height}`;
  const frameRate = hertz(figures.refreshHz / (mode.interlaced ? 2 : 1));
  const ideal = figures.idealPixelTimeNs;
  const idealTime = ideal < 1000 ? `${trimmed(ideal, 3)} ns` : seconds(ideal / 1e9);
  return [
    ["With no retrace", `1 / (${pixels} × ${frameRate})`, `${idealTime} a pixel`],
    ["Refresh buffer", `${pixels} × ${planes} / 8`, counted(figures.bufferBytes, "byte")],
    ["Colours at once", `2^${planes}`, grouped(figures.colors)],
  ];
}

const refreshName = (mode: VideoMode): string => (mode.interlaced ? "Field rate" : "Refresh rate");
const percent = (fraction: number): string => `${(100 * fraction).toFixed(2)}%`;

interface Band {
  readonly label: string;
  readonly shade: string;
}

const PORCH = "░";
const SYNC = "▓";
const ACTIVE_COLUMNS = 30;
const BAND_COLUMNS = 7;

function frameDiagram(mode: VideoMode): string[] {
  const bands = (
    { frontPorch, sync, backPorch }: Axis,
    name: (part: string, count: number) => string,
  ): Band[] => [
    { label: name("front porch", frontPorch), shade: PORCH },
    { label: name("sync", sync), shade: SYNC },
    { label: name("back porch", backPorch), shade: PORCH },
  ];
  const polarity = ({ syncLevel }: Axis): string => (syncLevel ? "positive" : "negative");
  return [
    ...diagram(
      mode,
      bands(mode.horizontal, (part, count) => `${part.split(" ")[0]}\n${count}`),
      bands(mode.vertical, (part, count) => `${part}, ${counted(count, "line")}`),
    ),
    `Not to scale. hsync is ${polarity(mode.horizontal)} and vsync is ${polarity(mode.vertical)}.`,
    ...(mode.interlaced
      ? ["Lines are counted for a whole frame. Each field has half of them."]
      : []),
  ];
}

function retraceDiagram(mode: VideoMode, { hretrace = 0, vretrace = 0 }: TimingGivens): string[] {
  const band = (time: number, gap: string): Band[] =>
    time === 0 ? [] : [{ label: `retrace${gap}${seconds(time)}`, shade: PORCH }];
  return diagram(mode, band(hretrace, "\n"), band(vretrace, ", "));
}

function diagram(
  { width, height }: VideoMode,
  across: readonly Band[],
  down: readonly Band[],
): string[] {
  const centered = (text: string, size: number): string =>
    text.padStart((size + text.length) >> 1).padEnd(size);
  const heading = (active: string, line: number): string =>
    ` ${centered(active, ACTIVE_COLUMNS)}${across.map(({ label }) => centered(label.split("\n")[line], BAND_COLUMNS)).join("")}`.trimEnd();
  const row = (left: string, below: string | undefined, label = ""): string => {
    const shades = across.map(({ shade }) => (below === SYNC ? SYNC : shade).repeat(BAND_COLUMNS));
    return `│${left}${shades.join("")}│ ${label}`.trimEnd();
  };
  const rule = "─".repeat(ACTIVE_COLUMNS + BAND_COLUMNS * across.length);
  const empty = row(centered("", ACTIVE_COLUMNS), undefined);
  return [
    heading("active", 0),
    heading(counted(width, "dot"), 1),
    `┌${rule}┐`,
    empty,
    row(
      centered(`${width} × ${height} pixels`, ACTIVE_COLUMNS),
      undefined,
      `active, ${counted(height, "line")}`,
    ),
    empty,
    ...down.map(({ label, shade }) => row(shade.repeat(ACTIVE_COLUMNS), shade, label)),
    `└${rule}┘`,
  ];
}
