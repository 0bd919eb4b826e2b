#include <bits/stdc++.h>
using namespace std;

double mean(int count, ...) {
  va_list rest;
  va_start(rest, count);
  double sum = 0;
  for (int i = 0; i < count; i++) sum += va_arg(rest, double);
  va_end(rest);
  return sum / count;
}

void label(const char *format, ...) {
  char text[80];
  va_list rest;
  va_start(rest, format);
  vsprintf(text, format, rest);
  puts(text);
}

struct Loud {
  int x = 0;
  Loud() {}
  Loud(const Loud &other) : x(other.x) { cout << "copy "; }
  ~Loud() { cout << "end "; }
};

Loud one() { Loud made; made.x = 1; return made; }
Loud either(int first) { Loud a, b; if (first) return a; return b; }

int byValue(const void *a, const void *b) { return *(int *) a - *(int *) b; }

int main(int count, char **words) {
  label("%-3d|%5.1f%%|%s|%c", -1, mean(2, 1.0f, 2.5), "text", 'c');
  cout << one().x << either(1).x;
  cout << endl << count << (words[0] != NULL) << (words[1] == NULL) << endl;
  float a = 1.1f, b = 2.3f;
  printf("%.10f %.10f %.10f\n", pow(a, b), atan2(a, b), pow(a, 2));
  int sorted[] = {2, 3, 5, 7}, key = 7, used;
  (key -= 2) *= 1;
  cout << (int *) bsearch(&key, sorted, 4, sizeof key, byValue) - sorted << 1 [sorted];
  sscanf("(12)", "(%d%n", &key, &used);
  cout << used << internal << setfill('0') << setw(4) << -key << endl;
}
