"""A directed multigraph with named vertices, and the account of how it was read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

Table = list[list[int]]
"""One row per vertex, holding vertices. In a colored table, a row's index is the color."""


@dataclass(frozen=True)
class Alternative:
    """Another plausible reading of the same input, and the keywords of `parse` that choose it."""

    description: str
    options: Mapping[str, object]


@dataclass(frozen=True)
class Reading:
    """How an input was read: "edge list, 24 vertices, 76 edges; line 1 taken as a header"."""

    format: str
    summary: str
    alternatives: tuple[Alternative, ...] = ()


@dataclass(frozen=True, repr=False)
class Graph:
    """Edge i leads from `vertices[sources[i]]` to `vertices[targets[i]]`.

    Loops and parallel edges count. `labels[i]` holds the letters that the input gave edge i, if it
    gave any. `letters` is the input's own order of its letters, where it declares one.
    """

    vertices: Sequence[str]
    sources: Sequence[int]
    targets: Sequence[int]
    labels: Sequence[tuple[str, ...]] | None = None
    letters: Sequence[str] = ()
    reading: Reading | None = field(default=None, compare=False)

    def __repr__(self) -> str:
        return f"<Graph: {len(self.vertices)} vertices, {len(self.sources)} edges>"

    @cached_property
    def _successors(self) -> Table:
        return _rows(len(self.vertices), self.sources, self.targets)

    @cached_property
    def _predecessors(self) -> Table:
        return _rows(len(self.vertices), self.targets, self.sources)


def successors(graph: Graph) -> Table:
    """Each vertex's successors, in the order of its edges. Shared: copy a row to change it."""
    return graph._successors


def predecessors(graph: Graph) -> Table:
    """Each vertex's predecessors, in the order of its edges. Shared: copy a row to change it."""
    return graph._predecessors


def reverse(table: Table) -> Table:
    """The predecessors in a table of successors."""
    rows: Table = [[] for _ in table]
    for u, row in enumerate(table):
        for v in row:
            rows[v].append(u)
    return rows


def subgraph(graph: Graph, members: Sequence[int]) -> Graph:
    """These vertices and the edges between them, both in their old order."""
    kept = sorted(members)
    index = {v: i for i, v in enumerate(kept)}
    ends = zip(graph.sources, graph.targets, strict=True)
    edges = [e for e, (u, v) in enumerate(ends) if u in index and v in index]
    return Graph(
        [graph.vertices[v] for v in kept],
        [index[graph.sources[e]] for e in edges],
        [index[graph.targets[e]] for e in edges],
        None if graph.labels is None else [graph.labels[e] for e in edges],
        graph.letters,
        graph.reading,
    )


def _rows(n: int, tails: Sequence[int], heads: Sequence[int]) -> Table:
    rows: Table = [[] for _ in range(n)]
    for u, v in zip(tails, heads, strict=True):
        rows[u].append(v)
    return rows
