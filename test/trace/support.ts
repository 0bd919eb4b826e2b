import fc from "fast-check";
import { FAMILIES } from "../../src/trace/catalog.ts";
import { formatLines } from "../../src/trace/formats/format.ts";
import { trace as ask } from "../../src/trace/trace.ts";

export const POLYGON = "2,3 7,1 13,5 13,11 7,7 2,9";
export const STAR = "0,6 10,6 2,0 5,10 8,0";

export function request(command, flags = {}) {
  const [algorithm, ...words] = command.split(" ");
  return ask(algorithm, words, flags);
}

export const trace = (command, flags = {}) =>
  [...formatLines(request(command, flags).report(), flags.format ?? "table")].join("\n");

export const json = (command, flags = {}) =>
  JSON.parse(trace(command, { ...flags, format: "json" }));

/** Text with each run of spaces and line breaks as one space. */
export const flowed = (text) => text.replace(/\s+/g, " ");

export const listed = (pixels) => pixels.map((pixel) => pixel.join(" ")).join("\n");

export function check(command, answer, flags = {}) {
  const bytes = new TextEncoder().encode(typeof answer === "string" ? answer : listed(answer));
  const { right, remarks, notes } = request(command, flags).check(bytes, "answer.txt");
  return { right, text: flowed(remarks.join(" ")), notes };
}

const CLASSIC = ["line", "circle", "ellipse", "polygon fill", "seed fill", "inside test"];
const families = FAMILIES.filter(({ name }) => CLASSIC.includes(name));

/** Each algorithm that decides on whole pixels, with its example numbers. */
export const EXAMPLES = families.flatMap(({ algorithms, numbers }) =>
  algorithms.map((name) => `${name} ${numbers.example}`),
);

/** A command for any algorithm, with a shape up to `size` across, near the origin or far from it. */
export function anyCommand(size) {
  const numbers = fc.array(fc.nat(size), { minLength: 14, maxLength: 14 });
  const names = fc.constantFrom(
    ...families.flatMap(({ name: family, algorithms }) => algorithms.map((name) => [family, name])),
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
        "polygon fill": vertices,
      }[family] ?? [...middle, ...vertices];
      return [name, ...given].join(" ");
    });
}
