"""DIMACS: `p sp n m`, then `a u v weight` for arcs or `e u v` for undirected edges."""

import re
from collections import Counter

from ...errors import InputError
from ...wording import counted, shown
from .. import limits
from ..draft import Draft
from ..lines import content_lines, is_whole
from ..plain import counts
from .declared import ends_of

_PROBLEM = re.compile(r"p\s+(?:([\w-]+)\s+)?([0-9]{1,18})\s+([0-9]{1,18})(?:\s.*)?")
_FIRST_ITEM = re.compile(r"[aenvdx]\s+-?[0-9]+(?:\s.*)?|-?[0-9]+\s+\S.*")
_UNDIRECTED = ("edge", "edges", "col", "tw", "td", "ds", "cep")
_COMMENT = re.compile(r"\s*[cC]")


def matches(text: str) -> bool:
    lines = (line.strip() for _, line in content_lines(text) if not _COMMENT.match(line))
    problem = _PROBLEM.fullmatch(next(lines, ""))
    if problem is None:
        return False
    item = next(lines, None)
    if item is None:
        return problem[1] in ("sp", "max", "min", "asn", *_UNDIRECTED)
    return bool(_FIRST_ITEM.fullmatch(item)) and (bool(problem[1]) or item[0] in "ae")


def read(text: str) -> Draft:
    lines = (line for line in content_lines(text) if not _COMMENT.match(line[1]))
    first, line = next(lines, (1, ""))
    problem = _PROBLEM.fullmatch(line.strip())
    if problem is None:
        raise InputError("DIMACS starts with a line such as `p sp 4 5`", first)
    if problem[1] in ("cnf", "wcnf"):
        raise InputError("this DIMACS file holds a formula, not a graph", first)
    draft, size = Draft("edges", "DIMACS"), int(problem[2])
    limits.check_vertices(size, first)
    limits.check_edges(int(problem[3]), first)
    unpaired, repeats = Counter[tuple[str, str]](), 0
    for number, line in lines:
        kind, *cells = line.split()
        if is_whole(kind):
            kind, cells = "e" if problem[1] in _UNDIRECTED else "a", [kind, *cells]
        if kind == "a":
            draft.add_edge(*ends_of(cells, 0, size, number))
        elif kind == "e":
            u, v = ends_of(cells, 0, size, number)
            if u != v and unpaired.get((v, u)):  # many coloring instances list both directions
                unpaired[v, u] -= 1
                repeats += 1
            else:
                unpaired[u, v] += 1
                draft.add_edge(u, v, two_way=True)
        elif kind not in ("n", "v", "d", "x"):
            raise InputError(f"a DIMACS line cannot start with {shown(kind)}", number)
    if repeats:
        draft.remarks.append(f"{counted(repeats, 'edge')} listed from both ends taken once")
    if int(problem[3]) != len(draft.sources):
        draft.check_count(first, int(problem[3]), len(draft.sources) + repeats, "edge")
    if len(draft.index) > size:
        draft.check_count(first, size, len(draft.index), "node")
    counts.add_declared(draft, size, first)
    return draft
