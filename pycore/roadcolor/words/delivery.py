"""Ending the word at a chosen vertex."""

from ..errors import InputError
from ..graph import Graph
from ..structure import OUTSIDE, Structure
from .automaton import MISSING, Automaton, Word


def check_target(graph: Graph, structure: Structure, target: object) -> int:
    """The target's index. Raises InputError if no coloring could bring everyone there."""
    name = str(target)
    if name not in graph.vertices:
        raise InputError(f"the target {name!r} is not a vertex of the graph")
    vertex = graph.vertices.index(name)
    if len(structure.sinks) > 1:
        why = f"the graph has {len(structure.sinks)} sink components, and nobody can leave one"
    elif structure.phase[vertex] == OUTSIDE:
        inside = graph.vertices[min(structure.sinks[0].members)]
        why = f"no route leads there from {inside!r}, which lies in the sink component"
    elif structure.lower_bound > 1:
        period = structure.lower_bound
        why = f"the period is {period}, so at least {period} vertices always stay occupied"
    else:
        return vertex
    raise InputError(f"no word can bring everyone to {name!r}: {why}")


def deliver(automaton: Automaton, start: int, target: int) -> Word | None:
    """The shortest word that takes one traveller from start to target."""
    parent = {start: (start, MISSING)}
    queue = [start]
    for u in queue:
        if u == target:
            word = []
            while u != start:
                u, color = parent[u]
                word.append(color)
            return word[::-1]
        for color, v in enumerate(automaton.table[u]):
            if v != MISSING and v not in parent:
                parent[v] = u, color
                queue.append(v)
    return None
