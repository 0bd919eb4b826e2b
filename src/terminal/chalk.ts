import chalk, { type ColorSupportLevel } from "chalk";

const KNOWN_TRUE_COLOR = /^(foot|alacritty|wezterm|contour|rio|xterm-(kitty|ghostty))|-direct$/;

/**
 * 0 is no colour, and 1, 2 and 3 are 16, 256 and 16 million colours. chalk's own `guess` ignores
 * NO_COLOR, takes FORCE_COLOR as only a hint, and gives no colour to a TERM that it does not know.
 */
export function colorLevel(
  env: NodeJS.ProcessEnv,
  isTerminal: boolean,
  guess: ColorSupportLevel,
): ColorSupportLevel {
  const { NO_COLOR, FORCE_COLOR = "", TERM = "" } = env;
  if (/^[0-3]$/.test(FORCE_COLOR)) return Number(FORCE_COLOR) as ColorSupportLevel;
  if (FORCE_COLOR !== "") return guess;
  if (NO_COLOR || TERM === "dumb" || !isTerminal) return 0;
  if (KNOWN_TRUE_COLOR.test(TERM)) return 3;
  return guess || 2;
}

// Import chalk from here, so that it has this level.
chalk.level = colorLevel(process.env, process.stdout.isTTY === true, chalk.level);

export { chalk };
