// C programs: the midpoint circle, with a colour for each of its eight octants
#include <graphics.h>

void plot8(int xc, int yc, int x, int y) {
  putpixel(xc + x, yc - y, LIGHTRED);
  putpixel(xc + y, yc - x, YELLOW);
  putpixel(xc + y, yc + x, LIGHTGREEN);
  putpixel(xc + x, yc + y, LIGHTCYAN);
  putpixel(xc - x, yc + y, LIGHTBLUE);
  putpixel(xc - y, yc + x, LIGHTMAGENTA);
  putpixel(xc - y, yc - x, WHITE);
  putpixel(xc - x, yc - y, BROWN);
}

void midpointCircle(int xc, int yc, int r) {
  int x = 0, y = r, p = 1 - r;
  plot8(xc, yc, x, y);
  while (x < y) {
    x++;
    if (p < 0) {
      p += 2 * x + 1;
    } else {
      y--;
      p += 2 * x + 1 - 2 * y;
    }
    plot8(xc, yc, x, y);
  }
}

int main() {
  initwindow(64, 44);  // a small screen, so that each pixel can be seen
  for (int r = 5; r <= 20; r += 5) midpointCircle(32, 22, r);
  getch();
  closegraph();
}
