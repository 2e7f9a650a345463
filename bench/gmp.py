"""J_k(10^digits) by the engine's jumping method, on native GMP through gmpy2.

Usage: gmp.py K DIGITS LEAST_MS. It repeats the work for at least that long, then prints JSON: the
seat in hexadecimal, and the milliseconds a call. Nothing is kept from one call to the next.
"""

import json
import math
import sys
import time
from functools import cache

from gmpy2 import f_divmod, f_divmod_2exp, mpz

# The steps in a table for each k, and the look-ups in a leaf. Both are tuned: their neighbours
# tie or are slower.
TABLE_STEPS = {3: 12, 4: 8, 10: 4}
LEAF_LOOK_UPS = 48


def leaf_table(k: int, table_steps: int) -> list[int]:
    """The term `table_steps` after each one below (k - 1)^table_steps."""
    table, q = [0], k - 1
    for steps in range(table_steps):
        longer = [term + digit * k**steps for digit in range(q) for term in table]
        table = [term + term // q + 1 for term in longer]
    return table


def survivor(n: mpz, k: int) -> mpz:
    q, table_steps = k - 1, TABLE_STEPS[k]
    table, table_power = leaf_table(k, table_steps), k**table_steps
    size, mask, step_bits = len(table), len(table) - 1, math.log2(q)
    leaf_steps = LEAF_LOOK_UPS * table_steps
    multiplier = cache(lambda steps: mpz(k) ** steps)
    divisor = cache(lambda steps: mpz(q) ** steps)

    def shifting_leaf(term: int, steps: int) -> int:
        for _ in range(steps // table_steps):
            term = (term >> table_steps) * table_power + table[term & mask]
        return term

    def dividing_leaf(term: int, steps: int) -> int:
        for _ in range(steps // table_steps):
            upper, lower = divmod(term, size)
            term = upper * table_power + table[lower]
        return term

    leaf = shifting_leaf if q == 2 else dividing_leaf

    def jump(term: mpz, steps: int) -> mpz:
        """If term = a*q^t + b, then t steps give a*k^t + (t steps from b)."""
        if q == 2:
            upper, lower = f_divmod_2exp(term, steps)
        elif steps * step_bits > term.bit_length():
            upper, lower = 0, term
        else:
            upper, lower = f_divmod(term, divisor(steps))
        if steps <= leaf_steps:
            lower = leaf(int(lower), steps)
        else:
            half = steps // (2 * table_steps) * table_steps
            lower = jump(jump(lower, half), steps - half)
        return upper * multiplier(steps) + lower if upper else mpz(lower)

    # Knuth's steps, on E = D - 1. From 0, t of them stay below q*(k/q)^t, so these stop short of qn.
    steps = int((n.bit_length() - 1) / math.log2(k / q)) // table_steps * table_steps
    term, goal = jump(mpz(0), steps), q * n
    while term < goal:
        term += term // q + 1
    return k * n - term


def main(k: int, digits: int, least_ms: int) -> None:
    n = mpz(10) ** digits
    seat = survivor(n, k)  # Untimed, so that the process is warm.
    start, calls, elapsed_ms = time.perf_counter(), 0, 0.0
    while elapsed_ms < least_ms:
        survivor(n, k)
        calls += 1
        elapsed_ms = 1000 * (time.perf_counter() - start)
    print(json.dumps({"seat": hex(seat), "milliseconds": elapsed_ms / calls}))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
