#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct node { int value; struct node *next; } Node;
typedef struct { float x, y; char name[8]; } Point;
union registers { struct { unsigned short ax, bx; } x; struct { unsigned char al, ah; } h; };
enum side { LEFT = 1, RIGHT = LEFT << 1, TOP };
struct polygon { int count; Point corners[3]; } triangle = {3, {{1, 2, "a"}, 3, 4, "b"}};
int grid[][3] = {1, 2, 3, 4, 5, 6, 7};

Point middle(Point a, Point b) { a.x = (a.x + b.x) / 2; a.y = (a.y + b.y) / 2; return a; }
void exchange(int *a, int *b) { int kept = *a; *a = *b; *b = kept; }
int descending(const void *a, const void *b) { return *(int *) b - *(int *) a; }
int twice(int x) { return 2 * x; }
int square(int x) { return x * x; }
int counter(void) { static int calls = 10; return calls++; }
int trace(int n, int m[n][n]) { int sum = 0; while (n--) sum += m[n][n]; return sum; }

int main(void) {
  Node *list = NULL;
  for (int i = 1; i <= 4; i++) {
    Node *node = malloc(sizeof *node);
    node->value = i * i;
    node->next = list;
    list = node;
  }
  while (list) { Node *next = list->next; printf("%d ", list->value); free(list); list = next; }
  Point p = middle(triangle.corners[0], triangle.corners[1]), q = {.y = 5};
  printf("%g %g %s %g %g %d\n", p.x, p.y, p.name, triangle.corners[0].x, q.y, (int) sizeof triangle);
  union registers r;
  r.x.ax = 0x1234;
  r.h.al++;
  printf("%x %x %d %d %d\n", r.h.ah, r.x.ax, TOP, grid[2][0], (int) (sizeof grid / sizeof grid[0]));
  int a[] = {3, 9, 1, 7}, *end = &a[4];
  exchange(a, a + 3);
  qsort(a, 4, sizeof(int), descending);
  for (int *at = end - 1; at >= a; at--) printf("%d:%d ", (int) (at - a), *at);
  int (*table[])(int) = {twice, &square};
  printf("%d %d\n", table[0](5), (*table[1])(5));
  printf("%d %d %d\n", counter(), counter(), counter());
  int n = 3, m[n][n];
  for (int i = 0; i < n * n; i++) m[i / n][i % n] = i;
  printf("%d %d\n", trace(n, m), (int) sizeof m);
  int *grown = calloc(2, sizeof(int));
  grown[1] = 8;
  grown = realloc(grown, 100 * sizeof(int));
  char text[32] = "one two", *names[] = {"x", "yz"};
  strcat(text, " three");
  for (char *word = strtok(text, " "); word; word = strtok(NULL, " ")) printf("%d ", (int) strlen(word));
  printf("%d %c %d %s\n", grown[1], names[1][1], strcmp("a", "b") < 0, strchr("pixel", 'x'));
  int i = 0;
again:
  switch (i++) {
    case 0: printf("zero ");
    case 1: printf("small "); goto again;
    default: printf("other "); break;
    case 2: do { if (i == 4) continue; printf("%d ", i); } while (++i < 6); goto again;
  }
  float f;
  printf("%d\n", sscanf("12, 2.5 word", "%d,%f %3s", &i, &f, text));
  printf("%d %g %s %d %g\n", i, f, text, atoi(" -12x"), atof("1e2"));
  return 0;
}
