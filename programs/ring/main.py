# The Josephus problem, with a linked ring.
class Node:
    def __init__(self, seat):
        self.seat = seat
        self.next = None


n, k = map(int, input().split())

head = Node(1)
prev = head
for seat in range(2, n + 1):
    prev.next = Node(seat)
    prev = prev.next
prev.next = head

# prev stays one node behind whoever counts next.
while prev.next is not prev:
    for count in range(1, k):
        prev = prev.next
    leaver = prev.next
    prev.next = leaver.next
    print(leaver.seat)
print(prev.seat)
