import fc from "fast-check";
import { DASHES, PATTERNS } from "../../src/display-file/patterns.ts";

export const ORIGINS = ["bottom-left", "top-left", "center"];

const pick = (words) => fc.constantFrom(...words.split(" "));
const between = (min, max) => fc.integer({ min, max });
const spaced = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(" "));

const coordinate = fc.oneof(
  between(-15, 30),
  between(-45, 90).map((thirds) => thirds / 3),
);
const point = spaced(coordinate, coordinate);
const points = (minLength) =>
  fc.array(point, { minLength, maxLength: 7 }).map((all) => all.join(" "));
const radius = between(0, 40).map((halves) => halves / 2);
const angle = fc.oneof(between(-400, 400), pick("0 45 90 180 270 360"));
const byte = between(0, 255);
const color = fc.oneof(pick("red white lightblue #123456 #ffee00"), fc.constant("1"));

/** One shape. A text is one glyph, since each glyph is a shape. */
export const shape = fc.oneof(
  spaced("point", point),
  spaced("line", point, point),
  spaced("polyline", points(2)),
  spaced("polygon", points(3)),
  spaced("rect", point, point),
  spaced("circle", point, radius),
  spaced("ellipse", point, radius, radius),
  spaced("arc", point, radius, angle, angle),
  spaced("sector", point, radius, angle, angle),
  spaced(pick("ellipticarc ellipticsector"), point, radius, radius, angle, angle),
  spaced("bezier", points(3)),
  spaced(
    "text",
    point,
    between(32, 127).map((code) => JSON.stringify(String.fromCharCode(code))),
  ),
);

const SETTINGS = [
  spaced("color", color),
  spaced("fillcolor", color),
  spaced("style", pick("outline fill both")),
  spaced(
    "pattern",
    fc.oneof(pick("solid"), fc.constantFrom(...PATTERNS.keys()), spaced(...Array(8).fill(byte))),
  ),
  spaced("dash", fc.oneof(pick("solid"), fc.constantFrom(...DASHES.keys()), between(0, 0xffff))),
  spaced("use line", pick("bresenham midpoint dda direct")),
  spaced("use circle", pick("midpoint bresenham")),
  fc.oneof(
    spaced("rule even-odd\nuse fill", pick("scanline parity edge fence edge-flag trapezoid brute")),
    spaced("rule nonzero\nuse fill", pick("scanline trapezoid brute")),
  ),
  spaced("font", pick("5x7 7x9 9x13 stroke starburst")),
  spaced("textsize", between(1, 3)),
  spaced("rotate", angle),
  spaced("scale", pick("1 1 0.5 1.25 -1")),
  spaced("width", pick("1 1 1 2 3 6")),
  spaced("textdirection", pick("across across up")),
  spaced("align", pick("left center right")),
  fc.constantFrom("shear 0 0", "shear 0 0", "shear 0.5 0", "scale 1.25 0.5", "reflect 0 0 2 1"),
];

/** A value for everything that bears on which pixels a shape has. No colour is 0. */
export const attributes = fc.tuple(...SETTINGS);

const simple = fc.oneof(
  { weight: 10, arbitrary: shape },
  ...SETTINGS,
  spaced(pick("move line rmove rline translate"), point),
  spaced("text", point, fc.constantFrom('"Lj\\nWé!"', '"# // \\" \\\\"')),
  spaced("font", pick('"blocks.bdf" "corner.jhf"')),
  spaced("image", point, "3 1 1 0 1"),
  spaced("sweep", point, radius, angle, angle, "1 0 1"),
  spaced("backcolor", fc.oneof(color, pick("none"))),
  spaced("use clip", pick("scissor cohen-sutherland liang-barsky")),
  spaced("viewport", fc.oneof(spaced(point, point), pick("off"))),
  fc.constantFrom("fade 1", "dash dashed continue", "reflect y", "rotate 30 2 1"),
  spaced("write", pick("replace xor or and")),
  spaced("mask", pick("0 1 1")),
  spaced("clear", color),
  spaced("connect", pick("4 8")),
  spaced("use seed", pick("span stack")),
  spaced("speed", pick("instant 9000 55555.5")),
  spaced("access", pick("any blanking")),
  spaced("wait vsync", between(1, 2)),
  spaced("wait line", between(0, 20)),
  spaced("delay", pick("0 0.25 7")),
);

/** A sound program that may use any statement, with the fonts of test/fixtures. */
export const program = fc
  .record({
    screen: pick("24x20 33x21i 20x20@50"),
    planes: fc.constantFrom(1, 2, 3, 4, 8, 24),
    buffers: between(1, 2),
    origin: fc.constantFrom(...ORIGINS),
    units: fc.constantFrom("pixels", "pixels", "normalized"),
  })
  .chain((setup) => {
    const statement = fc.oneof(
      { weight: 12, arbitrary: simple },
      ...(setup.buffers === 2 ? [fc.constantFrom("swap", "page 0 0", "page 0 1")] : []),
      ...(setup.planes < 24 ? [spaced("palette", between(0, 1), pick("#102030 red"))] : []),
    );
    const body = fc.array(statement, { maxLength: 6 }).map((lines) => lines.join("\n"));
    const start = Object.entries(setup).map((pair) => pair.join(" "));
    return fc.tuple(body, body, body, body, between(0, 2)).map(([a, b, c, d, count]) =>
      [
        ...start,
        // Seeds must be on the screen, so they come outside every transform.
        ...["push", setup.units === "normalized" ? "scale 0.04" : "", a],
        ...[`repeat ${count}`, b, "call part", "end", "pop"],
        ...["flood 0 0", "push", c, "pop", "boundary 0 0 1"],
        ...["segment part", d, "end"],
      ].join("\n"),
    );
  });
