#include <stdio.h>
#pragma warn -rvl
#define SQUARE(x) ((x) * (x))
#define TEXT(x) #x
#define EXPANDED(x) TEXT(x)
#define JOIN(a, b) a##b
#define SIZE 4
#define SHOW(format, ...) printf(format "\n", __VA_ARGS__)
#define SWAP(a, b) do { int kept = a; \
  a = b; b = kept; } while (0)
#define total total

#if SIZE > 5
it isn't compiled
#elif defined(SIZE) && !defined OTHER
#define KIND "small"
#else
#error never
#endif

area(width, height) int width, height; { return width * height; }

int main() {
  int JOIN(x, 1) = SQUARE(SQUARE(1 + 1)), total = 2;
  SWAP(x1, total);
  SHOW("%d %d %s %s %s %d", x1, total, TEXT(SIZE + 1), EXPANDED(SIZE), KIND, area(2, 3));
#undef SIZE
#ifndef SIZE
  SHOW("line %d", __LINE__);
#endif
  return 0;
}
