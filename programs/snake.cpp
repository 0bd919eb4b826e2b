// C programs: a game of snake, with the arrow keys
#include <conio.h>
#include <graphics.h>
#include <stdio.h>
#include <vector>
using namespace std;

const int SIZE = 20, COLUMNS = 32, ROWS = 24;
const int UP = 72, DOWN = 80, LEFT = 75, RIGHT = 77, ESC = 27;

struct Cell {
  int x, y;
};

vector<Cell> snake;  // the head is last

void paint(Cell cell, int color) {
  setfillstyle(SOLID_FILL, color);
  bar(cell.x * SIZE + 1, cell.y * SIZE + 1, (cell.x + 1) * SIZE - 2, (cell.y + 1) * SIZE - 2);
}

// The refresh buffer is the game's map: a cell's colour says what is in it.
int colorAt(Cell cell) { return getpixel(cell.x * SIZE + SIZE / 2, cell.y * SIZE + SIZE / 2); }

void placeFood() {
  Cell cell;
  do {
    cell = {rand() % COLUMNS, rand() % ROWS};
  } while (colorAt(cell) != BLACK);
  paint(cell, LIGHTRED);
}

// Returns false after Esc. An arrow key is two codes: 0, and then its own.
bool steer(Cell &step) {
  if (!kbhit()) return true;
  int key = getch();
  if (key != 0) return key != ESC;
  key = getch();
  if (step.y == 0 && (key == UP || key == DOWN)) step = {0, key == UP ? -1 : 1};
  else if (step.x == 0 && (key == LEFT || key == RIGHT)) step = {key == LEFT ? -1 : 1, 0};
  return true;
}

int main() {
  int gd = DETECT, gm, score = 0;
  initgraph(&gd, &gm, "");
  for (int x = 0; x < COLUMNS; x++)
    for (int y = 0; y < ROWS; y++)
      if (x == 0 || y == 0 || x == COLUMNS - 1 || y == ROWS - 1) paint({x, y}, BLUE);
  for (int x = 2; x < 6; x++) {
    snake.push_back({x, 12});
    paint(snake.back(), GREEN);
  }
  placeFood();
  printf("Steer with the arrow keys.\n");

  Cell step = {1, 0};
  while (steer(step)) {
    Cell head = {snake.back().x + step.x, snake.back().y + step.y};
    int ahead = colorAt(head);
    if (ahead != BLACK && ahead != LIGHTRED) break;
    paint(snake.back(), GREEN);
    paint(head, LIGHTGREEN);
    snake.push_back(head);
    if (ahead == LIGHTRED) {
      score++;
      placeFood();
    } else {
      paint(snake.front(), BLACK);
      snake.erase(snake.begin());
    }
    delay(160);
  }

  char text[40];
  sprintf(text, "Game over: %d", score);
  settextstyle(DEFAULT_FONT, HORIZ_DIR, 4);
  settextjustify(CENTER_TEXT, CENTER_TEXT);
  outtextxy(320, 160, text);
}
