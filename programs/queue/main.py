# The Josephus problem, with a queue.
from collections import deque

n, k = map(int, input().split())

queue = deque(range(1, n + 1))
while queue:
    # k - 1 people count, and go to the back.
    for count in range(1, k):
        queue.append(queue.popleft())
    print(queue.popleft())
