/** The text functions of `graphics.h`. Font 0 is our 8x8 ROM, and the others are our stroke font. */
import { BUILT_IN_FONT_NAMES } from "../../chargen/built-in.ts";
import type { Point } from "../../primitives/surface.ts";
import { doNothing, numbers, type Prototypes, store } from "../peripherals.ts";
import type { Card } from "./card.ts";
import { drawing } from "./drawing.ts";
import type { Settings } from "./settings.ts";

const [DEFAULT_FONT, SMALL_FONT] = [0, 2];
const [LARGEST_SIZE, USUAL_SIZE] = [10, 4];
/** A stroke font's height in pixels, for sizes 1 to 10. */
const HEIGHTS = [18, 20, 23, 31, 41, 51, 62, 77, 93, 124];
const SMALL_HEIGHTS = [5, 6, 6, 9, 12, 15, 18, 22, 27, 36];
/** In a font's own units. `ascent` counts from the top of a line down to the baseline's row. */
const ROM = { advance: 8, height: 8, ascent: 7 };
const STROKE = { advance: 11, height: 18, ascent: 13 };
/** Characters further than this from the corner cannot be on the screen. */
const REACH = 16_000;
const CHARACTER_WORK = 600;

/** Pixels to a unit of the font, across and up. */
function scaleOf({ font, textSize, userScale }: Settings): Point {
  if (font === DEFAULT_FONT) return { x: textSize || 1, y: textSize || 1 };
  const heights = font === SMALL_FONT ? SMALL_HEIGHTS : HEIGHTS;
  const scale = heights[(textSize || USUAL_SIZE) - 1] / STROKE.height;
  return textSize === 0
    ? { x: scale * userScale.x, y: scale * userScale.y }
    : { x: scale, y: scale };
}

function sizeOf(settings: Settings, text: string): { width: number; height: number } {
  const { advance, height } = settings.font === DEFAULT_FONT ? ROM : STROKE;
  const scale = scaleOf(settings);
  return {
    width: Math.round(text.length * advance * scale.x),
    height: Math.round(height * scale.y),
  };
}

/** The left end of the baseline, when the text's box is justified about a point. */
function startOf(settings: Settings, text: string, at: Point): Point {
  const { font, vertical, justify } = settings;
  const { width, height } = sizeOf(settings, text);
  const scale = scaleOf(settings).y;
  const ascent = font === DEFAULT_FONT ? ROM.ascent * scale - 1 : Math.round(STROKE.ascent * scale);
  const left = at.x - Math.floor(((vertical ? height : width) * justify.across) / 2);
  const top = at.y - Math.floor(((vertical ? width : height) * (2 - justify.down)) / 2);
  return vertical ? { x: left + ascent, y: top + width - 1 } : { x: left, y: top + ascent };
}

function drawText(card: Card, x: number, y: number, text: string): void {
  const { settings, out } = card;
  const start = startOf(settings, text, card.place(x, y));
  const isRom = settings.font === DEFAULT_FONT;
  const scale = scaleOf(settings);
  const shown = text.slice(0, REACH / (scale.x * STROKE.advance));
  if (shown === "" || Math.max(Math.abs(start.x), Math.abs(start.y)) > REACH) return;
  if (!card.prepare(CHARACTER_WORK * shown.length * (1 + scale.x))) return;

  card.setColor();
  out.set("font", BUILT_IN_FONT_NAMES.indexOf(isRom ? "8x8" : "stroke"));
  out.set("textsize", isRom ? scale.x : 1);
  out.set("textdirection", settings.vertical ? "up" : "across");
  if (isRom) out.add("text", [start.x, start.y]);
  else {
    out.add("push");
    out.add("translate", [start.x, start.y]);
    out.add("scale", settings.vertical ? [scale.y, scale.x, 0, 0] : [scale.x, scale.y, 0, 0]);
    out.add("text", [0, 0]);
  }
  // A control character, such as a stray \n, takes a place and starts no new line.
  for (let i = 0; i < shown.length; i++) out.add("char", [Math.max(32, shown.charCodeAt(i))]);
  if (!isRom) out.add("pop");
}

const within = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

export const TEXT: Prototypes = {
  "void outtextxy(int x, int y, const char *text)": drawing((card, call) =>
    drawText(card, call.number(0), call.number(1), call.text(2)),
  ),
  "void outtext(const char *text)": drawing((card, call) => {
    const { settings } = card;
    const { x, y } = settings.pen;
    drawText(card, x, y, call.text(0));
    if (settings.vertical || settings.justify.across !== 0) return;
    settings.pen = { x: x + sizeOf(settings, call.text(0)).width, y };
  }),
  "int textwidth(const char *text)": (call, { card }) => sizeOf(card.settings, call.text(0)).width,
  "int textheight(const char *text)": (_, { card }) => sizeOf(card.settings, "").height,

  "void settextstyle(int font, int direction, int charsize)": (call, { card: { settings } }) => {
    settings.font = Math.max(0, call.number(0));
    settings.vertical = call.number(1) === 1;
    settings.textSize = within(call.number(2), 0, LARGEST_SIZE);
  },
  "void settextjustify(int horiz, int vert)": (call, { card: { settings } }) => {
    settings.justify = { across: within(call.number(0), 0, 2), down: within(call.number(1), 0, 2) };
  },
  "void setusercharsize(int multx, int divx, int multy, int divy)": (
    call,
    { card: { settings } },
  ) => {
    const [multX, divX, multY, divY] = numbers(call);
    const factor = (ratio: number): number => within(ratio || 1, 0.01, 100);
    settings.userScale = { x: factor(multX / divX), y: factor(multY / divY) };
    if (settings.font !== DEFAULT_FONT) settings.textSize = 0;
  },
  "void gettextsettings(struct textsettingstype *settings)": (call, { card }) => {
    const { font, vertical, textSize, justify } = card.settings;
    store(call, 0, [font, Number(vertical), textSize, justify.across, justify.down]);
  },
  "int installuserfont(const char *name)": () => 1,
  "int registerbgifont(...)": doNothing,
  "int registerfarbgifont(...)": doNothing,
};
