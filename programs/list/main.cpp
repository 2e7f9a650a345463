// The Josephus problem, with a list and an index.
#include <iostream>
#include <numeric>
#include <vector>

int main() {
  int n, k;
  std::cin >> n >> k;

  std::vector<int> people(n);
  std::iota(people.begin(), people.end(), 1);
  int i = 0;
  while (!people.empty()) {
    // people[i] says "one", so move k - 1 places.
    i = (i + k - 1) % people.size();
    // The list closes up: i is now the next person.
    std::cout << people[i] << '\n';
    people.erase(people.begin() + i);
  }
}
