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
  readonly name: string;
  readonly statement: "line" | "circle" | "ellipse" | "polygon" | "flood" | "text";
  /** The numbers of each shape's statement. */
  readonly shapes: readonly (readonly number[])[];
  readonly planes: 4 | 8 | 24;
  readonly style: "outline" | "fill" | "both";
  /** A statement that OpenCV has nothing like. It draws the plain shape. */
  readonly setting?: string;
  readonly text?: string;
}

const random = seededRandom(1);
const point = (): number[] => [random(WIDTH), random(HEIGHT)];
const radius = (): number => 1 + random(100);
const many = (count: number, shape: () => number[]): number[][] =>
  Array.from({ length: count }, shape);

function work(name: string, statement: Work["statement"], shapes: Work["shapes"]): Work {
  return { name, statement, shapes, planes: 4, style: "outline" };
}

const line = (): number[] => many(2, point).flat();
const octagon = (): number[] => many(8, point).flat();
const circle = (): number[] => [...point(), radius()];
const ellipse = (): number[] => [...circle(), radius()];

const LINES = work("lines", "line", many(20_000, line));
const CIRCLES = work("circles", "circle", many(20_000, circle));
const POLYGONS: Work = { ...work("polygons", "polygon", many(2000, octagon)), style: "fill" };

export const WORKS: readonly Work[] = [
  LINES,
  CIRCLES,
  POLYGONS,
  work("flood", "flood", many(20, point)),
  work("ellipses", "ellipse", many(20_000, ellipse)),
  { ...LINES, name: "lines-dda", setting: "use line dda" },
  { ...LINES, name: "lines-dashed", setting: "dash dashed" },
  { ...LINES, name: "lines-8", planes: 8 },
  { ...LINES, name: "lines-24", planes: 24 },
  { ...CIRCLES, name: "circles-24", planes: 24 },
  { ...POLYGONS, name: "polygons-24", planes: 24 },
  { ...CIRCLES, name: "discs", style: "fill" },
  { ...POLYGONS, name: "polygons-outline", style: "outline" },
  { ...POLYGONS, name: "polygons-both", style: "both" },
  { ...POLYGONS, name: "polygons-pattern", setting: "pattern checker" },
  { ...work("text", "text", many(5000, point)), text: "The quick brown fox" },
];

/** Each shape has a new colour, and none has 0. */
export function colorOfShape(index: number, planes = 4): number {
  return 1 + ((index * (planes === 24 ? 0x3779b1 : 1)) % (2 ** planes - 1));
}

export function programOf({ statement, shapes, planes, style, setting, text }: Work): string {
  const last = text === undefined ? "" : `"${text}"`;
  const body = shapes.map(
    (shape, i) => `color ${colorOfShape(i, planes)}\n${statement} ${shape.join(" ")} ${last}`,
  );
  const setup = [`screen ${WIDTH}x${HEIGHT}`, `planes ${planes}`, "origin top-left"];
  return [...setup, `style ${style}`, setting ?? "", ...body].join("\n");
}
