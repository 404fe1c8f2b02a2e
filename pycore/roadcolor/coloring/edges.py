"""From a colored table back to the input's edges."""

from ..graph import Graph, Table
from ..words.automaton import MISSING

_SHORT_ROW = 32


def edge_colors(graph: Graph, table: Table) -> list[tuple[int, ...]]:
    """Parallel edges take their colors in order, and the first of them takes any left over."""
    single = [(color,) for color in range(max(map(len, table)))]
    tangled = {
        u: _colors_by_target(row)
        for u, row in enumerate(table)
        if len(row) > _SHORT_ROW or len(set(row)) < len(row)
    }
    colors: list[tuple[int, ...]] = []
    first_edge: dict[tuple[int, int], int] = {}
    for u, v in zip(graph.sources, graph.targets, strict=True):
        if u in tangled:
            waiting = tangled[u][v]
            if len(waiting) > 1:
                first_edge.setdefault((u, v), len(colors))
            colors.append(single[waiting.pop()])
        else:
            colors.append(single[table[u].index(v)])
    for (u, v), edge in first_edge.items():
        colors[edge] += tuple(reversed(tangled[u][v]))
    return colors


def _colors_by_target(row: list[int]) -> dict[int, list[int]]:
    """Each target's colors, highest first."""
    found: dict[int, list[int]] = {}
    for color in reversed(range(len(row))):
        if row[color] != MISSING:
            found.setdefault(row[color], []).append(color)
    return found
