"""Automata with their colors given, and brute force over them that uses none of the product.

A table has a row for each state and an entry for each letter; -1 is a missing transition, and an
empty row a dead end.
"""

from random import Random

from roadcolor import Graph


def labelled(table):
    edges = [(u, v, c) for u, row in enumerate(table) for c, v in enumerate(row) if v >= 0]
    return Graph(
        [str(u) for u in range(len(table))],
        [u for u, _, _ in edges],
        [v for _, v, _ in edges],
        [(f"c{c}",) for _, _, c in edges],
        [f"c{c}" for c in range(max(map(len, table)))],
    )


def follow(table, word, occupied=None):
    """Where the word leaves the travellers, or None if it strands one."""
    occupied = frozenset(range(len(table)) if occupied is None else occupied)
    for letter in word:
        occupied = frozenset(table[u][letter] if table[u] else u for u in occupied)
        if -1 in occupied:
            return None
    return occupied


def distances(table):
    """Every set that some word leaves occupied, with the length of the shortest such word."""
    queue = [frozenset(range(len(table)))]
    distance = {queue[0]: 0}
    for occupied in queue:
        for letter in range(max(map(len, table))):
            image = follow(table, [letter], occupied)
            if image is not None and image not in distance:
                distance[image] = distance[occupied] + 1
                queue.append(image)
    return distance


def optimum(table):
    """The least k, and the length of a shortest word for it."""
    return min((len(occupied), length) for occupied, length in distances(table).items())


def uniform(n, letters, seed):
    rng = Random(seed)
    return [[rng.randrange(n) for _ in range(letters)] for _ in range(n)]


def permutations(n, letters, seed):
    rng = Random(seed)
    columns = [rng.sample(range(n), n) for _ in range(letters)]
    return [list(row) for row in zip(*columns, strict=True)]


def assorted(seed, largest=9, partial=False):
    """Often slow, of high rank, in several parts, or with dead ends."""
    rng = Random(seed)
    n, letters = rng.randint(1, largest), rng.choice([1, 2, 2, 2, 3, 4])
    kind = rng.choice([uniform, permutations, permutations])
    table = kind(n, letters, seed)
    if n > 3 and rng.random() < 0.3:
        table = union(kind(n // 2, letters, seed), uniform(n - n // 2, letters, seed))
    for _ in range(rng.randrange(3)):
        rng.choice(table)[rng.randrange(letters)] = rng.randrange(n)
    for _ in range(rng.randint(1, 3) if partial else 0):
        rng.choice(table)[rng.randrange(letters)] = -1
    return [[] if max(row) < 0 or rng.random() < 0.03 else row for row in table]


def union(*tables):
    rows = []
    for table in tables:
        rows += [[len(rows) + v for v in row] for row in table]
    return rows


def product(left, right):
    return [[a * len(right) + b for a, b in zip(x, y, strict=True)] for x in left for y in right]


def cerny(n):
    """Its shortest word has (n - 1)² letters."""
    return [[u, u + 1] for u in range(n - 1)] + [[0, 0]]


def wielandt(n):
    """Its shortest word has n² - 3n + 3 letters."""
    return [[u + 1, u + 1] for u in range(n - 1)] + [[1, 0]]


RANK_TWO = [[0, 1], [2, 2], [2, 3], [0, 0]]
"""Strongly connected and aperiodic, with no quotient that the letters permute, yet of rank 2."""
