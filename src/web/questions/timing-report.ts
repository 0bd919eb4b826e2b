/** Sets the answer to a timing question as a report, so that every format can print it. */
import { askTiming, type FrameDiagram, timedModes } from "../../hardware/timing-answer.ts";
import { timingFigures } from "../../hardware/timing-figures.ts";
import { DEFAULT_PLANES } from "../../hardware/timing-question.ts";
import { hertz } from "../../hardware/timing-units.ts";
import { heading, paragraph, type Report, table } from "../../trace/report.ts";
import type { Question } from "./question.ts";

export type TimingReport = Report & { readonly diagram?: FrameDiagram };

const COLUMNS = ["quantity", "working", "result"];

export function timingReport({ options }: Question): TimingReport {
  if (Object.values(options).every((text) => text.trim() === "")) return modeList();
  const { sections, remarks, figures, diagram } = askTiming({ mode: "", ...options });
  const blocks = sections.flatMap((section, i) => [
    ...(i === 0 ? [] : [heading(section.heading)]),
    table({ columns: COLUMNS, rows: section.steps }),
  ]);
  return {
    title: sections[0].heading,
    blocks: [...blocks, ...remarks.map((remark) => paragraph(remark))],
    sheet: { columns: COLUMNS, rows: sections.flatMap(({ steps }) => steps) },
    json: { ...figures },
    diagram,
  };
}

function modeList(): Report {
  const modes = timedModes();
  const figures = modes.map((mode) => timingFigures({ mode, planes: DEFAULT_PLANES }));
  const rows = figures.map(({ pixelClockHz, lineRateHz, refreshHz }, i) => [
    modes[i].name,
    ...[pixelClockHz, lineRateHz, refreshHz].map(hertz),
    modes[i].countsFrom,
  ]);
  const sheet = { columns: ["mode", "dot clock", "line rate", "refresh", "timing"], rows };
  return { title: "Video modes", blocks: [table(sheet)], sheet, json: { modes: figures } };
}
