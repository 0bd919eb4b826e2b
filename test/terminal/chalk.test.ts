import { expect, test } from "vitest";
import { colorLevel } from "../../src/terminal/chalk.ts";

test.each([
  [{ TERM: "mlterm" }, true, 0, 2],
  [{ TERM: "foot" }, true, 0, 3],
  [{ TERM: "alacritty" }, true, 0, 3],
  [{ TERM: "linux" }, true, 1, 1],
  [{ TERM: "dumb", FORCE_COLOR: "" }, true, 1, 0],
  [{ TERM: "foot", NO_COLOR: "1", FORCE_COLOR: "" }, true, 1, 0],
  [{ TERM: "foot", NO_COLOR: "" }, true, 0, 3],
  [{ TERM: "foot", FORCE_COLOR: "0" }, true, 0, 0],
  [{ TERM: "foot" }, false, 0, 0],
  [{ NO_COLOR: "1", FORCE_COLOR: "2" }, false, 3, 2],
])("%j, on a terminal: %s, guessed as %i, has colour level %i", (env, isTerminal, guess, level) => {
  expect(colorLevel(env, isTerminal, guess)).toBe(level);
});
