import { existsSync, fstatSync, realpathSync, rmSync, type Stats, statSync } from "node:fs";
import { open, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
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
    throw new InputError({ file: path, message: "this is also the input; give -o another name" });
  }
}

/** Streams pieces to a file beside `path`, which takes its place only when it is complete. */
export async function writeWhole(
  path: string,
  pieces: Iterable<Uint8Array | string>,
): Promise<void> {
  const target = existsSync(path) ? realpathSync(path) : path;
  const partial = join(dirname(target), `.rasterscope-${process.pid}.part`);
  const removePartial = onExit(() => rmSync(partial, { force: true }));
  try {
    const file = await open(partial, "w");
    try {
      if (existsSync(target)) await file.chmod(statSync(target).mode);
      // Signals are handled only while we wait, so wait even when there is nothing to write.
      for (const piece of pieces) await (piece.length > 0 ? file.writeFile(piece) : setImmediate());
    } finally {
      await file.close();
    }
    await rename(partial, target);
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall ? fileError(path, error) : error;
  } finally {
    removePartial();
  }
}
