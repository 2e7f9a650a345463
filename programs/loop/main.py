# The Josephus problem, with a loop and %.
n, k = map(int, input().split())

# j is the last of i people, numbered from 0.
j = 0
for i in range(2, n + 1):
    # One more person moves the survivor k places.
    j = (j + k) % i
# Seats are numbered from 1.
print(j + 1)
