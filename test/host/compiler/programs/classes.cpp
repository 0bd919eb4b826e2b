#include <iostream>
#include <string>
using namespace std;

class Vector {
  float x, y;
 public:
  static int made;
  Vector(float x = 0, float y = 0) : x(x), y(y) { made++; }
  Vector operator+(const Vector &other) const { return Vector(x + other.x, y + other.y); }
  Vector operator-() const { return {-x, -y}; }
  Vector &operator*=(float by);
  bool operator==(const Vector &other) const { return x == other.x && y == other.y; }
  float &operator[](int index) { return index ? y : x; }
  friend Vector operator*(float by, Vector v) { return v *= by; }
  friend ostream &operator<<(ostream &, const Vector &);
};
int Vector::made = 0;
Vector &Vector::operator*=(float by) { x *= by; this->y *= by; return *this; }
ostream &operator<<(ostream &out, const Vector &v) { return out << "(" << v.x << ", " << v.y << ")"; }

struct Noisy {
  string name;
  Noisy(string name) : name(name) { cout << "+" << name << " "; }
  Noisy(const Noisy &other) : name(other.name + "'") { cout << "+" << name << " "; }
  ~Noisy() { cout << "-" << name << " "; }
};

class Shape {
 protected:
  int size = 2;
 public:
  virtual ~Shape() { cout << "~Shape "; }
  virtual double area() const = 0;
  virtual void show() { cout << "area " << area() << " "; }
};
struct Named { Noisy label{"label"}; virtual const char *name() { return "?"; } };
class Square : public Named, public Shape {
 public:
  Square(int side) { size = side; }
  Square() : Square(5) {}
  double area() const override { return size * size; }
  const char *name() { return "square"; }
  void show() { cout << name() << " "; Shape::show(); }
};
struct Disc : Shape { double area() const { return 3.14 * size * size; } };

struct Count { int n; operator int() const { return n; } Count operator++(int) { return {n++}; } };
enum class Colour { red, green };
namespace geometry { int half(int x) { return x / 2; } }
void kind(int) { cout << "int "; }
void kind(double) { cout << "double "; }
void kind(const char *) { cout << "text "; }
void grow(int &n, int by = 10) { n += by; }
int visit(Noisy copy) { Noisy inner("inner"); return 1; }
Noisy global("global");

int main() {
  Vector a(1, 2), b = a + Vector(3, 4), row[2];
  b[1] = 0.5;
  cout << b << -a << 2 * b << (row[0] == row[1]) << " " << Vector::made << endl;
  {
    Noisy first("first");
    visit(first);
    for (int i = 0; i < 3; i++) { Noisy each("each"); if (i == 1) break; }
  }
  cout << endl;
  Shape *shapes[] = {new Square, new Disc()};
  for (Shape *shape : shapes) {
    shape->show();
    cout << (dynamic_cast<Square *>(shape) != nullptr) << " ";
    delete shape;
  }
  Noisy *two = new Noisy[2]{{"a"}, {"b"}};
  delete[] two;
  int n = 1, &alias = n, **rows = new int *[2];
  rows[1] = new int[n + 2]();
  grow(alias), grow(rows[1][2], 3);
  kind('c'), kind(1.5f), kind("s");
  Count count{4};
  count++;
  cout << n << " " << rows[1][2] << " " << count + 1 << " " << int(Colour::green) << geometry::half(9)
       << static_cast<char>(65) << endl;
}
