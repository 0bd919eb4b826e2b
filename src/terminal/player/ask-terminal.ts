import { setTimeout } from "node:timers/promises";
import type { Size } from "../../export/projection.ts";
import { readAnswers } from "./keyboard.ts";

export interface Abilities {
  readonly best: "kitty" | "sixel" | "half";
  /** A character cell, in real pixels. */
  readonly cell: Size;
  /** The largest sixel picture, and the most colours in one, if the terminal has said. */
  readonly largest?: Size;
  readonly colors?: number;
}

const ASSUMED: Abilities = { best: "half", cell: { width: 10, height: 20 } };
/** The picture waits this long for the answers. The exit waits longer. */
const PATIENCE_MS = 200;
export const LATEST_ANSWER_MS = 2000;

const ESC = "\x1b";
const ASK_KITTY = `${ESC}_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA${ESC}\\`;
const ASK_CELL_SIZE = `${ESC}[16t`;
const ASK_SIXEL_LIMITS = `${ESC}[?1;1;0S${ESC}[?2;1;0S`;
/** Every terminal answers this one, and answers come in order, so it marks the end. */
const ASK_ATTRIBUTES = `${ESC}[c`;
/** A terminal that does not know a question may print it instead. */
const ERASE_LINE = `\r${ESC}[K`;

const ANY_ANSWER = new RegExp(`${ESC}_G[^${ESC}]*${ESC}\\\\|${ESC}\\[\\??[\\d;]*[tSc]`, "g");
/** The kind of terminal, and then its features. */
const ATTRIBUTES = /\[\?([\d;]*)c/;
const SIXEL_ATTRIBUTE = "4";

let asked: Promise<string> | undefined;

/** A multiplexer claims sixel when the terminal around it has none, and takes a question for a title. */
export function mayAsk({ TERM = "", TMUX, STY }: NodeJS.ProcessEnv): boolean {
  return !TMUX && !STY && !/^(tmux|screen|dumb)/.test(TERM);
}

/**
 * Asks once what graphics the terminal has, and assumes none if it is slow to say. A caller that
 * reads standard input itself must wait for LATEST_ANSWER_MS, or a late answer would pass for keys.
 */
export async function askTerminal(patienceMs = PATIENCE_MS): Promise<Abilities> {
  const { stdin, stdout, env } = process;
  if (!stdin.isTTY || !mayAsk(env)) return ASSUMED;
  if (!asked) {
    asked = readAnswers(ANY_ANSWER, ATTRIBUTES, LATEST_ANSWER_MS);
    stdout.write(ASK_KITTY + ASK_CELL_SIZE + ASK_SIXEL_LIMITS + ASK_ATTRIBUTES + ERASE_LINE);
  }
  const answers = await Promise.race([asked, setTimeout(patienceMs, "", { ref: false })]);
  return abilitiesIn(answers, { width: stdout.columns || 80, height: stdout.rows || 24 });
}

/** `window` is in character cells. */
export function abilitiesIn(answers: string, window: Size): Abilities {
  const numbers = (pattern: RegExp): number[] => pattern.exec(answers)?.slice(1).map(Number) ?? [];
  const [cellHeight, cellWidth] = numbers(/\[6;([1-9]\d*);([1-9]\d*)t/);
  const [width, height] = numbers(/\[\?2;0;([1-9]\d*);([1-9]\d*)S/);
  const [colors] = numbers(/\[\?1;0;([1-9]\d*)S/);
  const told = cellWidth ? { width: cellWidth, height: cellHeight } : undefined;
  if (answers.includes("Gi=31;OK")) return { best: "kitty", cell: told ?? ASSUMED.cell };

  // xterm keeps its cell size secret, but its largest picture is no larger than its window.
  const largest = width ? { width, height } : undefined;
  const cell = told ?? (largest && cellOf(largest, window));
  const hasSixel = ATTRIBUTES.exec(answers)?.[1].split(";").slice(1).includes(SIXEL_ATTRIBUTE);
  if (!cell) return ASSUMED;
  return hasSixel ? { best: "sixel", cell, largest, colors } : { best: "half", cell };
}

function cellOf(pixels: Size, cells: Size): Size {
  const each = (side: keyof Size): number => Math.max(1, Math.floor(pixels[side] / cells[side]));
  return { width: each("width"), height: each("height") };
}
