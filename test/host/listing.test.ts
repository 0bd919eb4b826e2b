import { expect, test } from "vitest";
import { listRun } from "../../src/host/listing.ts";
import { compileProgram } from "../../src/host/program.ts";
import { settled } from "../support/pictures.ts";
import { inWindow, ran } from "./drawing-support.ts";

test.for([
  [
    "patterns and palettes",
    "setbkcolor(BLUE); setrgbpalette(2, 63, 9, 0); setfillstyle(HATCH_FILL, 2); pieslice(30, 24, 30, 250, 20);",
  ],
  [
    "a viewport and thick lines",
    "setviewport(9, 9, 40, 30, 1); setlinestyle(DASHED_LINE, 0, 3); line(-99999, 0, 99999, 20); arc(9, 9, 300, 100, 12);",
  ],
  [
    "text",
    'outtextxy(1, 1, "\\"// #\\\\"); settextstyle(TRIPLEX_FONT, VERT_DIR, 1); outtextxy(30, 12, "Ag");',
  ],
  [
    "images in 24 planes",
    "char image[999]; setcolor(COLOR(9, 99, 200)); circle(5, 5, 4); getimage(0, 0, 9, 9, image); putimage(58, 3, image, NOT_PUT);",
  ],
  [
    "pages",
    "setactivepage(1); circle(30, 24, 9); floodfill(30, 24, WHITE); setvisualpage(1); setactivepage(0); bar(0, 0, 9, 9);",
  ],
])("the listing of a program with %s paints its picture", ([, body]) => {
  const text = inWindow(body);
  const { dots } = ran(text);
  expect(new Set(dots).size).toBeGreaterThan(1);
  expect(settled([...listRun(compileProgram(text), {})]).picture().dots).toEqual(dots);
});
