"""`parse`: from text to a graph."""

from dataclasses import replace

from ..errors import InputError
from ..graph import Graph, Reading
from .encoding import text_of
from .objects import as_graph

FORMATS = ("edges", "adjacency", "matrix", "table", "dot", "json", "graphml", "jflap", "digraph6")


def parse(
    data: str | bytes,
    format: str | None = None,
    undirected: bool = False,
    *,
    header: bool | None = None,
    columns: tuple[int, int] | None = None,
    labelled: bool = False,
) -> Graph:
    """Read an edge list."""
    edges = []
    for number, line in enumerate(text_of(data)[0].split("\n"), 1):
        cells = line.replace("->", " ").replace(",", " ").split()
        if cells and cells[0][0] not in "#%":
            if len(cells) < 2:
                raise InputError("an edge needs a source and a target", number)
            edges.append(tuple(cells[:3]))
    if undirected:
        edges += [(v, u, *rest) for u, v, *rest in edges if u != v]
    graph = as_graph(edges)
    summary = f"edge list, {len(graph.vertices)} vertices, {len(edges)} edges"
    return replace(graph, reading=Reading("edges", summary))
