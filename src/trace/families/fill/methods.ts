/** What each polygon fill shows of its own state. */
import type { FillAlgorithmName, FillStep } from "../../../primitives/algorithms.ts";
import { edgesOf, type Polygon } from "../../../primitives/polygons/polygon.ts";
import type { Box } from "../../../primitives/surface.ts";
import { counted } from "../../../text/printable.ts";
import { edgeEntry, edgeName, rangeText, spansText } from "../../notation.ts";
import { areaOf, lengthOf, type PixelSet } from "../../pixels.ts";
import { type Block, heading, stepTable, type Table, table, withColumn } from "../../report.ts";
import { vertices } from "./polygon.ts";
import { scratchPictures } from "./scratch-pictures.ts";
import { FILL_STEPS } from "./steps.ts";

interface Filling {
  readonly polygon: Polygon;
  readonly steps: readonly FillStep[];
  /** The pixels that the interior could hold. */
  readonly window: Box;
  readonly filled: PixelSet;
}

interface Phase {
  readonly heading: string;
  readonly text: string;
  readonly table: Table;
  readonly after?: readonly Block[];
}

interface Method {
  readonly preparation: readonly Block[];
  readonly phases: readonly Phase[];
  /** What it costs beside the pixel writes. */
  readonly work: string;
}

/** The widest row whose parity flag is shown pixel by pixel. */
const MAX_FLAG_PIXELS = 30;

export const FILL_METHODS: Readonly<Record<FillAlgorithmName, (filling: Filling) => Method>> = {
  scanline,
  parity,
  edge,
  fence,
  "edge-flag": edgeFlag,
  trapezoid,
  brute,
};

function scanline({ polygon, steps }: Filling): Method {
  const rows = steps.filter((step) => step.kind === "scanline");
  const buckets = rows
    .filter(({ entering }) => entering.length > 0)
    .map(({ y, entering }) => [
      String(y),
      entering.map(edgeName).join(" "),
      entering.map((entry) => edgeEntry(entry, String(entry.x))).join(" "),
    ]);
  const text =
    "On each row, drop the edges that end, take in the row's bucket, sort by x and fill between " +
    "pairs. Then add 1/m to each x, which is kept exact as a whole part + counter/dy.";
  const crossings = rows.reduce((sum, { active }) => sum + active.length, 0);
  return {
    preparation: [
      ...vertices(polygon),
      heading("Edge table, a bucket for each ymin"),
      table({ columns: ["y", "edges", "(ymax, x, 1/m)"], rows: buckets }),
    ],
    phases: [{ heading: "Active edge table", text, table: stepTable(FILL_STEPS.scanline, rows) }],
    work: `${counted(crossings, "crossing")} found by addition, and no scratch plane.`,
  };
}

function parity({ polygon, steps, window, filled }: Filling): Method {
  const rows = steps.filter((step) => step.kind === "parity");
  const { xMin, xMax } = window;
  let working = stepTable(FILL_STEPS.parity, rows);
  if (xMin <= xMax && xMax - xMin < MAX_FLAG_PIXELS) {
    const flagAlong = (y: number): string =>
      Array.from({ length: xMax - xMin + 1 }, (_, i) =>
        Number(filled.has({ x: xMin + i, y })),
      ).join("");
    working = withColumn(
      working,
      `flag, x=${rangeText(xMin, xMax)}`,
      rows.map(({ y }) => flagAlong(y)),
    );
  }
  const text =
    "Walk along each row with a parity flag that starts off and flips at every crossing. " +
    "Fill while it is on.";
  return {
    preparation: vertices(polygon),
    phases: [{ heading: "Rows", text, table: withFilled(working, rows, filled) }],
    work: `${counted(areaOf(window), "test")} of the flag, and no scratch plane.`,
  };
}

function edge(filling: Filling): Method {
  return complementing(
    "edge",
    filling,
    "For each edge, in any order, complement every pixel of a scratch plane from the edge to the " +
      'right of the bounding box. (Some courses say "edge fill" for a fill that spreads from a ' +
      "seed. That is trace boundary.)",
  );
}

function fence(filling: Filling): Method {
  const first = filling.steps.find((step) => step.kind === "fence");
  return complementing(
    "fence",
    filling,
    `Put a vertical fence at the most central vertex${first ? `, x = ${first.fence}` : ""}. For each ` +
      "edge, in any order, complement the pixels of a " +
      "scratch plane between the edge and the fence.",
  );
}

function complementing(kind: "edge" | "fence", filling: Filling, text: string): Method {
  const { window, filled } = filling;
  const steps = filling.steps.filter((step) => "complemented" in step);
  const complements = lengthOf(steps.flatMap(({ complemented }) => complemented));
  const after = scratchPictures(steps, window);
  return {
    preparation: [],
    phases: [
      { heading: "Complementing", text, table: stepTable(FILL_STEPS[kind], steps), after },
      result(
        filled,
        "The pixels complemented an odd number of times are still set, and are written.",
      ),
    ],
    work: scratchWork(counted(complements, "complement"), areaOf(window)),
  };
}

function edgeFlag({ steps, window, filled }: Filling): Method {
  const edges = steps.filter((step) => step.kind === "edge-flag");
  const rows = steps.filter((step) => step.kind === "flag-scan");
  const toggles = edges.reduce((sum, { toggled }) => sum + toggled.length, 0);
  return {
    preparation: [],
    phases: [
      {
        heading: "Flagging",
        text:
          "On each row of each edge, toggle a flag in a scratch plane at the first pixel on or " +
          "after the crossing. Two flags in one pixel cancel.",
        table: stepTable(FILL_STEPS["edge-flag"], edges),
      },
      {
        heading: "Scanning",
        text: "Along each row, start to fill at one flag and stop just before the next.",
        table: withFilled(stepTable(FILL_STEPS["flag-scan"], rows), rows, filled),
      },
    ],
    // The scan also reads the column of flags that close the rightmost spans.
    work: scratchWork(counted(toggles, "toggle"), areaOf(window) + rows.length),
  };
}

function trapezoid({ steps, filled }: Filling): Method {
  const text =
    "Cut the polygon into bands, at each vertex and wherever two edges change places. Each band " +
    "is a row of trapezoids, given here by the ends of their bottom and top sides.";
  return {
    preparation: [],
    phases: [
      { heading: "Trapezoids", text, table: stepTable(FILL_STEPS.trapezoid, steps) },
      result(filled, "Each trapezoid is filled between its two edges, without its top row."),
    ],
    work: `${counted(steps.length, "trapezoid")}, and no scratch plane.`,
  };
}

function brute({ polygon, steps, window, filled }: Filling): Method {
  const rows = steps.filter((step) => step.kind === "brute");
  const text =
    "Find the winding number of every pixel of the bounding box, from the edges that a ray to " +
    "its right crosses. Even-odd fills where it is odd, and nonzero where it is not 0.";
  const edges = counted(edgesOf(polygon).length, "edge");
  return {
    preparation: [],
    phases: [
      { heading: "Rows", text, table: withFilled(stepTable(FILL_STEPS.brute, rows), rows, filled) },
    ],
    work: `${counted(areaOf(window), "inside test")} of ${edges} each, and no scratch plane.`,
  };
}

function withFilled(base: Table, rows: readonly { y: number }[], filled: PixelSet): Table {
  return withColumn(
    base,
    "filled",
    rows.map(({ y }) => spansText(filled.spansOn(y))),
  );
}

function result(filled: PixelSet, text: string): Phase {
  const rows = filled.rowNumbers().map((y) => [String(y), spansText(filled.spansOn(y))]);
  return { heading: "Pixels", text, table: { columns: ["y", "filled"], rows } };
}

function scratchWork(changes: string, reads: number): string {
  return (
    `In the scratch plane: ${changes}, ` +
    `each a read and a write, then ${counted(reads, "read")}.`
  );
}
