/** How a part of the C library is put together. */
import type { System } from "../cpu/api.ts";
import type { Result } from "../cpu/cpu.ts";
import type { LibraryCall } from "../cpu/library-call.ts";

export type Native = (call: LibraryCall, system: System) => Result;

/** Declarations in C++, and a function in TypeScript for each one that has no body. */
export interface Header {
  readonly declarations: string;
  /** A member's name has its class's before it, and `this` is its first argument. */
  readonly functions: Readonly<Record<string, Native>>;
}

/** The same declaration for each of some names or types. */
export const each = (items: readonly string[], declare: (item: string) => string): string =>
  items.map(declare).join("\n");

export const tableOf = <Entry>(
  table: Readonly<Record<string, Entry>>,
  native: (entry: Entry) => Native,
): Record<string, Native> =>
  Object.fromEntries(Object.entries(table).map(([name, entry]) => [name, native(entry)]));
