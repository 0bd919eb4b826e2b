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
  initwindow(64, 44);  // a small screen, so that each pixel can be seen
  rectangle(2, 4, 61, 39);
  circle(19, 22, 9);
  circle(46, 22, 7);
  fill(33, 22, LIGHTBLUE, WHITE);
  getch();
  closegraph();
}
