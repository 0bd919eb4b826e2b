// Written by `npm run library`. Do not edit.
/** Something wrong in, or worth saying about, a user's input. Lines and columns count from 1. */
export interface Problem {
    /** What is wrong, and how to fix it. */
    readonly message: string;
    readonly file?: string;
    readonly line?: number;
    readonly column?: number;
    /** The text of that line. */
    readonly source?: string;
}
/** More than this many at once would bury the first, which is often the cause of the rest. */
export declare const MAX_PROBLEMS = 20;
/** A fault in the input. `message` is ready to print, and `problems` has its parts. */
export declare class InputError extends Error {
    readonly name = "InputError";
    readonly problems: readonly Problem[];
    constructor(problems: string | Problem | readonly Problem[]);
}
/** `file:line:column: message`, then the line and a caret. */
export declare function formatProblem({ message, file, line, column, source }: Problem): string;
/** Undefined if this way of reading finds a fault. */
export declare function attempt<T>(read: () => T): T | undefined;
