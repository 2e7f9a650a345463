// The Josephus problem, with a linked ring.
#include <iostream>

struct Node {
  int seat;
  Node* next;
};

int main() {
  int n, k;
  std::cin >> n >> k;

  Node* head = new Node{1, nullptr};
  Node* prev = head;
  for (int seat = 2; seat <= n; seat++) {
    prev->next = new Node{seat, nullptr};
    prev = prev->next;
  }
  prev->next = head;

  // prev stays one node behind whoever counts next.
  while (prev->next != prev) {
    for (int count = 1; count < k; count++) {
      prev = prev->next;
    }
    Node* leaver = prev->next;
    prev->next = leaver->next;
    std::cout << leaver->seat << '\n';
    delete leaver;
  }
  std::cout << prev->seat << '\n';
  delete prev;
}
