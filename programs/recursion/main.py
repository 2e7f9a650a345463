# The Josephus problem, by recursion.
def survivor(n, k):
    """The last of n people, numbered from 0."""
    if n == 1:
        return 0
    # One leaves. Number the rest from 0 again.
    j = survivor(n - 1, k)
    # The new 0 is k places on from the old.
    return (j + k) % n


n, k = map(int, input().split())
# Seats are numbered from 1.
print(survivor(n, k) + 1)
