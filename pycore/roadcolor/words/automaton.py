"""A colored graph as the searches see it, and the replay that judges every word."""

from collections.abc import Collection, Iterable, Sequence
from itertools import groupby

from ..graph import Table

MISSING = -1
Word = list[int]

_LONG_RUN = 64


class StrandedError(ValueError):
    """A word used a color that an occupied vertex lacks."""


class Automaton:
    """`table[v][color]` is where that color leads from v.

    A vertex lacks the colors that are MISSING or past the end of its row. An empty row is a dead
    end, whose travellers stay whatever the color.
    """

    def __init__(self, table: Table) -> None:
        self.table = table
        self.size = len(table)
        self.colors = max(map(len, table), default=0)
        self._columns: dict[int, list[int]] = {}

    def column(self, color: int) -> list[int]:
        """Where the color leads from each vertex. Built on demand: a hub can have 10⁵ colors."""
        if color not in self._columns:
            self._columns[color] = [
                row[color] if color < len(row) else MISSING if row else v
                for v, row in enumerate(self.table)
            ]
        return self._columns[color]

    def step(self, occupied: Iterable[int], color: int) -> set[int]:
        """The image of a set under one color. It holds MISSING if someone is stranded."""
        return set(map(self.column(color).__getitem__, occupied))

    def replay(self, word: Sequence[int], occupied: Collection[int] | None = None) -> set[int]:
        """The vertices occupied after the word, from these or from all.

        >>> Automaton([[1, 0], [1, 0]]).replay([0, 1])
        {0}
        """
        current = range(self.size) if occupied is None else occupied
        for color, run in groupby(word):
            current = self._run(current, color, len(list(run)))
        return set(current)

    def _run(self, occupied: Collection[int], color: int, length: int) -> Collection[int]:
        # A long run over a slowly shrinking crowd is quadratic letter by letter, so square it.
        if length > _LONG_RUN and length * len(occupied) > self.size * length.bit_length():
            return _checked(_power(self.column(color), length, occupied))
        for _ in range(length):
            occupied = _checked(self.step(occupied, color))
        return occupied


def _checked(occupied: set[int]) -> set[int]:
    if MISSING in occupied:
        raise StrandedError("the word strands a traveller")
    return occupied


def _power(column: list[int], exponent: int, occupied: Iterable[int]) -> set[int]:
    jump = [*column, MISSING]  # MISSING indexes the last entry, so the stranded stay stranded
    image = set(occupied)
    while exponent:
        if exponent & 1:
            image = set(map(jump.__getitem__, image))
        jump = list(map(jump.__getitem__, jump))
        exponent >>= 1
    return image
