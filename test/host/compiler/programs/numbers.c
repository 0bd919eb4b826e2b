#include <limits.h>
#include <math.h>
#include <stdio.h>

int main() {
  float x = 0;
  for (int i = 0; i < 1000; i++) x += 0.1f;
  printf("%.9g %.17g\n", x, 0.1 + 0.2);
  printf("%d %d %d %d\n", 7 / 2, -7 / 2, -7 % 3, (int) -2.9);
  unsigned u = 3000000000u;
  printf("%u %u %u %d %f\n", u / 7, u % 7, u >> 3, u > 5, (double) u);
  printf("%d %d\n", -1 < u, -1 < 3000000000);
  long factorial = 1;
  for (int i = 1; i <= 20; i++) factorial *= i;
  printf("%ld %ld %ld %lx\n", factorial, factorial / -1001, factorial % 1009, factorial >> 7);
  unsigned long hash = 14695981039346656037ul;
  for (const char *p = "pixel"; *p; p++) hash = (hash ^ *p) * 1099511628211ul;
  printf("%lu %lu %g\n", hash, hash % 1000, (double) hash);
  char c = 127;
  unsigned char b = 250;
  short s = 32767;
  c++, b += 10, s += 2;
  printf("%d %d %d %d\n", c, b, s, (unsigned short) s);
  double zero = 0, infinite = 1 / zero, none = zero / zero;
  printf("%f %f %d %d %d\n", infinite, none, (int) infinite, (int) none, none == none);
  int n = 7;
  n *= 1.5, n <<= 2, n ^= 5, n %= 13;
  printf("%d %d %d %d\n", n, ~n, !n, n > 3 ? n++ : --n);
  printf("%g %g %g %g %d\n", round(-2.5), floor(-0.5), fmod(7.5, 2), atan2(1, 1), (int) pow(10, 2));
  printf("%d %d %d %d\n", (int) sizeof(long), (int) sizeof(float[3][2]), INT_MIN, 0x1f + 017 + 'a');
  printf("[%5d|%-5d|%05d|%+d|% d|%.3d|%#x|%X|%#o]\n", 42, 42, -42, 42, 42, 7, 255, 255, 8);
  printf("[%.0f|%.0f|%.2f|%8.3f|%-8.1f|%08.2f|%.1f]\n", 0.5, 2.5, 0.125, M_PI, 1.25, -1.5, -0.04);
  printf("[%e|%.0e|%g|%g|%g|%G|%#g|%.3g]\n", 1234.5, 95.0, 1e-5, 100000.0, 999999.5, 1e20, 1.5, 0.0);
  printf("[%5s|%-5s|%.2s|%c|%%|%*d|%.*f|%f]\n", "ab", "ab", "abc", 65, 4, 1, 1, 0.25, 1e22);
  return 0;
}
