import type { CircleStep } from "../../../primitives/curves/curve.ts";
import { counted } from "../../../text/printable.ts";
import { pointText } from "../../notation.ts";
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
} from "../../report.ts";
import { CIRCLE_STEPS, type CircleQuestion, runCircle } from "./run.ts";
import { symmetry, withPixels } from "./symmetry.ts";

export function traceCircle(question: CircleQuestion): Working {
  const { algorithm, circle } = question;
  const { steps, pixels } = runCircle(question);
  const sheet = stepTable(CIRCLE_STEPS[algorithm], steps);
  const updates = steps.map((step, k) =>
    steps[k + 1] ? `${update(step)} = ${steps[k + 1].p}` : "",
  );
  const working = withColumn(withPixels(sheet, circle, steps), "next p", updates);

  const blocks = [
    ...(steps.length > 0
      ? [
          ...setUp(circle.r, steps[0]),
          heading("Steps"),
          table(working),
          stopNote(steps[steps.length - 1]),
        ]
      : [paragraph("A circle of radius 0 is its centre, so there is no step to take.")]),
    ...symmetry(circle, circle.r, [{ x: 0, y: circle.r }, ...steps], 8, pixels),
    ...cost(pixels.length, 0, `${counted(steps.length, "decision")}, each for up to 8 pixels.`),
  ];
  const title = `${CIRCLE_STEPS[algorithm].title} of radius ${circle.r} about ${pointText(circle)}`;
  return { title, blocks, sheet, steps, pixels };
}

function setUp(r: number, first: CircleStep): Block[] {
  const walk = `Start at (0, ${r}) from the centre. While x < y, add 1 to x and decide on y.`;
  if (first.kind === "midpoint-circle") {
    return [
      formulas([`p0 = 1 - r = 1 - ${r} = ${first.p}`]),
      paragraph(walk, "Update p with the new x and y:"),
      formulas(
        ["p < 0:  p ← p + 2x + 1", "y stays"],
        ["p ≥ 0:  p ← p + 2x + 1 - 2y", "y drops by 1"],
      ),
    ];
  }
  return [
    formulas([`p0 = 3 - 2r = 3 - 2·${r} = ${first.p}`]),
    paragraph(walk, "Update p with the old x and y, from before the step:"),
    formulas(
      ["p < 0:  p ← p + 4x + 6", "y stays"],
      ["p ≥ 0:  p ← p + 4(x - y) + 10", "y drops by 1"],
    ),
  ];
}

/** The update of p with this step's numbers put in. */
function update({ kind, p, x, y }: CircleStep): string {
  if (kind === "midpoint-circle") return `${p} + 2·${x} + 1${p < 0 ? "" : ` - 2·${y}`}`;
  return p < 0 ? `${p} + 4·${x - 1} + 6` : `${p} + 4·(${x - 1} - ${y + 1}) + 10`;
}

function stopNote(last: CircleStep): Block {
  return paragraph(
    `At ${pointText(last)} x is no longer less than y, so the octant is done.`,
    last.x > last.y ? "That last point mirrors the one before it." : "",
  );
}
