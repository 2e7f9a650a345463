// The Josephus problem, with a queue.
#include <iostream>
#include <queue>

int main() {
  int n, k;
  std::cin >> n >> k;

  std::queue<int> queue;
  for (int seat = 1; seat <= n; seat++) {
    queue.push(seat);
  }
  while (!queue.empty()) {
    // k - 1 people count, and go to the back.
    for (int count = 1; count < k; count++) {
      queue.push(queue.front());
      queue.pop();
    }
    std::cout << queue.front() << '\n';
    queue.pop();
  }
}
