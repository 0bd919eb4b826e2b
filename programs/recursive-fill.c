// C programs: a boundary fill that calls itself, slowly enough to watch
#include <graphics.h>

void fill(int x, int y, int color, int border) {
  int here = getpixel(x, y);
  if (here == border || here == color) return;
  putpixel(x, y, color);
  delay(2);
  fill(x + 1, y, color, border);
  fill(x - 1, y, color, border);
  fill(x, y + 1, color, border);
  fill(x, y - 1, color, border);
}

int main() {
  int gd = DETECT, gm;
  initgraph(&gd, &gm, "");
  rectangle(290, 222, 350, 258);
  circle(308, 240, 9);
  circle(334, 240, 7);
  fill(321, 240, LIGHTBLUE, WHITE);
  getch();
  closegraph();
}
