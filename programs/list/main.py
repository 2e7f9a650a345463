# The Josephus problem, with a list and an index.
n, k = map(int, input().split())

people = list(range(1, n + 1))
i = 0
while people:
    # people[i] says "one", so move k - 1 places.
    i = (i + k - 1) % len(people)
    # The list closes up: i is now the next person.
    print(people.pop(i))
