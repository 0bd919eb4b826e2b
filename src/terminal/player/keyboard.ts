import { exitBySignal, onExit } from "../on-exit.ts";

const CTRL_C = "\x03";

/**
 * Takes the keyboard, so that typing does not echo into the picture, and passes on what arrives.
 * Returns a function that gives it back. Without a terminal for input it does nothing.
 */
export function takeKeyboard(onInput?: (text: string) => void): () => void {
  const { stdin } = process;
  if (!stdin.isTTY) return () => {};
  const listen = (data: Buffer): void => {
    const text = data.toString("latin1");
    if (text.includes(CTRL_C)) exitBySignal("SIGINT");
    onInput?.(text);
  };
  stdin.setRawMode(true).on("data", listen).resume();
  return onExit(() => stdin.off("data", listen).pause().setRawMode(false));
}
