#include <bits/stdc++.h>
using namespace std;

struct Edge { int top; float x; string name; };
struct Point { int x, y; Point(int x, int y) : x(x), y(y) {} bool operator<(const Point &p) const { return x < p.x; } };
typedef vector<vector<double>> Matrix;
bool byTop(const Edge &a, const Edge &b) { return a.top < b.top; }
Matrix identity(int n) { Matrix m(n, vector<double>(n, 0)); for (int i = 0; i < n; i++) m[i][i] = 1; return m; }
struct Scene { vector<int> items; int total() { int sum = 0; for_each(items.begin(), items.end(), [&](int i) { sum += i * items.size(); }); return sum; } };

int main() {
  vector<int> v = {5, 3, 8, 3, 1}, copy = v;
  sort(v.begin(), v.end());
  v.erase(unique(v.begin(), v.end()), v.end());
  v.insert(v.begin() + 1, 2);
  for (auto &each : v) each *= 2;
  for (vector<int>::iterator it = v.begin(); it != v.end(); ++it) cout << *it << " ";
  for (auto it = copy.rbegin(); it != copy.rend(); it++) cout << *it;
  sort(copy.begin(), copy.end(), greater<int>());
  cout << " " << copy.front() << copy.back() << *max_element(v.begin(), v.end()) << accumulate(v.begin(), v.end(), 0) << endl;

  vector<Edge> edges;
  edges.push_back({3, 1.5, "c"});
  edges.push_back(Edge{1, 2.5, "a"});
  edges.resize(3);
  sort(edges.begin(), edges.end(), byTop);
  int limit = 0;
  edges.erase(remove_if(edges.begin(), edges.end(), [=](const Edge &e) { return e.top <= limit; }), edges.end());
  for (const Edge &e : edges) cout << e.name << e.x << " ";
  vector<Point> points;
  points.emplace_back(4, 1), points.push_back(Point(2, 9));
  sort(points.begin(), points.end());
  Matrix m = identity(2), other{{1, 2}, {3, 4}};
  swap(m, other);
  Scene scene{{1, 2, 3}};
  cout << points[0].y << m[1][0] << other.at(1).size() << scene.total() << max({1, 7, 3}) << min(2.5, 1.5) << endl;

  pair<double, double> p = make_pair(1, 2), q(1, 3);
  stack<pair<int, int>> seeds;
  queue<int> waiting;
  priority_queue<int, vector<int>, greater<int>> heap;
  for (int i : {4, 2, 6}) seeds.push({i, -i}), waiting.push(i), heap.push(i);
  while (!seeds.empty()) { cout << seeds.top().second << waiting.front() << heap.top() << " "; seeds.pop(); waiting.pop(); heap.pop(); }
  map<string, int> counts;
  for (string word : {"b", "a", "b"}) counts[word]++;
  for (auto entry : counts) cout << entry.first << entry.second;
  set<pair<int, int>> seen{{2, 1}, {1, 5}, {2, 1}};
  list<int> chain(2, 7);
  chain.push_front(1);
  array<int, 3> three = {1, 2, 3};
  cout << (p < q) << seen.size() << seen.begin()->second << seen.count({2, 1}) << chain.front() << three[2] << endl;

  string s = "Score: " + to_string(42) + '!';
  s[0] = 's';
  s.insert(0, ">");
  cout << s << s.length() << s.substr(1, 5) << s.find("42") << (s.find('z') == string::npos) << (s < "a") << stoi("17") << endl;
  stringstream text;
  text << fixed << setprecision(2) << 3.14159 << " " << 7 << " end";
  double real; int whole; string word;
  text >> real >> whole >> word;
  cout << text.str().c_str() << "|" << real << whole << word << bool(text >> whole) << endl;
  cout << setw(6) << 1.5 << left << setfill('.') << setw(4) << "a" << right << setw(3) << 'b' << hex << 255 << dec << " " << 1e6 << " "
       << 1.0f / 3 << " " << boolalpha << true << setprecision(3) << " " << 1234.5 << " " << numeric_limits<int>::max() << endl;
  auto add = [](auto a, auto b) { return a + b; };
  double (*root)(double) = sqrt;
  cout << add(1, 2) << add(string("x"), "y") << root(16) << abs(-1.5f) << endl;
}
