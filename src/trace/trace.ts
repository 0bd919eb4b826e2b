import type { Format } from "./catalog.ts";
import { csvLines } from "./formats/csv.ts";
import { jsonLines } from "./formats/json.ts";
import { latexLines } from "./formats/latex.ts";
import { markdownLines } from "./formats/markdown.ts";
import { textLines } from "./formats/text.ts";
import type { Question } from "./question.ts";
import type { Trace } from "./report.ts";
import { traceCircle } from "./working/circle.ts";
import { traceEllipse } from "./working/ellipse.ts";
import { traceFill } from "./working/fill.ts";
import { traceInside } from "./working/inside.ts";
import { traceLine } from "./working/line.ts";
import { traceSeed } from "./working/seed.ts";

/** The model answer to a question, as the lines to print. */
export function traceLines(question: Question, format: Format): Iterable<string> {
  const trace = traceOf(question);
  switch (format) {
    case "table":
      return textLines(trace);
    case "json":
      return jsonLines(question.algorithm, trace);
    case "csv":
      return csvLines(trace.sheet);
    case "markdown":
      return markdownLines(trace);
    case "latex":
      return latexLines(trace);
  }
}

function traceOf(question: Question): Trace {
  switch (question.family) {
    case "line":
      return traceLine(question);
    case "circle":
      return traceCircle(question);
    case "ellipse":
      return traceEllipse(question);
    case "fill":
      return traceFill(question);
    case "seed":
      return traceSeed(question);
    case "inside":
      return traceInside(question);
  }
}
