// Written by `npm run library`. Do not edit.
import type { Problem } from "../text/problem.ts";
export interface AssembleOptions {
    /** What error messages call the program. */
    readonly file?: string;
    /** A mode, `WxH[i][@Hz]`, in place of the program's own. */
    readonly screen?: string;
    /** 1 to 8, or 24, in place of the program's own. */
    readonly planes?: number;
    /** The limit on executed rows, 10 million unless given. */
    readonly maxSteps?: number;
    /** Returns the bytes of the file in `font "FILE"`. Without it, only built-in fonts work. */
    readonly readFont?: (path: string) => Uint8Array;
}
/** An assembled display file. It has passed every check, so running it cannot fail. */
export interface Program {
    /** The screen's size in pixels. */
    readonly width: number;
    readonly height: number;
    readonly planes: number;
    /** What is worth telling the user, but does not stop the program. */
    readonly warnings: readonly Problem[];
    /** The `op x y` rows, as `rasterscope list` prints them. */
    listing(): string;
}
/**
 * Assembles a program from its text, or from a file's bytes in any common encoding.
 * A faulty program throws an `InputError`, and a faulty option a `RangeError`.
 */
export declare function assemble(source: string | Uint8Array, options?: AssembleOptions): Program;
