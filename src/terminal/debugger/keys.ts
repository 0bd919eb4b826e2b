/** What each key does, and the help that says so. Named keys are `up`, `S-up`, `tab` and so on. */

import type { Unit } from "../../machine/units.ts";
import { type State, TABS } from "./state.ts";

const STEP_KEYS: Readonly<Record<string, Unit>> = {
  n: "instruction",
  p: "write",
  d: "dot",
  l: "line",
  f: "frame",
};
const ARROWS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] };
const LEAP = 8;
const PAGE = 10;
const ENLARGED = [undefined, "tab", "tube", "program"] as const;

/** Always on the screen: each key, and what it does. */
export const KEY_BAR: readonly (readonly (readonly [string, string])[])[] = [
  [
    ["n", "instruction"],
    ["p", "pixel"],
    ["d", "dot"],
    ["l", "line"],
    ["f", "frame"],
    ["NPDLF", "back"],
    ["space", "run/pause"],
  ],
  [
    ["?", "help"],
    ["q", "quit"],
    ["+ -", "pace"],
    ["Tab", "pane"],
    ["arrows", "cursor"],
    ["z Z", "zoom"],
    ["b", "break"],
    ["r", "reload"],
  ],
];

const HELP = `n p d l f     step an instruction, a pixel write, a dot, a line, a frame
N P D L F     step back by the same
space  + -    run or pause; change the pace, from 1 dot/s to real time

click, arrows put the cursor on a pixel (Shift leaps); Esc takes it away
g             go back to the moment that this pixel was written
z Z, wheel    zoom in and out; the view pans with the cursor
Tab, 1 to 5   show the table, planes, pixel, registers or signals
m             enlarge that pane, the tube, the display file, or none

j k, b        choose a line, and stop before it (or click the line)
w  x  c       stop at a write to the pixel; at the beam there; clear all
r  q          reload the file and start again; quit

The processor writes pixels into the bit planes. They show only when the
beam next reads them, and then fade until it comes round again.`;

function cycle<T>(items: readonly T[], current: T, by: number): T {
  return items[(items.indexOf(current) + by + items.length) % items.length];
}

type Command = (state: State) => void;
type Binding = [key: string, command: Command];

export const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  ...Object.entries(STEP_KEYS).flatMap(([key, unit]): Binding[] => [
    [key, (state) => state.step(unit, "forward")],
    [key.toUpperCase(), (state) => state.step(unit, "back")],
  ]),
  ...Object.entries(ARROWS).flatMap(([key, [right, down]]): Binding[] => [
    [key, (state) => state.moveCursor(right, down)],
    [`S-${key}`, (state) => state.moveCursor(LEAP * right, LEAP * down)],
  ]),
  ...TABS.map((tab, i): Binding => [String(i + 1), (state) => state.showTab(tab)]),
  [" ", (state) => state.runOrPause()],
  ["+", (state) => state.model.changePace(1)],
  ["=", (state) => state.model.changePace(1)],
  ["-", (state) => state.model.changePace(-1)],
  ["tab", (state) => state.showTab(cycle(TABS, state.tab, 1))],
  ["S-tab", (state) => state.showTab(cycle(TABS, state.tab, -1))],
  ["z", (state) => state.zoom(1)],
  ["Z", (state) => state.zoom(-1)],
  ["j", (state) => state.selectLine(state.focusLine + 1)],
  ["k", (state) => state.selectLine(state.focusLine - 1)],
  ["pagedown", (state) => state.selectLine(state.focusLine + PAGE)],
  ["pageup", (state) => state.selectLine(state.focusLine - PAGE)],
  ["b", (state) => state.toggleLineBreakpoint()],
  ["w", (state) => state.togglePixelBreakpoint("writes")],
  ["x", (state) => state.togglePixelBreakpoint("beam")],
  ["c", (state) => state.model.clearBreakpoints()],
  ["g", (state) => state.goToLastWrite()],
  [
    "m",
    (state) => {
      state.enlarged = cycle(ENLARGED, state.enlarged, 1);
    },
  ],
  [
    "?",
    (state) => {
      state.overlay = { title: "Help", lines: HELP.split("\n") };
    },
  ],
  ["escape", (state) => state.letGo()],
]);
