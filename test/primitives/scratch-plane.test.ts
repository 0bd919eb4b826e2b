import fc from "fast-check";
import { expect, test } from "vitest";
import { ScratchPlane } from "../../src/primitives/scratch-plane.ts";
import { between, box, drawn, everyPixel, forAll, key } from "./support.ts";

const anyBox = fc
  .tuple(between(-40, 10), fc.oneof(between(1, 100), fc.constantFrom(31, 32, 33, 64, 65)))
  .map(([x, width]) => box(x, -1, x + width - 1, 1));
const anySpans = fc.array(fc.tuple(between(-50, 120), between(-50, 120), between(-1, 1)));

/** A plane after some complements, and the pixels that an odd number of them covered. */
function complemented(area, spans) {
  const plane = new ScratchPlane(area);
  for (const [from, to, y] of spans) plane.complement(from, to, y);
  const covers = (pixel) =>
    spans.filter(([from, to, y]) => y === pixel.y && from <= pixel.x && pixel.x <= to);
  return { plane, odd: everyPixel(area).filter((pixel) => covers(pixel).length % 2 === 1) };
}

test("a bit is set when an odd number of spans covered it", () => {
  forAll([anyBox, anySpans], (area, spans) => {
    const { plane, odd } = complemented(area, spans);
    expect(everyPixel(area).filter(({ x, y }) => plane.has(x, y))).toEqual(odd);
    expect(drawn((surface) => plane.copyTo(surface))).toEqual(odd);
  });
});

test("find gives the first such bit, or the place just past the end", () => {
  forAll([anyBox, anySpans, fc.nat(), fc.nat(), fc.boolean()], (area, spans, a, b, set) => {
    const { plane, odd } = complemented(area, spans);
    const from = area.xMin + (a % (area.xMax - area.xMin + 1));
    const to = from + (b % (area.xMax - from + 1));
    const lit = new Set(odd.map(key));
    const first = everyPixel(box(from, 0, to, 0)).find((pixel) => lit.has(key(pixel)) === set);
    expect(plane.find(from, to, 0, set)).toBe(first?.x ?? to + 1);
  });
});

test("toggling a pixel twice clears it", () => {
  const plane = new ScratchPlane(box(-1, 0, 40, 0));
  for (const x of [-1, 30, 31, 40, 30]) plane.toggle(x, 0);
  expect(drawn((surface) => plane.copyTo(surface)).map(({ x }) => x)).toEqual([-1, 31, 40]);
});
