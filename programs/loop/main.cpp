// The Josephus problem, with a loop and %.
#include <iostream>

int main() {
  long long n, k;
  std::cin >> n >> k;

  // j is the last of i people, numbered from 0.
  long long j = 0;
  for (long long i = 2; i <= n; i++) {
    // One more person moves the survivor k places.
    j = (j + k) % i;
  }
  // Seats are numbered from 1.
  std::cout << j + 1 << '\n';
}
