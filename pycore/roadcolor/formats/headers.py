"""What the words of a header say about its columns."""

import re
from collections.abc import Sequence

MAX_TITLES = 10
"""How many lines may stand above a header."""

Ends = tuple[int, int]
"""The positions of the source's and the target's columns."""


def _vocabulary(words: str) -> frozenset[str]:
    return frozenset(words.split())


_PLAIN_SOURCES = _vocabulary("source sources src from origin von quelle origen origem desde")
_PLAIN_TARGETS = _vocabulary(
    "target targets tgt trg dst dest destination to nach ziel destino hasta cible"
)
_SOURCES = _PLAIN_SOURCES | _vocabulary(
    "start begin orig parent sender caller citing follower predecessor state current de départ u i "
    "departure subject winner regulator tf"
)
_TARGETS = _PLAIN_TARGETS | _vocabulary(
    "end sink child receiver recipient callee cited followee followed successor next new "
    "à vers arrivée v j arrival object loser"
)
_THINGS = _vocabulary(
    "node nodes vertex id name state station airport city user person character protein gene "
    "actor author word item point code label index numeric col column var"
)
_NOT_ENDS = _vocabulary("time date timestamp year lat lon lng latitude longitude x y type port")
_SUFFIXES = (("1", "2"), ("a", "b"), ("0", "1"), ("one", "two"))
LABELS = _vocabulary(
    "label labels letter letters color colors colour colours symbol input action event trigger"
)
WEIGHTS = _vocabulary(
    "weight weights w cost length distance dist capacity value count time timestamp score id key"
)

NEIGHBORS = _vocabulary("neighbors neighbours successors adjacent adjacency")
_CAPTIONS = _vocabulary("graph digraph network edges edgelist arcs links adjacency example")

_WORD = re.compile(r"[A-Z]+(?![^\W\dA-Z_])|[^\W\d_][^\W\dA-Z_]*|\d+")
_JOINED = re.compile(r"(source|src|from|start|target|dst|dest|to|end)(node|vertex|state|id)(id)?")


def words_of(cell: str) -> list[str]:
    """
    >>> words_of("FromNodeId"), words_of(":START_ID"), words_of("node1"), words_of("tonode")
    (['from', 'node', 'id'], ['start', 'id'], ['node', '1'], ['to', 'node'])
    """
    if joined := _JOINED.fullmatch(cell.lower()):
        return [word for word in joined.groups() if word]
    return [word.lower() for word in _WORD.findall(cell[:80])]


def is_plain_header(cells: Sequence[str]) -> bool:
    """Whether the cells name a source and a target in words that seldom name vertices."""
    return bool(_pairs(cells, _PLAIN_SOURCES, _PLAIN_TARGETS, strict=True))


def is_caption(line: str) -> bool:
    """Whether the line is only words, of which one says that a graph follows."""
    words = _CAPTIONS.intersection(words_of(line))
    return bool(words) and re.fullmatch(r"[\w '’-]{1,80}[:.]?", line.strip()) is not None


def named_ends(cells: Sequence[str]) -> list[Ends]:
    """The pairs of columns that these words may mean as the ends, the likeliest first."""
    pairs = _pairs(cells, _PLAIN_SOURCES, _PLAIN_TARGETS, strict=True)
    pairs += _pairs(cells, _SOURCES, _TARGETS, strict=False) + _twins(cells)
    return list(dict.fromkeys(pairs))


def find(cells: Sequence[str], vocabulary: frozenset[str]) -> list[int]:
    """The columns that are called by one of these words."""
    named = ([word for word in words_of(cell) if word != "edge"] for cell in cells)
    return [i for i, words in enumerate(named) if words and vocabulary.issuperset(words)]


def _pairs(
    cells: Sequence[str], sources: frozenset[str], targets: frozenset[str], strict: bool
) -> list[Ends]:
    """Columns such as `start_station` and `end_station`, whose other words agree."""
    words = [set(words_of(cell)) for cell in cells[:60]]
    tails = [(i, w - sources) for i, w in enumerate(words) if w & sources and not w & targets]
    heads = [(i, w - targets) for i, w in enumerate(words) if w & targets]
    ranked = [
        (len((rest | other) - _THINGS), len(rest | other), rest != other, i, j)
        for i, rest in tails
        for j, other in heads
        if _THINGS.issuperset(rest | other) or (rest == other and not strict)
        if not rest & _NOT_ENDS
    ]
    agreeing = [rank for rank in ranked if not rank[2]]
    return [(i, j) for *_, i, j in sorted(agreeing or ranked)]


def _twins(cells: Sequence[str]) -> list[Ends]:
    """Columns such as `node1` and `node2`; and `head` and `tail`, which fields use either way."""
    at = {tuple(words_of(cell)): i for i, cell in enumerate(cells[:60])}
    pairs = [
        (i, at[(*words[:-1], second)])
        for words, i in at.items()
        for first, second in _SUFFIXES
        if len(words) > 1 and words[-1] == first and (*words[:-1], second) in at
        if _THINGS.issuperset(words[:-1]) or words[:-1] == ("v",)
    ]
    if ("head",) in at and ("tail",) in at:
        first, second = sorted((at["head",], at["tail",]))
        pairs.append((first, second))
    return pairs
