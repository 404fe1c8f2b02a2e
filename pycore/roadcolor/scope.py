"""Working on the largest strongly connected component alone."""

from .errors import InputError
from .graph import Graph
from .structure import largest_component


def narrowed(graph: Graph, wanted: bool, target: object = None) -> tuple[Graph, list[str]]:
    """The graph to work on, and a note if that is not the whole."""
    if not wanted or not graph.vertices:
        return graph, []
    part = largest_component(graph)
    if len(part.vertices) == len(graph.vertices):
        return graph, []
    if target is not None and str(target) in graph.vertices and str(target) not in part.vertices:
        raise InputError(f"the target {str(target)!r} lies outside the largest component")
    return part, [
        f"Only the largest strongly connected component is used: {len(part.vertices):,} of "
        f"{len(graph.vertices):,} vertices, {len(part.sources):,} of {len(graph.sources):,} edges."
    ]
