import { exitBySignal, onExit } from "../on-exit.ts";

const CTRL_C = "\x03";

type Listener = (text: string) => void;

const listeners = new Set<{ readonly onInput?: Listener }>();
/** Set while the terminal owes us an answer. It gets the input first. */
let reader: Listener | undefined;

function receive(data: Buffer): void {
  (reader ?? deliver)(data.toString("latin1"));
}

function deliver(text: string): void {
  if (text.includes(CTRL_C)) exitBySignal("SIGINT");
  for (const { onInput } of listeners) onInput?.(text);
}

/**
 * Takes the keyboard, so that typing does not echo into the picture, and passes on what is typed.
 * Returns a function that gives it back. Without a terminal for input it does nothing.
 */
export function takeKeyboard(onInput?: Listener): () => void {
  const { stdin } = process;
  if (!stdin.isTTY) return () => {};
  const listener = { onInput };
  if (listeners.add(listener).size === 1) stdin.setRawMode(true).on("data", receive).resume();
  return onExit(() => {
    listeners.delete(listener);
    if (listeners.size === 0) stdin.off("data", receive).pause().setRawMode(false);
  });
}

/**
 * Reads input until it matches `end`, or for `limitMs`. The process lives, and Ctrl-C waits, until
 * then, or the rest would land at the shell's prompt. What `answers` does not match was typed.
 */
export function readAnswers(answers: RegExp, end: RegExp, limitMs: number): Promise<string> {
  return new Promise((resolve) => {
    let text = "";
    const finish = (): void => {
      clearTimeout(timer);
      reader = undefined;
      const typed = text.replace(answers, "");
      if (typed) deliver(typed);
      release();
      resolve(text);
    };
    const timer = setTimeout(finish, limitMs);
    const release = takeKeyboard();
    reader = (more) => {
      text += more;
      if (end.test(text)) finish();
    };
  });
}
