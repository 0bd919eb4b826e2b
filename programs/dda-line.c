// C programs: a DDA line between two points that you type in
#include <graphics.h>
#include <math.h>
#include <stdio.h>

void dda(int x0, int y0, int x1, int y1) {
  int dx = x1 - x0, dy = y1 - y0;
  int steps = abs(dx) > abs(dy) ? abs(dx) : abs(dy);
  double x = x0, y = y0;
  double xStep = (double)dx / steps, yStep = (double)dy / steps;

  for (int k = 0; k <= steps; k++) {
    putpixel(floor(x + 0.5), floor(y + 0.5), YELLOW);
    x += xStep;
    y += yStep;
  }
}

int main() {
  int gd = DETECT, gm, x0, y0, x1, y1;
  printf("First point (x y): ");
  scanf("%d %d", &x0, &y0);
  printf("Second point (x y): ");
  scanf("%d %d", &x1, &y1);

  initgraph(&gd, &gm, "");
  dda(x0, y0, x1, y1);
  getch();
  closegraph();
}
