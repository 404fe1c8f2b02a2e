"""Sets of vertices as integers: bit v is set when v is a member."""

from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import accumulate, compress
from operator import and_, getitem, or_

_FLAGS = bytes.maketrans(b"01", b"\0\1")
_RECENT = 24


def bitset(members: Iterable[int]) -> int:
    return reduce(or_, (1 << v for v in members), 0)


class Relation:
    """Maps a set to the union of its members' sets, with one look-up per eight vertices.

    >>> Relation([0b010, 0b110, 0b001])(0b011) == 0b110
    True
    """

    def __init__(self, related: Sequence[int]) -> None:
        self._tables = [_unions(related[v : v + 8]) for v in range(0, len(related), 8)]

    def __call__(self, members: int) -> int:
        octets = members.to_bytes(len(self._tables), "little")
        return reduce(or_, map(getitem, self._tables, octets))


def _unions(parts: Sequence[int]) -> list[int]:
    unions = [0]
    for part in parts:
        unions += [union | part for union in unions]
    return unions


class Family:
    """Sets of n vertices, kept so that one question is fast: does any of them hold this set?

    Each vertex has a column, with one bit for each set. The sets that hold some vertices are the
    conjunction of their columns, which tests thousands of sets at once and soon comes to nothing.
    The highest vertices are tried first.

    >>> family = Family(3)
    >>> family.add([0b011, 0b110])
    >>> family.covers(0b010), family.covers(0b101)
    (True, False)
    """

    def __init__(self, n: int) -> None:
        self.sets: list[int] = []
        self._digits = f"0{n}b"
        self._columns = [0] * n
        self._recent: list[int] = []  # not yet in the columns, which are dear to extend

    def add(self, sets: list[int]) -> None:
        self.sets += sets
        self._recent += sets
        if len(self._recent) >= _RECENT:
            self._file_recent()

    def covers(self, members: int) -> bool:
        if members in map(members.__and__, self._recent):
            return True
        if len(self._recent) == len(self.sets):
            return False
        flags = format(members, self._digits).encode().translate(_FLAGS)
        return all(accumulate(compress(self._columns, flags), and_))

    def _file_recent(self) -> None:
        n = len(self._columns)
        rows = "".join([format(members, self._digits) for members in self._recent])
        shift = len(self.sets) - len(self._recent)
        self._columns = [
            column | int(rows[v::n], 2) << shift for v, column in enumerate(self._columns)
        ]
        self._recent = []
