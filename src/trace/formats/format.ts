import type { Format } from "../catalog.ts";
import type { Verdict } from "../check/verdict.ts";
import type { Report } from "../report.ts";
import { csvLines } from "./csv.ts";
import { jsonLines } from "./json.ts";
import { latexLines } from "./latex.ts";
import { PAGE_WIDTH, wrap } from "./layout.ts";
import { markdownLines } from "./markdown.ts";
import { textLines } from "./text.ts";

const FORMATS: Readonly<Record<Format, (report: Report) => Iterable<string>>> = {
  table: textLines,
  json: ({ json }) => jsonLines(json),
  csv: ({ sheet }) => csvLines(sheet),
  markdown: markdownLines,
  latex: latexLines,
};

/** A report as the lines to print. */
export function formatLines(report: Report, format: Format): Iterable<string> {
  return FORMATS[format](report);
}

/** A mark and its reasons, as paragraphs for the terminal. */
export function verdictLines({ remarks }: Verdict): string[] {
  return remarks.flatMap((remark) => ["", ...wrap(remark, PAGE_WIDTH)]).slice(1);
}
