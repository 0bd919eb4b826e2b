import fc from "fast-check";
import { expect, it } from "vitest";
import { InputError } from "../../../src/text/problem.ts";
import "../../support/seed.ts";
import { PROGRAMS, run } from "./support.ts";

const kindOf = (piece: string) =>
  /^[a-z_]/i.test(piece) ? "word" : /^\d/.test(piece) ? "number" : "other";

/** Drops, doubles or replaces a token. A replacement of the same kind gets past the parser. */
function mutated(text: string, changes: [number, number, number][]) {
  const pieces = text.match(/"[^"\n]*"\s*|\w+\s*|[^\w\s]\s*/g);
  for (const [how, where, other] of changes) {
    const at = where % pieces.length;
    const alike = pieces.filter((piece) => kindOf(piece) === kindOf(pieces[at]));
    pieces[at] = ["", pieces[at].repeat(2)][how] ?? `${alike[other % alike.length]} `;
  }
  return pieces.join("");
}

const anywhere = fc.noBias(fc.nat(1e6));
const changes = fc.array(fc.tuple(fc.nat(5), anywhere, anywhere), { minLength: 1, maxLength: 2 });

it.each(PROGRAMS)("a changed $name runs, or gets a message with its line", ({ name, text }) => {
  const property = fc.property(changes, (each) => {
    try {
      run(mutated(text, each), "", 50_000);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.problems[0].line).toBeGreaterThan(0);
    }
  });
  fc.assert(property, { numRuns: name.endsWith(".c") ? 40 : 10 });
});
