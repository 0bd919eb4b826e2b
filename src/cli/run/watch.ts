import { once } from "node:events";
import { statSync } from "node:fs";
import { InputError } from "../../text/problem.ts";
import { note, UsageError } from "../io.ts";

const POLL_MS = 100;

/**
 * Does `work`, and again whenever one of the paths is saved, for ever. It polls the names, which
 * survives editors that save by renaming, where watching the file itself does not.
 */
export async function watch(
  paths: ReadonlySet<string>,
  work: (saved: AbortSignal) => Promise<void>,
): Promise<never> {
  for (;;) {
    const saved = new AbortController();
    const stamps = new Map([...paths].map((path) => [path, stampOf(path)]));
    let settling: string | undefined;
    const timer = setInterval(() => {
      for (const path of paths) if (!stamps.has(path)) stamps.set(path, stampOf(path));
      const changed = [...stamps].filter(([path, stamp]) => stampOf(path) !== stamp);
      const now = changed.map(([path]) => stampOf(path)).join();
      // Wait for two looks to agree, so that a save is not read half done.
      if (changed.length > 0 && now === settling) saved.abort();
      settling = now;
    }, POLL_MS);

    try {
      await work(saved.signal);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof UsageError)) throw error;
      note(error.message);
    }
    if (!saved.signal.aborted) {
      note("Watching the file. Save it to run again, or press Ctrl-C to stop.");
      await once(saved.signal, "abort");
    }
    clearInterval(timer);
  }
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return "missing";
  }
}
