import { rayTest } from "../../../primitives/polygons/inside-tests.ts";
import type { SeedStep } from "../../../primitives/seeds/seed-fills.ts";
import type { Point } from "../../../primitives/surface.ts";
import { counted, grouped } from "../../../text/printable.ts";
import { pointsText, pointText, rangeText } from "../../notation.ts";
import { PixelSet, samePoint } from "../../pixels.ts";
import { HOLLOW, plot, SOLID } from "../../plot.ts";
import {
  cost,
  heading,
  paragraph,
  stepTable,
  table,
  type Working,
  withColumn,
  withColumns,
} from "../../report.ts";
import { runFill } from "../fill/run.ts";
import { runSeed, SEED_STEPS, type SeedQuestion, type SeedRun, screenAround } from "./run.ts";

/** How many entries from the top of the stack a row shows. */
const SHOWN = 3;

export function traceSeed(question: SeedQuestion): Working {
  const { algorithm, seed, polygon, connect, method } = question;
  const run = runSeed(question);
  const { steps, pixels, outline, reads } = run;
  const sheet = stepTable(SEED_STEPS[method === "span" ? "seed-span" : "seed-stack"], steps);
  const working =
    method === "span" ? withColumns(sheet, ["seed", "filled", "pushed", "depth"]) : sheet;
  const screen = screenAround(polygon);
  const deepest = steps.reduce(
    (most, { depth }) => Math.max(most, depth),
    Math.min(steps.length, 1),
  );
  const surprise = surpriseIn(question, run);

  const blocks = [
    paragraph(
      `The outline ${pointsText(polygon)} is drawn with Bresenham lines,`,
      `on a screen of x=${rangeText(screen.xMin, screen.xMax)} ` +
        `and y=${rangeText(screen.yMin, screen.yMax)}.`,
      spreading(question),
    ),
    heading("Steps"),
    paragraph(procedure(question)),
    table(withColumn(working, "stack, top last", stacks(steps))),
    ...(surprise ? [paragraph(surprise)] : []),
    ...plot(
      [
        { mark: HOLLOW, meaning: "outline", pixels: outline },
        { mark: SOLID, meaning: "filled", pixels },
        { mark: "S", meaning: "seed", pixels: [seed] },
      ],
      { bounds: screen },
    ),
    ...cost(pixels.length, reads, `The greatest depth of the stack is ${grouped(deepest)}.`),
  ];
  const name = algorithm === "flood" ? "Flood" : "Boundary";
  const form = method === "span" ? "by spans" : "pixel by pixel";
  const title = `${name} fill from ${pointText(seed)}, ${connect}-connected, ${form}`;
  return { title, blocks, sheet, steps, pixels };
}

function spreading({ algorithm, method }: SeedQuestion): string {
  if (algorithm === "flood") return "The fill spreads over the pixels that have the seed's colour.";
  const alsoStops = method === "stack" ? ", or the fill colour" : "";
  return `The fill spreads until it meets the outline's colour${alsoStops}.`;
}

function procedure({ method, connect }: SeedQuestion): string {
  if (method === "span") {
    return (
      "Pop a seed and grow it to a whole run of its row. Push a seed for each unfilled run that " +
      `touches it${connect === 8 ? ", even at a corner," : ""} ` +
      "in the row below, then in the row above."
    );
  }
  return (
    "Fill a pixel, then try its neighbours: " +
    `right, left, up, down${connect === 8 ? ", then the diagonals" : ""}. ` +
    "The stack holds the calls that the textbook's recursion would have open."
  );
}

/** The top of the stack after each step, followed from what the steps report. */
function stacks(steps: readonly SeedStep[]): string[] {
  const stack: Point[] = [];
  return steps.map((step) => {
    const pushed = step.kind === "seed-span" ? step.pushed : [step];
    stack.length = step.depth - pushed.length;
    stack.push(...pushed);
    if (stack.length === 0) return "empty";
    return (stack.length > SHOWN ? "... " : "") + pointsText(stack.slice(-SHOWN));
  });
}

/** Why the fill is not simply the inside of the outline, if it is not. */
function surpriseIn(question: SeedQuestion, { pixels, outline }: SeedRun): string | undefined {
  const { algorithm, seed, polygon, connect } = question;
  if (outline.some((pixel) => samePoint(pixel, seed))) {
    return (
      "The seed is on the outline, " +
      `so ${algorithm === "flood" ? "the outline itself is recoloured" : "nothing is filled"}.`
    );
  }
  if (rayTest(polygon, seed).nonzero === "outside") return "The seed is outside the outline.";
  const { xMin } = screenAround(polygon);
  if (pixels.some(({ x }) => x === xMin)) {
    return (
      "The fill has leaked: an 8-connected fill passes between the diagonal steps of an outline. " +
      "A 4-connected fill would stay inside."
    );
  }
  const reached = new PixelSet([...pixels, ...outline]);
  const interior = runFill({ algorithm: "scanline", polygon, rule: "even-odd" }).pixels;
  const left = interior.filter((pixel) => !reached.has(pixel));
  if (left.length === 0) return undefined;
  return (
    `The fill has left ${counted(left.length, "pixel")} inside, from ${pointText(left[0])}, where ` +
    "the outline closes off a " +
    `room.${connect === 4 ? " A 4-connected fill cannot enter one by a corner." : ""}`
  );
}
