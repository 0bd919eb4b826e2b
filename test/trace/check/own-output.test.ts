import fc from "fast-check";
import { expect, test } from "vitest";
import { anyCommand, check, EXAMPLES, json, trace } from "../support.ts";

const FORMATS = ["table", "markdown"];

test.each(FORMATS)("our own %s is a right answer", (format) => {
  const seeds = fc.constantFrom("span", "stack");
  const property = fc.property(anyCommand(30), seeds, (command, seed) => {
    const flags = /^(flood|boundary)/.test(command) ? { seed } : {};
    const { steps, pixels } = json(command, flags);
    fc.pre(steps.length > 0 && pixels?.length > 1);
    const { right, text } = check(command, trace(command, { ...flags, format }), flags);
    expect(right, text).toBe(true);
  });
  fc.assert(property, { numRuns: 60 });
});

test.each(EXAMPLES.filter((command) => json(command).pixels?.length > 0))(
  "each table of pixels from %s is a right answer alone",
  (command) => {
    for (const format of FORMATS) {
      const tables = trace(command, { format })
        .split("\n\n")
        .filter((part) => /^.*( x[ |]+y\b|filled).*\n.*(─|---)/.test(part));
      expect(tables).not.toEqual([]);
      const whole = tables.join("\n\n");
      // Only the rule shows which cell of a seed's row is empty.
      const unruled = whole.includes("seed") ? whole : whole.replace(/^[ ─]+\n/gm, "");
      for (const part of [whole, whole.trim(), unruled]) {
        expect(check(command, part).right, part).toBe(true);
      }
    }
  },
);

test.each(FORMATS)("a wrong pixel in our own %s is found", (format) => {
  const command = "bresenham 10 15 15 18";
  const wrong = trace(command, { format }).replace(/13([ |]+)17/, "13$118");
  expect(check(command, wrong).text).toMatch(/^Wrong: line \d+ has \(13, 18\)/);
});

test.each(FORMATS)("our own %s of a line of no length is a right answer", (format) => {
  for (const command of ["bresenham 3 -2 3 -2", "dda 3 -2 3 -2"]) {
    expect(check(command, trace(command, { format })).right).toBe(true);
    expect(check("dda 4 4 4 4", trace(command, { format })).right).toBe(false);
  }
});
