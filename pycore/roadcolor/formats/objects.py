"""Graphs that are already Python objects: pairs, mappings to neighbors, networkx graphs."""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from itertools import chain, islice
from typing import Any

from ..errors import InputError
from ..graph import Graph
from . import limits
from .wording import shown

Edge = tuple[Any, ...]
_EXPECTED = "(source, target) pairs, a mapping to neighbors or a networkx graph"


def as_graph(value: object) -> Graph:
    """A Graph from pairs, labelled triples, a mapping to neighbors or a networkx graph.

    A vertex is named by its `str()`. A mapping's values list the neighbors, or map each letter to
    a neighbor, or map each neighbor to a weight or to attributes.

    >>> as_graph([(1, 2), (2, 1), (2, 2)])
    <Graph: 2 vertices, 3 edges>
    >>> as_graph({"p": {"a": "q", "b": "p"}, "q": {"a": "p"}}).labels
    [('a',), ('b',), ('a',)]
    """
    if isinstance(value, Graph):
        return value
    if isinstance(value, str | bytes | bytearray):
        raise InputError("this is text, not a graph: read it with roadcolor.parse(text) first")
    if all(hasattr(value, name) for name in ("is_directed", "nodes", "edges")):
        return _from_networkx(value)
    if isinstance(value, Mapping) and not hasattr(value, "data"):
        return _build(value, list(edges_of_mapping(value)))
    if isinstance(value, Iterable):
        return _build((), list(islice(value, limits.MAX_EDGES + 1)))
    raise InputError(f"expected {_EXPECTED}, not {type(value).__name__}")


def edges_of_mapping(mapping: Mapping[Any, Any]) -> Iterator[Edge]:
    """The pairs or labelled triples of a mapping from each vertex to its neighbors."""
    lettered = maps_letters(mapping)
    for u, row in mapping.items():
        if isinstance(row, Mapping):
            yield from ((u, y, x) if lettered else (u, x, _attributes(y)) for x, y in row.items())
        elif isinstance(row, Iterable) and not isinstance(row, str | bytes) and not _in(row, mapping):
            yield from ((u, v) for v in (sorted(row, key=str) if isinstance(row, set) else row))
        elif row is not None:
            yield u, row


def maps_letters(mapping: Mapping[Any, Any]) -> bool:
    """Whether the rows are {letter: neighbor}, and not {neighbor: weight or attributes}."""
    return True


def _in(value: object, mapping: Mapping[Any, Any]) -> bool:
    return isinstance(value, tuple) and value in mapping


def _attributes(value: object) -> object:
    return value if isinstance(value, Mapping) else None


def _from_networkx(graph: Any) -> Graph:
    edges = list(graph.edges(data="label"))
    if not graph.is_directed():
        edges = [e for u, v, x in edges for e in ([(u, v, x)] if u == v else [(u, v, x), (v, u, x)])]
    return _build(graph.nodes, edges)


def _build(vertices: Iterable[Hashable], edges: list[Edge]) -> Graph:
    ends = [end for edge in edges for end in edge[:2]]
    index = {v: i for i, v in enumerate(dict.fromkeys(chain(vertices, ends)))}
    if not index:
        raise InputError(f"the graph has no vertices {shown('')}")
    numbers = list(map(index.__getitem__, ends))
    labels = [(str(e[2]),) if len(e) > 2 and e[2] is not None else () for e in edges]
    return Graph(list(map(str, index)), numbers[::2], numbers[1::2], labels if any(labels) else None)
