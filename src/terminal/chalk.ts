import chalk, { type ColorSupportLevel } from "chalk";

// chalk ignores NO_COLOR, and takes FORCE_COLOR as only a hint of the level. Import it from here.
const { NO_COLOR, FORCE_COLOR } = process.env;
if (/^[0-3]$/.test(FORCE_COLOR ?? "")) chalk.level = Number(FORCE_COLOR) as ColorSupportLevel;
else if (NO_COLOR && FORCE_COLOR === undefined) chalk.level = 0;

export { chalk };
