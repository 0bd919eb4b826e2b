import fc from "fast-check";
import { expect, test } from "vitest";
import { pixels } from "../support/pictures.ts";

const SETUP = ["screen 64x64", "origin center"];
const radius = fc.integer({ min: 1, max: 30 });
const angle = fc.integer({ min: 1, max: 179 });

test("a sector's fill stays inside its outline", () => {
  fc.assert(
    fc.property(radius, angle, angle, (r, from, sweep) => {
      const sector = [
        "style both",
        "color 1",
        "fillcolor 2",
        `sector 0 0 ${r} ${from} ${from + sweep}`,
      ];
      const drawn = [...SETUP, ...sector];
      // Paint everything that can be reached from outside without crossing the outline.
      const filled = (source) => pixels(source).filter((pixel) => pixel.endsWith(" 2"));
      expect(filled([...drawn, "fillcolor 3", "boundary -32 -32 1"])).toEqual(filled(drawn));
    }),
  );
});

test("the sectors of a pie leave no gap in the disc", () => {
  fc.assert(
    fc.property(radius, angle, angle, (r, a, b) => {
      const pie = [
        [0, a],
        [a, a + b],
        [a + b, 360],
      ].map((ends) => `sector 0 0 ${r} ${ends.join(" ")}`);
      expect(pixels([...SETUP, "style fill", ...pie])).toEqual(
        pixels([...SETUP, "style fill", `circle 0 0 ${r}`]),
      );
    }),
  );
});
