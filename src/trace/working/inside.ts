import { boundsOf } from "../../primitives/geometry.ts";
import { classify, type PolygonShape } from "../../primitives/polygons/classify.ts";
import {
  areaTest,
  type RayStep,
  type RayTest,
  rayTest,
} from "../../primitives/polygons/inside-tests.ts";
import { counted } from "../../text/printable.ts";
import { decimal, edgeName, pointText } from "../notation.ts";
import { HOLLOW, plot } from "../plot.ts";
import type { InsideQuestion } from "../question.ts";
import { type Block, heading, paragraph, type Table, type Trace, table } from "../report.ts";
import { outlineOf } from "../run.ts";
import { cost } from "./cost.ts";
import { sides } from "./polygon.ts";

const SHAPES: Readonly<Record<PolygonShape, string>> = {
  convex: "its border turns only one way and never meets itself",
  concave: "its border turns both ways, but never meets itself",
  complex: "its border crosses, touches or doubles back on itself",
};

export function traceInside(question: InsideQuestion): Trace {
  const { point, polygon } = question;
  const steps: RayStep[] = [];
  const result = rayTest(polygon, point, (step) => steps.push(step));
  const shape = classify(polygon);
  const sheet = rayTable(steps);

  const layers = [
    { mark: HOLLOW, meaning: "side", pixels: outlineOf(polygon) },
    { mark: "+", meaning: "vertex", pixels: polygon },
    { mark: "P", meaning: "the point", pixels: [point] },
  ];
  const blocks = [
    paragraph(`The polygon is ${shape}: ${SHAPES[shape]}.`),
    ...sides(polygon),
    heading("Ray test"),
    paragraph(
      `Send a ray to the right along y = ${point.y}. It hits the edges that cross that row at`,
      `x > ${point.x}. One that runs up adds 1 to the winding number, ` +
        "and one that runs down takes 1 away.",
    ),
    table(sheet),
    ...verdicts(result),
    ...(shape === "convex" ? areas(question) : []),
    ...plot(layers, boundsOf([point, ...polygon])),
    ...cost(0, 0, `${counted(steps.length, "edge")} tested against the ray.`),
  ];
  const { evenOdd, nonzero, winding } = result;
  const title =
    `Inside tests of ${pointText(point)} against ` + `a polygon with ${polygon.length} vertices`;
  return {
    title,
    blocks,
    sheet,
    steps,
    pixels: [],
    findings: { evenOdd, nonzero, winding, shape },
  };
}

function rayTable(steps: readonly RayStep[]): Table {
  return {
    columns: ["edge", "crosses at x", "hit", "hits so far", "winding"],
    rows: steps.map(({ edge, crossing, hit, crossings, winding }) => [
      edgeName(edge),
      crossing === null ? "" : decimal(crossing),
      hit ? "yes" : "no",
      String(crossings),
      String(winding),
    ]),
  };
}

function verdicts({ crossings, winding, evenOdd, nonzero }: RayTest): Block[] {
  if (evenOdd === "border") {
    return [
      paragraph(
        "The point is on the border, where the counts decide nothing under either rule.",
        "Most notes count such a point as inside.",
      ),
    ];
  }
  const parity = crossings % 2 === 0 ? "even" : "odd";
  return [
    paragraph(
      `Even-odd: ${counted(crossings, "hit")}, which is ${parity}, so the point is ${evenOdd}.`,
    ),
    paragraph(`Nonzero: the winding number is ${winding}, so the point is ${nonzero}.`),
  ];
}

function areas({ point, polygon }: InsideQuestion): Block[] {
  const { whole, parts, verdict } = areaTest(polygon, point);
  const sum = parts.reduce((a, b) => a + b);
  const rows = parts.map((area, side) => [edgeName({ side }), decimal(area)]);
  const place = verdict === "border" ? "on the border, where one triangle is flat" : verdict;
  return [
    heading("Triangle area test"),
    paragraph("The point makes a triangle with each side of a convex polygon."),
    table({ columns: ["edge", "area"], rows }),
    paragraph(
      `These add up to ${sum}, ${sum === whole ? "the same as" : "more than"} the polygon's`,
      `area of ${whole}, so the point is ${place}.`,
    ),
  ];
}
