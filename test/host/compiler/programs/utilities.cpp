#include <bits/stdc++.h>
using namespace std;

struct Edge { int top; float x; };

void activeEdges() {
  list<Edge> table[2], active;
  table[0].push_back({1, 2.5});
  table[0].push_front({2, 3.5});
  table[1].push_back({3, 1});
  for (auto &bucket : table) active.splice(active.end(), bucket);
  list<Edge>::iterator kept = active.begin();
  active.sort([](const Edge &a, const Edge &b) { return a.x < b.x; });
  for (int i = 0; i < 3; i++) active.insert(kept, {4 + i, 0});
  for (auto at = active.begin(); at != active.end();) {
    if (at->top % 2) active.erase(at++);
    else ++at;
  }
  for (auto at = active.rbegin(); at != active.rend(); ++at) cout << at->top;
  cout << " " << kept->x << endl;
}

tuple<int, string, float> three() { return make_tuple(1, "b", 2.5f); }

void tuples() {
  int count;
  float size;
  tie(count, ignore, size) = three();
  vector<tuple<int, string, float>> all = {three(), {1, "a", 9}};
  sort(all.begin(), all.end());
  auto [number, name, weight] = all[0];
  cout << count << size << name << weight << get<1>(all[1]) << endl;
}

void repeat(int times, const function<void(int, int &)> &step) {
  int total = 0;
  while (int left = times--) step(left, total);
  cout << total << " ";
}

void functions() {
  int scale = 2;
  repeat(3, [&](int n, int &total) { total += scale * n; });
  function<long(int)> factorial = [&](int n) -> long { return n ? n * factorial(n - 1) : 1; };
  if (long big = factorial(15); big > 0) cout << big << endl;
}

int main() {
  activeEdges();
  tuples();
  functions();
}
