// C programs: a scene of bars, polygons, patterns and text, and a moving cart
#include <graphics.h>

void paint(int pattern, int color) {
  setcolor(color);
  setfillstyle(pattern, color);
}

void house(int x, int y, int wall) {
  int roof[] = {x - 12, y, x + 55, y - 52, x + 122, y};
  paint(SOLID_FILL, wall);
  bar(x, y, x + 110, y + 80);
  paint(SOLID_FILL, RED);
  fillpoly(3, roof);
  paint(SOLID_FILL, BROWN);
  bar(x + 16, y + 28, x + 42, y + 80);
  paint(HATCH_FILL, YELLOW);
  bar3d(x + 62, y + 24, x + 94, y + 52, 0, 0);
}

void tree(int x, int y) {
  paint(SOLID_FILL, BROWN);
  bar(x - 5, y - 40, x + 5, y);
  paint(SOLID_FILL, LIGHTGREEN);
  fillellipse(x, y - 70, 28, 42);
}

void scenery() {
  int hills[] = {0, 290, 110, 170, 210, 260, 330, 140, 470, 270, 560, 200, 639, 290};
  paint(SOLID_FILL, LIGHTBLUE);
  bar(0, 0, 639, 290);
  paint(SOLID_FILL, YELLOW);
  pieslice(465, 226, 0, 360, 62);
  paint(SOLID_FILL, BLUE);
  fillpoly(7, hills);
  paint(SOLID_FILL, GREEN);
  bar(0, 290, 639, 479);
  paint(SOLID_FILL, DARKGRAY);
  bar(0, 396, 639, 460);
  house(70, 284, WHITE);
  house(370, 296, LIGHTGRAY);
  tree(260, 370);
  tree(570, 380);
  setcolor(WHITE);
  settextstyle(SANS_SERIF_FONT, HORIZ_DIR, 5);
  settextjustify(CENTER_TEXT, CENTER_TEXT);
  outtextxy(320, 60, "Hello, graphics.h");
}

void cart(int x) {
  paint(SOLID_FILL, DARKGRAY);
  bar(x - 4, 400, x + 90, 456);
  paint(SOLID_FILL, LIGHTRED);
  bar(x, 420, x + 84, 440);
  sector(x + 40, 420, 0, 180, 26, 18);
  setcolor(WHITE);
  setfillstyle(SOLID_FILL, BLACK);
  fillellipse(x + 18, 442, 9, 9);
  fillellipse(x + 66, 442, 9, 9);
}

int main() {
  int gd = DETECT, gm;
  initgraph(&gd, &gm, "");
  scenery();
  for (int x = -90; x <= 270; x += 4) {
    cart(x);
    delay(30);
  }
  closegraph();
}
