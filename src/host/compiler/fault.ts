/** Where something stands in the program. Library code has line 0. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

export const IN_LIBRARY: Place = { line: 0, column: 0 };

/** The first mistake ends the compilation, since later ones are often only its echoes. */
export class CompileFault extends Error {
  readonly at: Place;

  constructor(at: Place, message: string) {
    super(message);
    this.at = at;
  }
}

export function fail(at: Place, message: string): never {
  throw new CompileFault(at, message);
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

const NO_FILES = "a program cannot use files here; read the numbers with scanf or cin";
const NO_ASSEMBLY = "assembly language is not supported; write this part in C";
const NO_HARDWARE = "a program cannot reach a PC's hardware here; draw with putpixel";
const NO_EXCEPTIONS = "exceptions are not supported; test for the problem with if";

const REFUSALS: readonly (readonly [names: string, reason: string])[] = [
  ["template", "your own templates are not supported; write it for the one type that you need"],
  ["asm _asm __asm __asm__", NO_ASSEMBLY],
  ["MK_FP inportb outportb inport outport peekb pokeb geninterrupt getvect setvect", NO_HARDWARE],
  ["try catch throw", NO_EXCEPTIONS],
  ["fopen freopen fclose fread fwrite fseek ftell rewind feof ifstream ofstream fstream", NO_FILES],
];

export const MISSING_TEMPLATE =
  /^(bitset|complex|multimap|optional|variant|valarray|forward_list|(unique|shared|weak)_ptr|make_(unique|shared))$/;

export function failMissing(at: Place, name: string): never {
  const has = "vector, pair, tuple, string, stack, queue, list, set and map";
  const fix = /ptr|make_/.test(name) ? "use a plain pointer, and new" : `it has ${has}`;
  return fail(at, `"${name}<…>" is not in the library here; ${fix}`);
}

/** Fails if the name belongs to a part of the language that is left out on purpose. */
export function refuseByName(at: Place, name: string): void {
  const refusal = REFUSALS.find(([names]) => names.split(" ").includes(name));
  if (refusal) fail(at, `"${name}": ${refusal[1]}`);
}
