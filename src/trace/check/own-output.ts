import { splitLines } from "../../text/decode.ts";

const HEADING = /^(#* *|\\subsubsection\*\{)answer[:}]?$/i;
/** What stands round the point in `A' = (39/5, 8) = (7.8, 8)`. */
const NAME = /^[\s$]*[A-Z][^=≈,]{0,40}(=|≈|\\approx) +(?=\()/;
const DECIMALS = /(?<=\)) (=|≈|\\approx) +\([^()]*\)/;

/**
 * A geometry trace in any format, cut down to its answer. Other lines are left blank, so that line
 * numbers hold. Any other text comes back as it is.
 */
export function answerPart(text: string): string {
  const points = pointsInJson(text);
  if (points) return points.map((point) => `(${point.join(", ")})`).join("\n") || "rejected";

  const lines = splitLines(text);
  if (/,answer$/.test(lines[0])) {
    return lines.map((line, i) => (i === 0 ? "" : lastCell(line.trim()))).join("\n");
  }
  const start = lines.findLastIndex((line) => HEADING.test(line.trim())) + 1;
  if (start === 0) return text;
  return lines.map((line, i) => (i < start ? "" : pointIn(line))).join("\n");
}

/** The trace of a line of no length has no table, and gives its one pixel only in its title. */
export function pixelPart(text: string): string {
  if (!text.includes("The two ends are the same pixel")) return text;
  return /^.{0,40} line from (\(-?\d+, -?\d+\)) to \1/m.exec(text)?.[1] ?? text;
}

function pointsInJson(text: string): unknown[][] | undefined {
  try {
    const json = JSON.parse(text);
    const points: unknown = json.points ?? json;
    return Array.isArray(points) && points.every(Array.isArray) ? points : undefined;
  } catch {
    return undefined;
  }
}

function lastCell(row: string): string {
  if (!row.endsWith('"')) return row.slice(row.lastIndexOf(",") + 1);
  return row.slice(row.lastIndexOf('"', row.length - 2) + 1, -1);
}

function pointIn(line: string): string {
  // A long line goes on below with its decimals, which say nothing new.
  if (/^\s*([=≈]|```|\\(begin|end))/.test(line)) return "";
  return line
    .replace(NAME, "")
    .replace(DECIMALS, "")
    .replace(/\\sqrt\{(\d)\}/g, "√$1")
    .replace(/\$( \\\\)?$/, "");
}
