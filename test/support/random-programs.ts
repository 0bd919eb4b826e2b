import fc from "fast-check";

const coordinate = fc.integer({ min: -2, max: 12 });
const worded = (word, ...operands) =>
  fc.tuple(...operands).map((values) => `${word} ${values.join(" ")}`);
const points = (count) => Array(2 * count).fill(coordinate);

/** Small programs that race the beam in every way that the machine has. */
export const timedPrograms = fc
  .record({
    screen: fc.constantFrom("9x6", "17x4", "8x7i", "10x8i", "3x3@50"),
    planes: fc.constantFrom(2, 4, 8, 24),
    buffers: fc.constantFrom(1, 2),
    origin: fc.constantFrom("bottom-left", "top-left", "center"),
  })
  .chain((setup) => {
    const statements = [
      worded("line", ...points(2)),
      worded("polygon", ...points(3)),
      worded("circle", coordinate, coordinate, fc.nat(5)),
      worded("clear", fc.nat(3)),
      worded("color", fc.nat(3)),
      worded("flood 1 1 #", fc.nat(0)),
      worded("style", fc.constantFrom("fill", "both")),
      worded("pattern", fc.constantFrom("solid", "checker")),
      worded("write", fc.constantFrom("xor", "replace")),
      worded("speed", fc.constantFrom("instant", 700, 1999, 6000, 25_000, 100_000)),
      worded("access", fc.constantFrom("any", "blanking")),
      worded("wait vsync", fc.integer({ min: 1, max: 2 })),
      worded("wait line", fc.nat(4)),
      worded("delay", fc.integer({ min: 0, max: 25 })),
      ...(setup.planes === 24
        ? []
        : [worded("palette", fc.nat(3), fc.constantFrom("#123456", "#ff0000"))]),
      ...(setup.buffers === 2 ? [fc.constant("swap")] : []),
    ];
    const header = Object.entries(setup).map(([name, value]) => `${name} ${value}`);
    return fc
      .array(fc.oneof(...statements), { minLength: 4, maxLength: 14, size: "max" })
      .map((body) => [...header, ...body].join("\n"));
  });

/** Everything that a machine's future, or a look at it, depends on. */
export function stateOf(machine) {
  const { counters, registers, clock, buffers, shown, swapping, scanOut } = machine.save();
  return {
    counters,
    registers,
    clock,
    buffers,
    shown,
    swapping,
    table: scanOut.table,
    dots: scanOut.dots,
  };
}
