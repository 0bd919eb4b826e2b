import fc from "fast-check";
import { FAMILIES } from "../../src/trace/catalog.ts";
import { checkAnswer } from "../../src/trace/check/check.ts";
import { readRequest } from "../../src/trace/request.ts";
import { traceLines } from "../../src/trace/trace.ts";

export const POLYGON = "2,3 7,1 13,5 13,11 7,7 2,9";
export const STAR = "0,6 10,6 2,0 5,10 8,0";

export const request = (command, flags = {}) => readRequest(command.split(" "), flags);

export const trace = (command, flags = {}) => {
  const { question, format } = request(command, flags);
  return [...traceLines(question, format)].join("\n");
};

export const json = (command, flags = {}) =>
  JSON.parse(trace(command, { ...flags, format: "json" }));

/** Text with each run of spaces and line breaks as one space. */
export const flowed = (text) => text.replace(/\s+/g, " ");

export const listed = (pixels) => pixels.map((pixel) => pixel.join(" ")).join("\n");

export function check(command, answer, flags = {}) {
  const bytes = new TextEncoder().encode(typeof answer === "string" ? answer : listed(answer));
  const { right, lines, notes } = checkAnswer(
    request(command, flags).question,
    bytes,
    "answer.txt",
  );
  return { right, text: flowed(lines.join(" ")), notes };
}

/** Each algorithm with its example numbers. */
export const EXAMPLES = Object.values(FAMILIES).flatMap(({ algorithms, example }) =>
  algorithms.map((name) => `${name} ${example}`),
);

/** A command for any algorithm, with a shape up to `size` across, near the origin or far from it. */
export function anyCommand(size) {
  const families = Object.entries(FAMILIES);
  const numbers = fc.array(fc.nat(size), { minLength: 14, maxLength: 14 });
  const names = fc.constantFrom(
    ...families.flatMap(([family, { algorithms }]) => algorithms.map((name) => [family, name])),
  );
  return fc
    .tuple(names, numbers, fc.constantFrom(0, -5, -32_767), fc.nat(4))
    .map(([[family, name], sizes, shift, more]) => {
      const at = sizes.map((value) => value + shift);
      const vertices = at.slice(0, 6 + 2 * more);
      const middle = [0, 1].map((axis) => Math.round((at[axis] + at[axis + 2] + at[axis + 4]) / 3));
      const given = {
        line: at.slice(0, 4),
        circle: [at[0], at[1], sizes[2]],
        ellipse: [at[0], at[1], sizes[2], sizes[3]],
        fill: vertices,
      }[family] ?? [...middle, ...vertices];
      return [name, ...given].join(" ");
    });
}
