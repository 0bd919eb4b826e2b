import {
  existsSync,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { open, rename } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { onExit } from "../terminal/on-exit.ts";
import { InputError } from "../text/problem.ts";
import { fileError } from "./files.ts";

/** Refuses a path that is, under any name, one of the inputs or the file on standard input. */
export function refuseToReplace(path: string, inputs: Iterable<string>, readsStdin: boolean): void {
  if (!existsSync(path)) return;
  const output = statSync(path);
  const read: Stats[] = [...inputs].filter(existsSync).map((input) => statSync(input));
  if (readsStdin) read.push(fstatSync(0));
  if (read.some(({ dev, ino }) => dev === output.dev && ino === output.ino)) {
    throw new InputError({
      file: path,
      message: "the program reads this file, so it cannot be replaced; give -o another name",
    });
  }
}

type Pieces = Iterable<Uint8Array | string>;

/** A file appears whole or not at all. A named pipe or a device is written to, and stays. */
export async function writeWhole(path: string, pieces: Pieces): Promise<void> {
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) await stream(pieces, path);
    else await replace(targetOf(path), pieces, old?.mode);
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall ? fileError(path, error) : error;
  }
}

/** Where a chain of links ends, even if no file is there yet. */
function targetOf(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return targetOf(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/** Writes a file beside `target`, which takes its place only when it is complete. */
async function replace(target: string, pieces: Pieces, mode?: number): Promise<void> {
  const partial = join(dirname(target), `.rasterscope-${process.pid}.part`);
  const removePartial = onExit(() => rmSync(partial, { force: true }));
  try {
    await stream(pieces, partial, mode);
    await rename(partial, target);
  } finally {
    removePartial();
  }
}

async function stream(pieces: Pieces, path: string, mode?: number): Promise<void> {
  const file = await open(path, "w");
  try {
    if (mode !== undefined) await file.chmod(mode);
    // Signals are handled only while we wait, so wait even when there is nothing to write.
    for (const piece of pieces) await (piece.length > 0 ? file.writeFile(piece) : setImmediate());
  } finally {
    await file.close();
  }
}
