// Written by `npm run library`. Do not edit.
import type { Problem } from "../text/problem.ts";
import { type Program } from "./program.ts";
/** A display running one program. It starts at time 0, with nothing drawn. */
export declare class Machine {
    #private;
    constructor(program: Program);
    /** Dot clocks since the start. */
    get time(): number;
    /** Whether the program is over. The beam can still be stepped. */
    get ended(): boolean;
    /** All that a C program has printed so far. */
    get console(): string;
    /** Why a C program stopped early, if it did. Its picture so far is still there. */
    get fault(): Problem | undefined;
    /** What a C program has done wrong without stopping, such as an index outside an array. */
    get warnings(): readonly Problem[];
    /** The dot that the beam reads next. Lines count from the top. */
    get beam(): {
        frame: number;
        line: number;
        dot: number;
        blank: boolean;
    };
    /** Goes on by some instructions, pixel writes, dots, scan lines or frames. */
    step(unit: "instruction" | "write" | "dot" | "line" | "frame", count?: number): void;
    /** Runs to the program's end, and then through one whole refresh. */
    finish(): void;
    /** A pixel's value in the buffer that the beam reads, in the program's axes. 0 off the screen. */
    pixel(x: number, y: number): number;
    /** What the beam has painted so far: red, green, blue and alpha bytes, from the top row. */
    screen(): Uint8Array;
}
/** Runs a program to its settled picture. */
export declare function run(program: Program): Machine;
