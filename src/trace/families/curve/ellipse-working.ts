import type { Ellipse } from "../../../primitives/curves/curve.ts";
import type { EllipseStep } from "../../../primitives/curves/midpoint-ellipse.ts";
import type { Point } from "../../../primitives/surface.ts";
import { counted } from "../../../text/printable.ts";
import { operand, pointText } from "../../notation.ts";
import {
  type Block,
  cost,
  formulas,
  heading,
  paragraph,
  stepTable,
  table,
  type Working,
  withColumn,
  withColumns,
} from "../../report.ts";
import { ELLIPSE_STEP, type EllipseQuestion, runEllipse } from "./run.ts";
import { symmetry, withPixels } from "./symmetry.ts";

/** Beyond this radius the numbers are too long for a row to hold its working as well. */
const MAX_WORKED_RADIUS = 99;

export function traceEllipse(question: EllipseQuestion): Working {
  const { ellipse } = question;
  const { rx, ry } = ellipse;
  const { steps, pixels } = runEllipse(question);
  const [shallow, steep, tip] = [1, 2, "tip"].map((part) =>
    steps.filter(({ region }) => region === part),
  );
  const start = { x: 0, y: ry };

  const blocks = [
    formulas([`rx² = ${rx}² = ${rx * rx}`], [`ry² = ${ry}² = ${ry * ry}`]),
    paragraph(`Start at ${pointText(start)} from the centre, and update p with the new x and y.`),
    ...(shallow.length > 0 ? region1(ellipse, shallow) : []),
    ...(steep.length > 0 ? region2(ellipse, shallow.at(-1) ?? start, steep) : []),
    ...(tip.length > 0 ? alongTheAxis(ellipse, tip) : []),
    ...symmetry(ellipse, rx, [start, ...steps], 4, pixels),
    ...cost(
      pixels.length,
      0,
      `${counted(steps.length - tip.length, "decision")}, each for up to 4 pixels.`,
    ),
  ];
  const title = `${ELLIPSE_STEP.title} with rx = ${rx}, ry = ${ry} about ${pointText(ellipse)}`;
  return { title, blocks, sheet: stepTable(ELLIPSE_STEP, steps), steps, pixels };
}

function region1(ellipse: Ellipse, steps: readonly EllipseStep[]): Block[] {
  const [rx2, ry2] = [ellipse.rx ** 2, ellipse.ry ** 2];
  return [
    heading("Region 1: x grows at every step, while 2ry²x < 2rx²y"),
    formulas([
      `p0 = ry² - rx²ry + rx²/4 = ${ry2} - ${rx2}·${ellipse.ry} + ${rx2}/4 = ${steps[0].p}`,
    ]),
    formulas(
      ["p < 0:  p ← p + 2ry²x + ry²", "y stays"],
      ["p ≥ 0:  p ← p + 2ry²x - 2rx²y + ry²", "y drops by 1"],
    ),
    regionTable(ellipse, steps, (p, xTerm, yTerm) =>
      p < 0 ? `${p} + ${xTerm} + ${ry2}` : `${p} + ${xTerm} - ${yTerm} + ${ry2}`,
    ),
  ];
}

function region2(ellipse: Ellipse, from: Point, steps: readonly EllipseStep[]): Block[] {
  const [rx2, ry2] = [ellipse.rx ** 2, ellipse.ry ** 2];
  const numbers = `${ry2}·${from.x + 0.5}² + ${rx2}·${operand(from.y - 1)}² - ${rx2}·${ry2}`;
  return [
    heading("Region 2: y drops at every step, until it is 0"),
    paragraph(`The midpoints now lie side by side, so p starts again from ${pointText(from)}:`),
    formulas([`p = ry²(x + 1/2)² + rx²(y - 1)² - rx²ry² = ${numbers} = ${steps[0].p}`]),
    formulas(
      ["p > 0:  p ← p - 2rx²y + rx²", "x stays"],
      ["p ≤ 0:  p ← p + 2ry²x - 2rx²y + rx²", "x grows by 1"],
    ),
    regionTable(ellipse, steps, (p, xTerm, yTerm) =>
      p > 0 ? `${p} - ${yTerm} + ${rx2}` : `${p} + ${xTerm} - ${yTerm} + ${rx2}`,
    ),
  ];
}

function regionTable(
  ellipse: Ellipse,
  steps: readonly EllipseStep[],
  update: (p: number, xTerm: number, yTerm: number) => string,
): Block {
  const { rx, ry } = ellipse;
  const xTerms = steps.map(({ x }) => 2 * ry * ry * x);
  const yTerms = steps.map(({ y }) => 2 * rx * rx * y);
  const hasRoom = Math.max(rx, ry) <= MAX_WORKED_RADIUS;

  let working = withColumns(stepTable(ELLIPSE_STEP, steps), ["k", "p", "x", "y"]);
  if (hasRoom) working = withPixels(working, ellipse, steps);
  working = withColumn(working, "2ry²x", xTerms.map(String));
  working = withColumn(working, "2rx²y", yTerms.map(String));
  if (!hasRoom) return table(working);
  const updates = steps.map(({ p }, i) =>
    p !== null && steps[i + 1] ? `${update(p, xTerms[i], yTerms[i])} = ${steps[i + 1].p}` : "",
  );
  return table(withColumn(working, "next p", updates));
}

function alongTheAxis(ellipse: Ellipse, steps: readonly EllipseStep[]): Block[] {
  const working = withColumns(stepTable(ELLIPSE_STEP, steps), ["k", "x", "y"]);
  return [
    heading("The tip"),
    paragraph(
      `The textbook stops at y = 0, before rx = ${ellipse.rx} on an ellipse this flat.`,
      "Continue along the axis, where there is nothing to decide.",
    ),
    table(withPixels(working, ellipse, steps)),
  ];
}
