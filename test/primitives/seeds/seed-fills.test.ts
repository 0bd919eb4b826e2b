import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pixelSurface } from "../../../src/primitives/geometry.ts";
import { readable } from "../../../src/primitives/seeds/readable.ts";
import { boundaryFill, floodFill } from "../../../src/primitives/seeds/seed-fills.ts";
import { between, box, forAll, key, sorted, within } from "../support.ts";

/** A screen from rows of digits, top row first. `ink` gives the value that a write leaves. */
function screenOf(rows, ink = (_x, _y, _old) => 2) {
  const cells = rows.map((row) => [...row].map(Number)).reverse();
  const clip = box(0, 0, rows[0].length - 1, rows.length - 1);
  const written = [];
  const plot = (x, y) => {
    written.push({ x, y });
    cells[y][x] = ink(x, y, cells[y][x]);
  };
  const read = (x, y) => {
    if (within([{ x, y }], clip).length === 0) throw new Error(`read (${x}, ${y}), off the screen`);
    return cells[y][x];
  };
  const show = () => cells.map((row) => row.join("")).reverse();
  return { surface: readable(pixelSurface(clip, plot), read), written, show };
}

/** The textbook's recursion: the pixels in the order reached, each with its depth. */
function recursively(rows, seed, connect, spreadsTo) {
  const steps = [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
    [1, 1],
    [-1, 1],
    [1, -1],
    [-1, -1],
  ];
  const reached = new Map();
  const visit = (x, y, depth) => {
    const cell = rows[rows.length - 1 - y]?.[x];
    if (cell === undefined || !spreadsTo(Number(cell)) || reached.has(key({ x, y }))) return;
    reached.set(key({ x, y }), { x, y, depth });
    for (const [dx, dy] of steps.slice(0, connect)) visit(x + dx, y + dy, depth + 1);
  };
  visit(seed.x, seed.y, 1);
  return [...reached.values()];
}

const anyScene = fc.tuple(between(1, 40), between(1, 8)).chain(([width, height]) => {
  const cell = fc.constantFrom(..."0000011123");
  const row = fc.string({ unit: cell, minLength: width, maxLength: width });
  return fc.record({
    rows: fc.array(row, { minLength: height, maxLength: height }),
    seed: fc.record({ x: between(0, width - 1), y: between(0, height - 1) }),
    connect: fc.constantFrom(4, 8),
  });
});
/** A solid colour, the seed's own, a pattern, and xor. */
const anyInk = fc.constantFrom(
  () => 2,
  (_x, _y, old) => old,
  (x, y, old) => ((x + y) % 2 ? 2 : old),
  (_x, _y, old) => old ^ 1,
);
const COLORS = { boundary: 1, fill: 2 };

describe.each(["span", "stack"])("by %s", (method) => {
  const DIAMOND = ["00100", "01010", "10001", "01010", "00100"];
  const boundary = (rows, seed, connect) => {
    const { surface, show } = screenOf(rows);
    boundaryFill(surface, seed, COLORS, { connect, method });
    return show();
  };

  test("4-connected stays within a diagonal outline, and 8-connected leaks", () => {
    const middle = { x: 2, y: 2 };
    expect(boundary(DIAMOND, middle, 4)).toEqual(["00100", "01210", "12221", "01210", "00100"]);
    expect(boundary(DIAMOND, middle, 8)).toEqual(["22122", "21212", "12221", "21212", "22122"]);
  });

  test("a seed on the boundary fills nothing", () => {
    expect(boundary(DIAMOND, { x: 0, y: 2 }, 8)).toEqual(DIAMOND);
  });

  test("only the textbook's form stops at the fill colour", () => {
    const expected = method === "span" ? "1222221" : "1222001";
    expect(boundary(["1032001"], { x: 1, y: 0 }, 4)).toEqual([expected]);
  });

  test("a flood writes just the connected pixels, once each, whatever the ink", () => {
    forAll(
      [anyScene, anyInk],
      ({ rows, seed, connect }, ink) => {
        const { surface, written } = screenOf(rows, ink);
        const old = surface.read(seed.x, seed.y);
        floodFill(surface, seed, { connect, method });
        expect(sorted(written)).toBe(sorted(recursively(rows, seed, connect, (c) => c === old)));
      },
      600,
    );
  });

  test("a boundary fill writes just the pixels within reach, once each, whatever the ink", () => {
    forAll(
      [anyScene, anyInk],
      ({ rows, seed, connect }, ink) => {
        const { surface, written } = screenOf(rows, ink);
        boundaryFill(surface, seed, COLORS, { connect, method });
        const spreadsTo = (color) => color !== 1 && (method === "span" || color !== 2);
        expect(sorted(written)).toBe(sorted(recursively(rows, seed, connect, spreadsTo)));
      },
      600,
    );
  });

  test("a whole 1920x1080 screen fills", () => {
    let writes = 0;
    const screen = readable(
      pixelSurface(box(0, 0, 1919, 1079), () => writes++),
      () => 0,
    );
    floodFill(screen, { x: 960, y: 540 }, { connect: 4, method });
    expect(writes).toBe(1920 * 1080);
  });
});

test("the stack form has the order and the depths of real recursion", () => {
  forAll([anyScene], ({ rows, seed, connect }) => {
    const { surface } = screenOf(rows);
    const old = surface.read(seed.x, seed.y);
    const steps = [];
    floodFill(surface, seed, { connect, method: "stack" }, ({ x, y, depth }) =>
      steps.push({ x, y, depth }),
    );
    expect(steps).toEqual(recursively(rows, seed, connect, (color) => color === old));
  });
});
