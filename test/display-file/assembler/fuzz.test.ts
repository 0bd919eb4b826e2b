import fc from "fast-check";
import { expect, it } from "vitest";
import { KEYWORDS } from "../../../src/display-file/assembler/keywords.ts";
import { listing } from "../../../src/display-file/listing.ts";
import { OP_TABLE } from "../../../src/display-file/ops/op-table.ts";
import type { Program } from "../../../src/display-file/program.ts";
import { Machine } from "../../../src/machine/machine.ts";
import { InputError } from "../../../src/text/problem.ts";
import { program } from "../random-programs.ts";
import { assembled, fixture, rowsOf, WITH_FONTS } from "../support.ts";

const OPTIONS = { ...WITH_FONTS, maxSteps: 5000 };
const RUNS = { numRuns: 1000 };

/** Any input is refused at a place, or else it runs and its listing reads back. */
function survives(input) {
  let result: Program;
  try {
    result = assembled(input, OPTIONS);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.problems.length).toBeLessThanOrEqual(20);
    expect(error.message.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    for (const { line, column, message, source } of error.problems) {
      if (message.endsWith("not a display file")) continue;
      expect(line >= 1 && column >= 1 && column <= source.length + 2, message).toBe(true);
    }
    return;
  }
  new Machine(result).runToEnd();
  expect(rowsOf([...listing(result)]).join()).toBe(rowsOf(input, OPTIONS).join());
}

const number = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: -2, max: 9 }) },
  fc.constantFrom(0.5, 100, 360, 32_767, -32_767, 2 ** 31, 2 ** 53, 1e308, -1e308, 5e-324),
);
const lines = (line) => fc.array(line, { maxLength: 5 }).map((all) => all.join("\n"));

it("survives random bytes and characters", () => {
  fc.assert(fc.property(fc.oneof(fc.uint8Array(), fc.string({ unit: "binary" })), survives), RUNS);
});

it("survives a jumble of its own words and marks", () => {
  const marks = [
    ..."\"'“”\\#,;|()\t-.\u00a0",
    "//",
    '""',
    "#ff0000",
    "op",
    "x",
    "y",
    "no",
    "constructor",
  ];
  const word = fc.oneof(fc.constantFrom(...KEYWORDS.keys()), fc.constantFrom(...marks), number);
  const line = fc
    .array(fc.tuple(word, fc.constantFrom(" ", "", ",")))
    .map((all) => all.flat().join(""));
  fc.assert(
    fc.property(fc.constantFrom("", "# op x y\n", ",y,op,x,z\n"), lines(line), (header, rest) =>
      survives(header + rest),
    ),
    RUNS,
  );
});

it("survives any op with extreme operands", () => {
  const instruction = fc.constantFrom(...OP_TABLE).chain(({ code, operands }) =>
    fc.tuple(...operands.map(() => number)).map((values) => {
      const rows = Array.from({ length: Math.max(1, Math.ceil(values.length / 2)) }, (_, i) => [
        i === 0 ? code : -1,
        values[2 * i] ?? 0,
        values[2 * i + 1] ?? 0,
      ]);
      return rows.map((row) => row.join(" ")).join("\n");
    }),
  );
  fc.assert(
    fc.property(lines(instruction), (rows) => survives(`screen 9x9\nstyle both\n${rows}`)),
    { numRuns: 3000 },
  );
});

it("survives damage to a sound file", () => {
  const sound = fc.oneof(program, fc.constant(String(fixture("every-op.listing.df"))));
  const cut = fc.tuple(
    fc.nat(9999),
    fc.nat(30),
    fc.constantFrom("", "\n", "9", "-", ",", '"', "#", "\0", "\xff"),
  );
  fc.assert(
    fc.property(sound, fc.array(cut, { minLength: 1, maxLength: 3 }), (text, cuts) => {
      const damaged = cuts.reduce((rest, [place, length, patch]) => {
        const at = place % (rest.length + 1);
        return rest.slice(0, at) + patch + rest.slice(at + length);
      }, text);
      survives(Buffer.from(damaged, "latin1"));
    }),
    { numRuns: 500 },
  );
});
