import chalk, { type ColorSupportLevel } from "chalk";

/** chalk ignores NO_COLOR, and takes FORCE_COLOR as only a hint of the level. */
export function applyColorSettings({ NO_COLOR, FORCE_COLOR }: NodeJS.ProcessEnv): void {
  if (/^[0-3]$/.test(FORCE_COLOR ?? "")) chalk.level = Number(FORCE_COLOR) as ColorSupportLevel;
  else if (NO_COLOR && FORCE_COLOR === undefined) chalk.level = 0;
}
