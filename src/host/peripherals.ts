import type { Call, Library, LibraryFunction, System } from "./cpu/api.ts";
import type { Card } from "./graphics/card.ts";
import type { Pc } from "./pc/pc.ts";

/** What the library functions of a running program work on. */
export interface Peripherals extends System {
  readonly pc: Pc;
  readonly card: Card;
  /** Is told of each call that draws, before it does. */
  beforeDrawing(call: Call): void;
  /** Makes the display processor wait, as `delay` does. */
  delay(milliseconds: number): void;
  /** Whether the last call left rows to run, or time to pass, so that the CPU must pause. */
  readonly mustPause: boolean;
}

/** Library functions by their prototypes in C++. */
export type Prototypes = Readonly<Record<string, Handler>>;

// biome-ignore lint/suspicious/noConfusingVoidType: most handlers return nothing
type Result = ReturnType<LibraryFunction<Peripherals>> | void;
export type Handler = (call: Call, peripherals: Peripherals) => Result;

export const doNothing: Handler = () => 0;

/** The first `count` arguments. */
export function numbers(call: Call, count = call.count): number[] {
  const values: number[] = [];
  for (let i = 0; i < count; i++) values.push(call.number(i));
  return values;
}

/** Fills in the struct, array or number that an argument points to. */
export function store(call: Call, index: number, values: readonly number[]): void {
  const target = call.target(index);
  for (const [i, value] of values.entries()) target?.set(i, value);
}

/** The numbers that an argument points to. */
export function load(call: Call, index: number, count: number): number[] {
  const target = call.target(index) ?? call.fail(`${call.name} was given a null pointer`);
  return Array.from({ length: count }, (_, i) => target.get(i));
}

export function libraryOf(header: string, prototypes: Prototypes): Library<Peripherals> {
  const entries = Object.entries(prototypes);
  const pausing =
    (handler: Handler): LibraryFunction<Peripherals> =>
    (call, peripherals) => {
      const result = handler(call, peripherals) ?? undefined;
      if (peripherals.mustPause) call.pause();
      return result;
    };
  return {
    declarations: header + entries.map(([prototype]) => `${prototype};\n`).join(""),
    functions: Object.fromEntries(
      entries.map(([prototype, handler]) => [/(\w+)\(/.exec(prototype)?.[1], pausing(handler)]),
    ),
  };
}
