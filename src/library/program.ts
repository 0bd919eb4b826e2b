import { assemble as assembleProgram } from "../display-file/assembler/assemble.ts";
import { listing } from "../display-file/listing.ts";
import type { DisplayFile } from "../display-file/program.ts";
import { isPlaneCount } from "../hardware/color-table.ts";
import { parseMode } from "../hardware/video-mode.ts";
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

const assembled = new WeakMap<Program, DisplayFile>();

/**
 * Assembles a program from its text, or from a file's bytes in any common encoding.
 * A faulty program throws an `InputError`, and a faulty option a `RangeError`.
 */
export function assemble(source: string | Uint8Array, options: AssembleOptions = {}): Program {
  const { file, screen, planes, maxSteps, readFont } = options;
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
    throw new TypeError("the source must be a string or a Uint8Array");
  }
  if (planes !== undefined && !isPlaneCount(planes))
    throw new RangeError("planes must be 1 to 8, or 24");
  if (maxSteps !== undefined && !(maxSteps >= 1))
    throw new RangeError("maxSteps must be 1 or more");
  const inner = assembleProgram(source, {
    file,
    mode: screen === undefined ? undefined : parseMode(String(screen)),
    planes,
    maxSteps,
    loadFont: readFont && ((path) => ({ name: path, bytes: asBytes(readFont(path)) })),
  });
  const program: Program = {
    width: inner.setup.mode.width,
    height: inner.setup.mode.height,
    planes: inner.setup.planes,
    warnings: inner.notes,
    listing: () => `${[...listing(inner)].join("\n")}\n`,
  };
  assembled.set(program, inner);
  return program;
}

/** @internal */
export function insideOf(program: Program): DisplayFile {
  const inner = assembled.get(program);
  if (!inner) throw new TypeError("expected a program that assemble() returned");
  return inner;
}

function asBytes(bytes: Uint8Array): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return bytes;
  throw new TypeError("readFont must return a Uint8Array");
}
