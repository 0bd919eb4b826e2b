/** The seeded shapes that every side draws. */
export const WIDTH = 640;
export const HEIGHT = 480;

/** A linear congruential generator: the same numbers on every machine. */
export function seededRandom(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

export interface Work {
  readonly name: "lines" | "circles" | "polygons" | "flood";
  /** The operands of each shape's statement. Shape i has colour 1 + i % 15. */
  readonly shapes: readonly (readonly number[])[];
}

const random = seededRandom(1);
const point = (): number[] => [random(WIDTH), random(HEIGHT)];
const many = (count: number, shape: () => number[]): number[][] =>
  Array.from({ length: count }, shape);

export const LINES: Work = { name: "lines", shapes: many(20_000, () => many(2, point).flat()) };
export const CIRCLES: Work = {
  name: "circles",
  shapes: many(20_000, () => [...point(), 1 + random(100)]),
};
export const POLYGONS: Work = { name: "polygons", shapes: many(2000, () => many(8, point).flat()) };
export const FLOODS: Work = { name: "flood", shapes: many(20, point) };

export const colorOfShape = (index: number): number => 1 + (index % 15);

const STATEMENTS = { lines: "line", circles: "circle", polygons: "polygon", flood: "flood" };

export function programOf({ name, shapes }: Work, screen = `${WIDTH}x${HEIGHT}`): string {
  const body = shapes.map(
    (shape, i) => `color ${colorOfShape(i)}\n${STATEMENTS[name]} ${shape.join(" ")}`,
  );
  return [
    `screen ${screen}`,
    "origin top-left",
    name === "polygons" ? "style fill" : "",
    ...body,
  ].join("\n");
}
