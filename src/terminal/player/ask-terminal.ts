import type { Size } from "../picture/projection.ts";
import { takeKeyboard } from "./keyboard.ts";

export interface Abilities {
  readonly best: "kitty" | "sixel" | "half";
  /** A character cell, in real pixels. */
  readonly cell: Size;
}

const ASSUMED: Abilities = { best: "half", cell: { width: 10, height: 20 } };
const PATIENCE_MS = 200;

const ASK_KITTY = "\x1b_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1b\\";
const ASK_CELL_SIZE = "\x1b[16t";
/** Every terminal answers this one, and answers come in order, so it marks the end. */
const ASK_ATTRIBUTES = "\x1b[c";
/** A terminal that does not know a question may print it instead. */
const ERASE_LINE = "\r\x1b[K";
/** The answer: the kind of terminal, and then its features. */
const ATTRIBUTES = /\[\?([\d;]*)c/;
const SIXEL_ATTRIBUTE = "4";

/** Asks what graphics the terminal has, and assumes none if it is slow to say. */
export async function askTerminal(): Promise<Abilities> {
  // A multiplexer claims sixel even when the terminal around it has none.
  if (!process.stdin.isTTY || /^(tmux|screen|dumb)/.test(process.env.TERM ?? "")) return ASSUMED;

  let answers = "";
  await new Promise<void>((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      release();
      resolve();
    };
    const timer = setTimeout(finish, PATIENCE_MS);
    const release = takeKeyboard((text) => {
      answers += text;
      if (ATTRIBUTES.test(answers)) finish();
    });
    process.stdout.write(ASK_KITTY + ASK_CELL_SIZE + ASK_ATTRIBUTES + ERASE_LINE);
  });
  return abilitiesIn(answers);
}

export function abilitiesIn(answers: string): Abilities {
  const size = /\[6;([1-9]\d*);([1-9]\d*)t/.exec(answers);
  const cell = size ? { width: Number(size[2]), height: Number(size[1]) } : ASSUMED.cell;
  if (answers.includes("Gi=31;OK")) return { best: "kitty", cell };
  const features = ATTRIBUTES.exec(answers)?.[1].split(";").slice(1);
  return { best: features?.includes(SIXEL_ATTRIBUTE) ? "sixel" : "half", cell };
}
