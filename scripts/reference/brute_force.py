"""The true optimum of a small graph, by trying every coloring and every word."""

from collections.abc import Iterator, Sequence
from itertools import permutations, product
from math import perm, prod

from .families import Table

Row = Sequence[int | None]


def best_word(rows: Sequence[Row]) -> tuple[int, int]:
    """The least k of one coloring, and the length of a shortest word that reaches it."""
    colors = max(map(len, rows))
    everyone = frozenset(range(len(rows)))
    length: dict[frozenset[int], int] = {everyone: 0}
    queue = [everyone]
    for occupied in queue:
        for color in range(colors):
            moved = [rows[v][color] if rows[v] else v for v in occupied]
            image = frozenset(v for v in moved if v is not None)
            if None not in moved and image not in length:
                length[image] = length[occupied] + 1
                queue.append(image)
    return min((len(occupied), letters) for occupied, letters in length.items())


def colorings(table: Table) -> Iterator[Sequence[Row]]:
    """Every coloring with one color per edge, in as many colors as the largest out-degree."""
    colors = max(map(len, table))
    options: list[list[Row]] = []
    for row in table:
        slots: list[int | None] = [*row, *[None] * (colors - len(row))] if row else []
        options.append(list(dict.fromkeys(permutations(slots))))
    return product(*options)


def count_colorings(table: Table) -> int:
    colors = max(map(len, table))
    return prod(perm(colors, len(row)) for row in table)


def best_coloring(table: Table) -> tuple[int, int]:
    return min(map(best_word, colorings(table)))


def least_k(table: Table, floor: int) -> int:
    """The least k of any coloring. The search stops at `floor`, a known lower bound."""
    least = len(table)
    for rows in colorings(table):
        # A word's first letter is a color that everyone has; call it color 0.
        if all(row[0] is not None for row in rows if row):
            least = min(least, best_word(rows)[0])
            if least <= floor:
                break
    return least
