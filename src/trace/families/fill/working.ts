import { EVERYWHERE } from "../../../primitives/geometry.ts";
import { fillWindow } from "../../../primitives/polygons/polygon.ts";
import { PixelSet } from "../../pixels.ts";
import { closed, plot, SOLID } from "../../plot.ts";
import { cost, heading, paragraph, stacked, table, type Working } from "../../report.ts";
import { FILL_METHODS } from "./methods.ts";
import { sides } from "./polygon.ts";
import { type FillQuestion, runFill } from "./run.ts";
import { FILL_STEPS } from "./steps.ts";

export function traceFill(question: FillQuestion): Working {
  const { algorithm, polygon, rule } = question;
  const { steps, pixels } = runFill(question);
  const window = fillWindow(polygon, EVERYWHERE);
  const method = FILL_METHODS[algorithm]({ polygon, steps, window, filled: new PixelSet(pixels) });

  const blocks = [
    ...sides(polygon),
    paragraph(
      rule === "nonzero"
        ? "Along a row, edges that run up add 1 and those that run down subtract 1. " +
            "The inside is wherever the sum is not 0."
        : "",
      "Pixel x is filled when left ≤ x < right, on the exact crossings.",
      "Some notes fill the right crossing and the top row too, but then neighbours overlap.",
    ),
    ...method.preparation,
    ...method.phases.flatMap((phase) => [
      heading(phase.heading),
      paragraph(phase.text),
      table(phase.table),
      ...(phase.after ?? []),
    ]),
    ...(pixels.length === 0 ? [paragraph("This polygon has no pixel inside it.")] : []),
    ...plot(
      [
        { mark: "+", meaning: "vertex, not filled", pixels: polygon },
        { mark: SOLID, meaning: "filled", pixels },
      ],
      { ideal: closed(polygon) },
    ),
    ...cost(pixels.length, 0, method.work),
  ];
  const title =
    `${FILL_STEPS[algorithm].title} of a polygon ` +
    `with ${polygon.length} vertices, ${rule} rule`;
  return {
    title,
    blocks,
    sheet: stacked(method.phases.map((phase) => phase.table)),
    steps,
    pixels,
  };
}
