"""The page's examples, as the text that a user would type."""

from collections.abc import Mapping, Sequence
from random import Random
from types import MappingProxyType
from typing import NamedTuple

from .errors import InputError

MOST_RANDOM_VERTICES = 500_000


class Example(NamedTuple):
    key: str
    title: str
    text: str
    options: Mapping[str, object] = MappingProxyType({})


def _edge_list(comment: str, table: Sequence[Sequence[int]], letters: str = "") -> str:
    lines = [f"# {line}" for line in comment.splitlines()]
    for u, row in enumerate(table, 1):
        for i, v in enumerate(row):
            lines.append(f"{u} {v} {letters[i]}" if letters else f"{u} {v}")
    return "\n".join([*lines, ""])


def random_example(size: int, seed: int) -> str:
    """Loop-free, strongly connected and of out-degree 2: a shuffled tour plus one chord each."""
    if not 2 <= size <= MOST_RANDOM_VERTICES:
        raise InputError(f"a random graph has from 2 to {MOST_RANDOM_VERTICES:,} vertices")
    rng = Random(seed)
    tour = rng.sample(range(1, size + 1), size)
    table: list[list[int]] = [[] for _ in tour]
    for u, following in zip(tour, tour[1:] + tour[:1], strict=True):
        chord = rng.randrange(1, size)
        table[u - 1] = sorted([following, chord + (chord >= u)])
    return _edge_list(f"{size:,} vertices, each with\ntwo roads to random places.", table)


_STREETS = """\
# A town with one-way streets.
# Junctions have 1 to 3 exits.
Station -> Market
Station -> Harbor
Market -> Station
Market -> School
Market -> Bridge
Harbor -> Market
Harbor -> Mill
Harbor -> Station
Mill -> Bridge
Bridge -> Harbor
Bridge -> Park
School -> Park
School -> Market
Park -> School
Park -> Bridge
Park -> Station
"""

_SINKS = """\
# Three places nobody can leave:
# a dead end, a part of period
# 1 and a part of period 2.
1 2
1 3
2 1
2 4
2 7
4 5
4 6
5 4
5 6
6 4
6 5
7 8
7 8
8 7
8 7
"""

_TOO_FEW_ROADS = """\
# The period is 1, but x and z
# have one road each: too few,
# unless colors may be shared.
x y
y x
y z
z x
"""

EXAMPLES = (
    Example(
        "classic",
        "A small classic",
        _edge_list(
            "One road a line: from, to.\nEdit it, or paste your own.",
            [[2, 5], [3, 8], [1, 4], [7, 1], [4, 7], [2, 3], [6, 8], [6, 5]],
        ),
    ),
    Example(
        "periodic",
        "A periodic graph",
        _edge_list(
            "Every cycle's length is a\nmultiple of 3, so three groups\nnever meet.",
            [[2, 5], [3, 9], [1, 4], [5, 8], [3, 6], [4, 7], [8, 5], [6, 9], [7, 1]],
        ),
    ),
    Example("sinks", "Several sinks", _SINKS),
    Example("streets", "A street map", _STREETS),
    Example("too-few-roads", "Too few roads", _TOO_FEW_ROADS),
    Example(
        "cerny",
        "Černý's automaton",
        _edge_list(
            "From, to, color. With these\ncolors kept, n states need\n(n − 1)² letters.",
            [[2, 2], [3, 2], [4, 3], [5, 4], [1, 5]],
            "ab",
        ),
        {"keep": True},
    ),
    Example(
        "wielandt",
        "Wielandt's graph",
        _edge_list(
            "Only the last vertex has a\nchoice. Any coloring needs\nn² − 3n + 3 letters.",
            [[2, 2], [3, 3], [4, 4], [5, 5], [6, 6], [1, 2]],
        ),
    ),
    Example(
        "flips",
        "Flips and two rounds",
        _edge_list(
            "Open “How it was found”: the\npaper's algorithm has to flip\nin both its rounds.",
            [[2, 2], [3, 3], [4, 4], [5, 5], [6, 1], [7, 7], [1, 4]],
        ),
        {"method": "trahtman"},
    ),
)
