/** Lab programs written for these tests, with the parts that students vary left open. */
import { compileProgram } from "../../../src/host/program.ts";

export const compiled = (text) => compileProgram(text, { file: "lab.c" });

export const PLOT = "void plot(int x, int y) { putpixel(x, y, WHITE); }";

export const BRESENHAM = `
void draw(int x, int y, int x1, int y1) {
  int dx = abs(x1 - x), dy = abs(y1 - y), sx = x < x1 ? 1 : -1, sy = y < y1 ? 1 : -1;
  int e = dx - dy;
  for (;;) {
    plot(x, y);
    if (x == x1 && y == y1) break;
    int twice = 2 * e;
    if (twice > -dy) { e -= dy; x += sx; }
    if (twice < dx) { e += dx; y += sy; }
  }
}`;

export const FIRST_OCTANT = `
void draw(int x, int y, int x1, int y1) {
  int dx = x1 - x, dy = y1 - y, p = 2 * dy - dx;
  for (; x <= x1; x++) {
    plot(x, y);
    if (p >= 0) { y++; p -= 2 * dx; }
    p += 2 * dy;
  }
}`;

export const DDA = `
void draw(int x0, int y0, int x1, int y1) {
  int steps = max(abs(x1 - x0), abs(y1 - y0));
  float x = x0, y = y0, xInc = (x1 - x0) / (float) steps, yInc = (y1 - y0) / (float) steps;
  for (int i = 0; i <= steps; i++) {
    plot(x + 0.5, y + 0.5);
    x += xInc; y += yInc;
  }
}`;

export const READ_LINE = 'scanf("%d%d%d%d", &a, &b, &c, &d); draw(a, b, c, d);';

export const lab = (draw, main = READ_LINE, plot = PLOT) => `#include <graphics.h>
${plot}${draw}
int main() {
  int gd = DETECT, gm, a, b, c, d, n;
  initgraph(&gd, &gm, "");
  ${main}
  getch();
}`;

export const EIGHT_WAYS = `
void plot8(int xc, int yc, int x, int y) {
  putpixel(xc + x, yc + y, 7); putpixel(xc - x, yc + y, 7);
  putpixel(xc + x, yc - y, 7); putpixel(xc - x, yc - y, 7);
  putpixel(xc + y, yc + x, 7); putpixel(xc - y, yc + x, 7);
  putpixel(xc + y, yc - x, 7); putpixel(xc - y, yc - x, 7);
}`;

export const circleLab = (walk, main = "cin >> a >> b >> c; draw(a, b, c);", plot = EIGHT_WAYS) =>
  lab(`\nvoid draw(int xc, int yc, int r) { int x = 0, y = r; ${walk} }`, main, plot);

export const MIDPOINT = `int p = 1 - r;
  while (x <= y) {
    plot8(xc, yc, x, y);
    if (p < 0) p += 2 * x + 3; else { p += 2 * (x - y) + 5; y--; }
    x++;
  }`;

export const ellipseLab = (walk) =>
  lab(
    `\nvoid draw(int xc, int yc, int a, int b) { int x = 0, y = b, aa = a * a, bb = b * b; ${walk} }`,
    READ_LINE,
    `#define PLOT4 putpixel(xc + x, yc + y, 7), putpixel(xc - x, yc + y, 7), \\
      putpixel(xc + x, yc - y, 7), putpixel(xc - x, yc - y, 7)`,
  );

export const TWO_REGIONS = `float p = bb - aa * b + 0.25 * aa;
  while (bb * x < aa * y) {
    PLOT4; x++;
    if (p < 0) p += 2 * bb * x + bb; else { y--; p += 2 * bb * x - 2 * aa * y + bb; }
  }
  p = bb * (x + 0.5) * (x + 0.5) + aa * (y - 1) * (y - 1) - aa * bb;
  while (y >= 0) {
    PLOT4; y--;
    if (p > 0) p += aa - 2 * aa * y; else { x++; p += 2 * bb * x - 2 * aa * y + aa; }
  }`;
