"""Cutting a part out of a table, and putting colored parts back into a coloring of the whole."""

from collections.abc import Sequence
from typing import NamedTuple

from ..graph import Table
from .forest import RED, Forest, grow_trees, red_first


class Piece(NamedTuple):
    """A table on some vertices of a larger one: its vertex i is `members[i]`, in rising order."""

    members: Sequence[int]
    table: Table


def cut(table: Table, members: Sequence[int]) -> Piece:
    """The members and the edges between them."""
    if len(members) == len(table):
        return Piece(range(len(table)), table)
    index = {v: i for i, v in enumerate(sorted(members))}
    return Piece(list(index), [[index[v] for v in table[u] if v in index] for u in index])


def pad(table: Table, colors: int) -> Table:
    """Repeat edges until every vertex but the dead ends has this many colors."""
    return [(row * colors)[:colors] if len(row) < colors else row for row in table]


def begin_with(row: list[int], first: Sequence[int]) -> list[int]:
    """The row reordered to start with these targets. One that it has too few edges to is shared."""
    rest = row.copy()
    for v in first:
        if v in rest:
            rest.remove(v)
    return [*first, *rest]


def assemble(successors: Table, predecessors: Table, pieces: Sequence[Piece]) -> Table:
    """Color the whole graph: the pieces as they are, and red leading all others into them.

    Any coloring outside would do only if every vertex had every color; one color that drains the
    outside works for all graphs.
    """
    if len(pieces) == 1 and _is_whole(pieces[0], successors):
        return pieces[0].table
    table = successors.copy()
    roots = {v: v for v, row in enumerate(successors) if not row}
    allowed = {}
    for members, colored in pieces:
        for u, row in zip(members, colored, strict=True):
            table[u] = begin_with(successors[u], [members[v] for v in row])
            allowed[u] = (table[u][RED],)
        for v in Forest.of([row[RED] for row in colored]).cycle_vertices():
            roots[members[v]] = table[members[v]][RED]
    red, _ = grow_trees(predecessors, roots, allowed)
    return list(map(red_first, table, red))


def _is_whole(piece: Piece, successors: Table) -> bool:
    return list(map(len, piece.table)) == list(map(len, successors))
