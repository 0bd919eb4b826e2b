import fc from "fast-check";
import { expect, it } from "vitest";
import { InputError } from "../../../src/text/problem.ts";
import { assembled } from "../support.ts";

const statement = fc.constantFrom(
  ...["rotate 90", "rotate 40", "translate 3 0", "rmove 0 1", "move 0 0", "scale 1.02"],
  ...["rline 5 0", "circle 9 0 4", "style fill", "clear", "delay 2e9"],
);

/** The screen that a program gets and how many warnings, or the first statement that is refused. */
function verdict(lines) {
  try {
    const { setup, notes } = assembled([...lines, "rline 20 0"], { maxSteps: 3000 });
    return [setup.mode.name, notes.length];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [error.problems[0].source, error.problems[0].message];
  }
}

it("a long repeat is judged just as its passes written out would be", () => {
  const body = fc.array(statement, { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(body, fc.integer({ min: 100, max: 300 }), (lines, count) => {
      const writtenOut = Array(count).fill(lines).flat();
      expect(verdict([`repeat ${count}`, ...lines, "end"])).toEqual(verdict(writtenOut));
    }),
    { numRuns: 200 },
  );
});
