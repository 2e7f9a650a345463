// The Josephus problem, by recursion.
#include <iostream>

// The last of n people, numbered from 0.
long long survivor(long long n, long long k) {
  if (n == 1) {
    return 0;
  }
  // One leaves. Number the rest from 0 again.
  long long j = survivor(n - 1, k);
  // The new 0 is k places on from the old.
  return (j + k) % n;
}

int main() {
  long long n, k;
  std::cin >> n >> k;
  // Seats are numbered from 1.
  std::cout << survivor(n, k) + 1 << '\n';
}
