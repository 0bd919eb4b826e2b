import { type LiangBarskyStep, liangBarsky } from "../../../primitives/clipping/liang-barsky.ts";
import type { Segment } from "../../../primitives/clipping/window.ts";
import { bothTexts, equalTo, exactText, factorText, numberOf } from "../../exact.ts";
import type { Family } from "../../family.ts";
import {
  type Formula,
  formulas,
  heading,
  paragraph,
  type StepView,
  stepTable,
  table,
  type Working,
} from "../../report.ts";
import {
  askLine,
  LINE_NUMBERS,
  type LineClipQuestion,
  lineWorking,
  markClippedLine,
} from "./line.ts";
import { WINDOW } from "./window.ts";

const STEP: StepView<LiangBarskyStep> = {
  title: "Liang-Barsky clipping",
  prepares: true,
  columns: ["edge", "p", "q", "r = q/p", "the line", "t1", "t2"],
  cells: (step) => [
    step.edge,
    exactText(step.p),
    exactText(step.q),
    step.r ? bothTexts(step.r) : "",
    meaning(step),
    exactText(step.t1),
    exactText(step.t2),
  ],
  json: ({ k, edge, p, q, r, t1, t2 }) => ({
    k,
    edge,
    p: numberOf(p),
    q: numberOf(q),
    r: r ? numberOf(r) : null,
    t1: numberOf(t1),
    t2: numberOf(t2),
  }),
};

export const LIANG_BARSKY: Family<LineClipQuestion> = {
  name: "clipping",
  algorithms: ["liang-barsky"],
  aliases: { liang: "liang-barsky" },
  numbers: LINE_NUMBERS,
  options: [WINDOW],
  steps: { "liang-barsky": STEP },
  ask: askLine,
  work,
  markPoints: (question, answer) =>
    markClippedLine(question, answer, conclusion(run(question).steps)),
};

function meaning({ p, q }: LiangBarskyStep): string {
  if (p.equals(0)) return q.lt(0) ? "is parallel, outside" : "is parallel, inside";
  return p.lt(0) ? "enters" : "leaves";
}

function run({ line, window }: LineClipQuestion): {
  steps: LiangBarskyStep[];
  visible: Segment | undefined;
} {
  const steps: LiangBarskyStep[] = [];
  return { steps, visible: liangBarsky(line, window, (step) => steps.push(step)) };
}

function work(question: LineClipQuestion): Working {
  const { steps, visible } = run(question);
  const [a, b] = question.line;
  const delta = { x: b.x.sub(a.x), y: b.y.sub(a.y) };
  const { t1, t2 } = steps[steps.length - 1];
  const axes = ["x", "y"] as const;
  const sheet = stepTable(STEP, steps);
  const ends = (visible ?? []).flatMap((end, i) =>
    axes.map((axis): Formula => {
      const numbers = `${exactText(a[axis])} + ${factorText([t1, t2][i])}·${factorText(delta[axis])}`;
      return [`${axis} = ${axis}0 + t${i + 1}·d${axis} = ${numbers} ${equalTo(end[axis])}`];
    }),
  );
  const blocks = [
    formulas(
      ...axes.map(
        (axis): Formula => [
          `d${axis} = ${axis}1 - ${axis}0 = ${exactText(b[axis])} - ${factorText(a[axis])} ${equalTo(delta[axis])}`,
        ],
      ),
    ),
    paragraph("The point (x0 + t·dx, y0 + t·dy) is inside an edge when t·p ≤ q:"),
    formulas(
      ["p = -dx,  q = x0 - xmin", "left"],
      ["p = dx,   q = xmax - x0", "right"],
      ["p = -dy,  q = y0 - ymin", "bottom"],
      ["p = dy,   q = ymax - y0", "top"],
    ),
    paragraph(
      "Start with t1 = 0 and t2 = 1.",
      "Where p < 0 the line enters, and t1 becomes r if that is larger.",
      "Where p > 0 it leaves, and t2 becomes r if that is smaller.",
    ),
    heading("Steps"),
    table(sheet),
    paragraph(conclusion(steps)),
    ...(visible ? [formulas(...ends)] : []),
  ];
  const findings = { t1: numberOf(t1), t2: numberOf(t2) };
  return lineWorking("Liang-Barsky", question, visible, { blocks, sheet, steps, findings });
}

function conclusion(steps: readonly LiangBarskyStep[]): string {
  const outside = steps.find(({ p, q }) => p.equals(0) && q.lt(0));
  if (outside)
    return `At the ${outside.edge} edge p = 0 and q < 0. The line is parallel to it and outside, so it is rejected.`;
  const { t1, t2 } = steps[steps.length - 1];
  const times = `The line enters at t1 = ${exactText(t1)} and leaves at t2 = ${exactText(t2)}.`;
  return `${times} ${t1.gt(t2) ? "It leaves before it enters, so it is rejected." : "The part between is visible:"}`;
}
