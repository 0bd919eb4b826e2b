/** Marks the pixels that a C program plots, as the answer to one question. */
import type { VideoMode } from "../../hardware/video-mode.ts";
import type { Point } from "../../primitives/surface.ts";
import type { Entry } from "../check/entry.ts";
import { cite, type Verdict, wrong } from "../check/verdict.ts";
import { PixelSet } from "../pixels.ts";
import type { Trace } from "../trace.ts";
import type { DrawingCall, Recording } from "./calls.ts";
import { fromScreen, type Origin, originRemark, TOP_LEFT, usualOrigins } from "./origin.ts";
import { assignments, callText, shownVariables } from "./variables.ts";

const ENOUGH_OF_ENDLESS = 50_000;

export function checkProgram(question: Trace, { calls, host }: Recording): Verdict {
  const isEndless = host.stoppedBy === "work";
  const plots = calls
    .filter(({ name }) => name === "putpixel")
    .slice(0, isEndless ? ENOUGH_OF_ENDLESS : undefined);
  if (plots.length === 0) {
    const others = calls.length > 0 && `Only putpixel counts, not ${calls[0].name}.`;
    return wrong("the program plots no pixels", others);
  }
  const pairs = (question.report().json.pixels ?? []) as [number, number][];
  const model = new PixelSet(pairs.map(([x, y]) => ({ x, y })));
  const tries = originsFor(plots.map(pixelOf), model, host.card.setup.mode).map((origin) => {
    const entries = plots.map((call) => ({
      ...fromScreen(origin, pixelOf(call)),
      line: call.line,
    }));
    return { origin, entries, verdict: question.checkPixels(entries) };
  });
  const { origin, entries, verdict } = tries.find((one) => one.verdict.right) ?? tries[0];
  const remarks = [...verdict.remarks];
  if (!verdict.right) {
    const { index, what } = blame(verdict, entries, model);
    remarks.push(`${what} is ${placeText(plots[index])}`);
  }
  if (origin !== TOP_LEFT) remarks.push(`${originRemark(origin)} Pixels are counted from there.`);
  if (isEndless && !verdict.right) remarks.push("The program does not end.");
  return { right: verdict.right, remarks };
}

function pixelOf({ args }: DrawingCall): Point {
  return { x: Number(args[0]), y: Number(args[1]) };
}

/** One answer cannot tell a moved origin from a mistake, so only the usual origins are tried. */
function originsFor(pixels: readonly Point[], model: PixelSet, mode: VideoMode): Origin[] {
  const origins = usualOrigins(mode);
  const hits = origins.map((o) => pixels.filter((pixel) => model.has(fromScreen(o, pixel))).length);
  const most = Math.max(...hits);
  const isClear = most > 2 * hits[0] && most > Math.min(pixels.length, model.size) / 4;
  // With its ties the other way, a right line has only half of the model's pixels.
  const others = origins.filter((_, i) => hits[i] > most / 3);
  return isClear ? [origins[hits.indexOf(most)], ...others] : [TOP_LEFT];
}

/** The pixel that the verdict cites. If it speaks of a missing one, the first stray or the last. */
function blame(
  { remarks: [mark] }: Verdict,
  entries: readonly Entry[],
  model: PixelSet,
): { index: number; what: string } {
  const cited = entries.findIndex((entry) => mark.includes(cite(entry)));
  const index = cited >= 0 ? cited : entries.findIndex((entry) => !model.has(entry));
  if (index >= 0) return { index, what: "The first wrong pixel" };
  return { index: entries.length - 1, what: "The last pixel" };
}

function placeText(call: DrawingCall): string {
  const variables = shownVariables(call.place).sort((a, b) => +b.changes - +a.changes);
  const values = assignments(variables, ({ index }) => call.values[index]);
  const where = `from ${callText(call)} on line ${call.line}, in ${call.place.functions[0]}.`;
  return values === "" ? where : `${where} There, ${values}.`;
}
