import type { Line, LineDecisionStep, LineStep } from "../../../primitives/lines/line.ts";
import { octantOf } from "../../../primitives/lines/octant.ts";
import { counted } from "../../../text/printable.ts";
import { decimal, fraction, operand, pointText } from "../../notation.ts";
import { plot, SOLID } from "../../plot.ts";
import {
  type Block,
  cost,
  type Formula,
  formulas,
  heading,
  paragraph,
  stepTable,
  table,
  type Working,
  withColumn,
} from "../../report.ts";
import { endsOf, LINE_STEPS, type LineQuestion, runLine, walkedLine } from "./run.ts";

export function traceLine(question: LineQuestion): Working {
  const { algorithm } = question;
  const line = walkedLine(question);
  const { steps, pixels } = runLine(question);
  const sheet = stepTable(LINE_STEPS[algorithm], steps);
  const decisions = steps.filter((step) => "p" in step);
  const rounds = algorithm === "direct" || algorithm === "dda";

  const next = `next ${sheet.columns[1]}`;
  const working = rounds ? sheet : withColumn(sheet, next, updates(decisions));
  const blocks = [
    ...(line === question.line ? [] : [swapNote(line)]),
    ...(steps.length > (rounds ? 1 : 0)
      ? [...setUp(question, line, decisions), heading("Steps"), table(working)]
      : [paragraph("The two ends are the same pixel, so there is no step to take.")]),
    ...tieNote(steps),
    ...plot([{ mark: SOLID, meaning: "pixel", pixels }], { ideal: endsOf(line) }),
    ...cost(pixels.length, 0, arithmetic(question, steps.length)),
  ];
  return {
    title: `${LINE_STEPS[algorithm].title} from ${endsText(question.line)}`,
    blocks,
    sheet,
    steps,
    pixels,
  };
}

function endsText(line: Line): string {
  return endsOf(line).map(pointText).join(" to ");
}

function swapNote(line: Line): Block {
  return paragraph(
    `The walk goes from the ${line.x0 === line.x1 ? "lower" : "left"} end, ${endsText(line)},`,
    "so both directions give the same pixels. With --keep-order it starts at the first point.",
  );
}

function setUp(
  { algorithm }: LineQuestion,
  line: Line,
  steps: readonly LineDecisionStep[],
): Block[] {
  const { x0, y0, x1, y1 } = line;
  const deltas: Formula[] = [
    [`dx = x1 - x0 = ${x1} - ${operand(x0)} = ${x1 - x0}`],
    [`dy = y1 - y0 = ${y1} - ${operand(y0)} = ${y1 - y0}`],
  ];
  if (algorithm === "direct") return directSetUp(line, deltas);
  if (algorithm === "dda") return ddaSetUp(line, deltas);
  return decisionSetUp(line, deltas, steps[0]);
}

/** A ratio in its lowest terms, and then as a decimal if it is not whole. */
function ratio(top: number, bottom: number): string {
  if (top % bottom === 0) return fraction(top, bottom);
  const shown = decimal(top / bottom);
  return `${fraction(top, bottom)} ${Number(shown) === top / bottom ? "=" : "≈"} ${shown}`;
}

function directSetUp({ x0, y0, x1, y1 }: Line, deltas: Formula[]): Block[] {
  const [dx, dy] = [x1 - x0, y1 - y0];
  if (dx === 0) {
    return [
      formulas(...deltas),
      paragraph(`The line is vertical and has no slope: x is ${x0} at each y.`),
    ];
  }
  const product = `${operand(fraction(dy, dx))}·${operand(x0)}`;
  return [
    formulas(
      ...deltas,
      [`m = dy/dx = ${ratio(dy, dx)}`],
      [`b = y0 - m·x0 = ${y0} - ${product} = ${ratio(y0 * dx - dy * x0, dx)}`],
    ),
    paragraph(
      Math.abs(dy) > Math.abs(dx)
        ? "The line is steep, so put each y into x = (y - b)/m, and round half up."
        : "Put each x into y = mx + b, and round half up.",
    ),
  ];
}

function ddaSetUp(line: Line, deltas: Formula[]): Block[] {
  const [dx, dy] = [line.x1 - line.x0, line.y1 - line.y0];
  const steps = octantOf(line).major;
  return [
    formulas(
      ...deltas,
      [`steps = max(|dx|, |dy|) = ${steps}`],
      [`dx/steps = ${ratio(dx, steps)}`, "added to x at each step"],
      [`dy/steps = ${ratio(dy, steps)}`, "added to y at each step"],
    ),
    paragraph("The sums are kept exact. Only the pixel is rounded, half up."),
  ];
}

function decisionSetUp(line: Line, deltas: Formula[], first: LineDecisionStep): Block[] {
  const { major, minor, straightX, straightY, diagonalX, diagonalY } = octantOf(line);
  const steep = straightX === 0;
  const sizes = [diagonalX < 0 ? "|dx|" : "dx", diagonalY < 0 ? "|dy|" : "dy"];
  const [long, short] = steep ? sizes.reverse() : sizes;
  const straight = `straight: ${moveText(straightX, straightY)}`;
  const diagonal = `diagonal: ${moveText(diagonalX, diagonalY)}`;

  const [p, times, start] =
    first.kind === "bresenham"
      ? ["p", 2, `2${short} - ${long} = 2·${minor} - ${major}`]
      : ["d", 1, `${short} - ${long}/2 = ${minor} - ${major}/2`];
  const two = times === 2 ? "2" : "";
  const adds = (amount: number): string => `${p} ${signed(times * amount)}`;
  return [
    formulas(...deltas, [`${p}0 = ${start} = ${first.p}`]),
    paragraph(
      steep
        ? "The line is steep, so y moves at every step."
        : "The line is not steep, so x moves at every step.",
      `Plot ${pointText({ x: line.x0, y: line.y0 })}, then decide ${counted(major, "time")}:`,
    ),
    formulas(
      [`${p} < 0:  ${p} ← ${p} + ${two}${short} = ${adds(minor)}`, straight],
      [
        `${p} ≥ 0:  ${p} ← ${p} + ${two}${short} - ${two}${long} = ${adds(minor - major)}`,
        diagonal,
      ],
    ),
  ];
}

function moveText(dx: number, dy: number): string {
  return [dx === 0 ? [] : `x ${signed(dx)}`, dy === 0 ? [] : `y ${signed(dy)}`].flat().join(", ");
}

function signed(value: number): string {
  return `${value < 0 ? "-" : "+"} ${Math.abs(value)}`;
}

function updates(steps: readonly LineDecisionStep[]): string[] {
  return steps.map(({ p }, k) => {
    const next = steps[k + 1];
    return next ? `${p} ${signed(next.p - p)} = ${next.p}` : "";
  });
}

function tieNote(steps: readonly LineStep[]): Block[] {
  const ties = steps.filter((step) =>
    "p" in step ? step.p === 0 : Math.abs((step.exactX + step.exactY) % 1) === 0.5,
  );
  if (ties.length === 0) return [];
  const others = ties.length > 1 ? ` and ${counted(ties.length - 1, "later step")}` : "";
  return [
    paragraph(
      `At k = ${ties[0].k}${others} the line passes half-way between two pixels.`,
      "This is a tie. Some notes choose the other pixel, which is just as near.",
    ),
  ];
}

function arithmetic({ algorithm }: LineQuestion, steps: number): string {
  if (algorithm === "direct")
    return "Each pixel takes a multiplication, an addition and a rounding.";
  if (algorithm === "dda") return "Each pixel takes two additions and a rounding.";
  return `${counted(steps, "decision")}, at one test and one addition each.`;
}
