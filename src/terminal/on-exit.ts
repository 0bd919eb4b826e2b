import { constants } from "node:os";

const cleanups = new Set<() => void>();
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
type Signal = (typeof SIGNALS)[number];

/** Exits with the code that a shell reports for a signal. */
export function exitBySignal(signal: Signal): never {
  return process.exit(128 + constants.signals[signal]);
}

/**
 * Runs `cleanup` once, however the process ends. The returned function runs it at once instead.
 * Signals are caught only while there is something to clean up, so that Ctrl-C can still end a
 * long computation.
 */
export function onExit(cleanup: () => void): () => void {
  if (cleanups.size === 0) {
    process.on("exit", cleanUpNow);
    for (const signal of SIGNALS) process.on(signal, exitBySignal);
  }
  const once = (): void => {
    if (!cleanups.delete(once)) return;
    if (cleanups.size === 0) {
      process.off("exit", cleanUpNow);
      for (const signal of SIGNALS) process.off(signal, exitBySignal);
    }
    try {
      cleanup();
    } catch {
      // After a hang-up there is no terminal left to restore.
    }
  };
  cleanups.add(once);
  return once;
}

export function cleanUpNow(): void {
  for (const cleanup of [...cleanups].reverse()) cleanup();
}
