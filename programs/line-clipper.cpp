// C programs: Cohen-Sutherland clipping in C++, with a class and a vector of random lines
#include <graphics.h>
#include <iostream>
#include <vector>
using namespace std;

struct Point {
  double x, y;
};

class Window {
  enum { LEFT = 1, RIGHT = 2, ABOVE = 4, BELOW = 8 };
  int left, top, right, bottom;

  int outcode(Point p) {
    int code = 0;
    if (p.x < left) code |= LEFT;
    if (p.x > right) code |= RIGHT;
    if (p.y < top) code |= ABOVE;
    if (p.y > bottom) code |= BELOW;
    return code;
  }

 public:
  Window(int l, int t, int r, int b) : left(l), top(t), right(r), bottom(b) {}

  void draw() { rectangle(left, top, right, bottom); }

  // Moves the ends onto the window. Returns false if no part of the line is inside.
  bool clip(Point &a, Point &b) {
    while (outcode(a) | outcode(b)) {
      if (outcode(a) & outcode(b)) return false;
      if (outcode(a) == 0) swap(a, b);
      int code = outcode(a);
      if (code & (LEFT | RIGHT)) {
        double x = code & LEFT ? left : right;
        a = {x, a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x)};
      } else {
        double y = code & ABOVE ? top : bottom;
        a = {a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y), y};
      }
    }
    return true;
  }
};

Point anywhere() { return {20.0 + rand() % 600, 20.0 + rand() % 440}; }

int main() {
  initwindow(640, 480);
  Window window(180, 130, 460, 350);
  vector<pair<Point, Point>> lines;
  for (int i = 0; i < 30; i++) lines.push_back({anywhere(), anywhere()});

  int visible = 0;
  for (auto ends : lines) {
    Point a = ends.first, b = ends.second;
    setcolor(DARKGRAY);
    setlinestyle(DOTTED_LINE, 0, NORM_WIDTH);
    line(a.x, a.y, b.x, b.y);
    if (!window.clip(a, b)) continue;
    setcolor(LIGHTBLUE + visible++ % 6);
    setlinestyle(SOLID_LINE, 0, THICK_WIDTH);
    line(a.x, a.y, b.x, b.y);
  }
  setcolor(WHITE);
  setlinestyle(SOLID_LINE, 0, NORM_WIDTH);
  window.draw();
  cout << visible << " of " << lines.size() << " lines show in the window." << endl;
  getch();
}
