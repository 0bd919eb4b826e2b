/** The givens of a polygon: its sides, and how each vertex counts on its own row. */
import { edgesOf, type Polygon } from "../../../primitives/polygons/polygon.ts";
import { edgeName, fraction, pointText } from "../../notation.ts";
import { type Block, heading, paragraph, table } from "../../report.ts";

export function sides(polygon: Polygon): Block[] {
  const edges = edgesOf(polygon);
  const rows = polygon.map((from, side) => {
    const ends = [
      edgeName({ side }),
      pointText(from),
      pointText(polygon[(side + 1) % polygon.length]),
    ];
    const edge = edges.find((other) => other.side === side);
    if (!edge) return [...ends, "flat", "", "", ""];
    const { winding, yMin, yMax, dx, dy } = edge;
    return [...ends, winding > 0 ? "up" : "down", String(yMin), String(yMax), fraction(dx, dy)];
  });
  return [
    heading("Edges"),
    table({ columns: ["edge", "from", "to", "runs", "ymin", "ymax", "1/m"], rows }),
    paragraph(
      "An edge crosses row y when ymin ≤ y < ymax.",
      edges.length < polygon.length
        ? "A flat (horizontal) one crosses no row, and is left out."
        : "",
    ),
  ];
}

/** By the directions in which a vertex's two neighbours lie, the lower first. */
const VERTEX_CASES: Readonly<Record<string, readonly [string, string]>> = {
  "1 1": ["local minimum: both edges start", "twice"],
  "-1 1": ["one edge ends and one starts", "once"],
  "-1 -1": ["local maximum: both edges end", "not at all"],
  "0 1": ["an edge starts at a horizontal side", "once"],
  "-1 0": ["an edge ends at a horizontal side", "not at all"],
  "0 0": ["between two flat sides", "not at all"],
};

/** Which case a vertex is, and how many times it counts as a crossing of its row. */
export function vertexCase(polygon: Polygon, i: number): readonly [string, string] {
  const neighbors = [
    polygon[(i + polygon.length - 1) % polygon.length],
    polygon[(i + 1) % polygon.length],
  ];
  const directions = neighbors.map(({ y }) => Math.sign(y - polygon[i].y));
  return VERTEX_CASES[directions.sort((a, b) => a - b).join(" ")];
}

export function vertices(polygon: Polygon): Block[] {
  const rows = polygon.map((vertex, i) => [pointText(vertex), ...vertexCase(polygon, i)]);
  return [
    heading("Vertices"),
    table({ columns: ["vertex", "case", "counts"], rows }),
    paragraph(
      "Leaving out each edge's top row does the job of counting a vertex once or twice,",
      "or of shortening the lower edge.",
    ),
  ];
}
