"""Where travellers tend to be. A busy vertex is worth more to a search than a quiet one."""

from .automaton import MISSING, Automaton

UNIT = 1 << 10
_MOST_ROUNDS = 16


def traffic(automaton: Automaton, steps: int = 1_000_000) -> list[int]:
    """The mean number of travellers on each vertex after a random word, where UNIT is one.

    The word is as long as the steps allow, up to 16 letters.

    >>> [load // UNIT for load in traffic(Automaton([[1, 1], [1, 1]]))]
    [0, 2]
    """
    n, colors = automaton.size, automaton.colors
    loads = [UNIT] * n
    for _ in range(min(_MOST_ROUNDS, 1 + steps // (n * colors))):
        arrived = [0] * (n + 1)  # the last entry takes what is MISSING
        for color in range(colors):
            for v, load in zip(automaton.column(color), loads, strict=True):
                arrived[v] += load
        del arrived[MISSING]
        total = sum(arrived) or 1
        loads = [load * n * UNIT // total for load in arrived]
    return loads
