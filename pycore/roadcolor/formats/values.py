"""The graph in a JSON or Python value: node-link records, pairs, neighbors or a matrix."""

from typing import Any

from ..errors import InputError
from . import mappings, matrix, nodelink
from .draft import Draft
from .nodelink import letters_in, name_of
from .options import Options
from .sheet import Row
from .wording import LABELS_COUNT, shown


def read(value: Any, options: Options) -> Draft:
    draft = _read(value, options)
    try:
        "".join([*draft.index, *draft.letters]).encode()
    except UnicodeEncodeError:
        raise InputError("a name holds an escape that is not valid Unicode") from None
    return draft


def _read(value: Any, options: Options) -> Draft:
    if isinstance(value, list) and any(map(nodelink.is_edge, value)):
        wrapped = any(isinstance(item, dict) and "data" in item for item in value)
        return nodelink.read([{"elements" if wrapped else "edges": value}])
    if nodelink.is_edge(value) and not any(isinstance(x, list | dict) for x in value.values()):
        return nodelink.read([{"edges": [value]}])
    if graphs := nodelink.graphs_in(value):
        return nodelink.read(graphs)
    if isinstance(value, dict):
        return _read_mapping(value, options)
    if not isinstance(value, list | tuple):
        raise InputError(f"expected a list of edges or a mapping, not {shown(value)}")
    if len(value) in (2, 3) and not any(isinstance(x, list | tuple | dict) for x in value):
        value = [value]
    for number, item in enumerate(value, 1):
        if not isinstance(item, list | tuple):
            raise InputError(f"item {number}, {shown(item)}, is not a pair of source and target")
    return _read_rows(value, options)


def _read_mapping(mapping: dict[Any, Any], options: Options) -> Draft:
    if len(mapping) == 1:
        ((key, inner),) = mapping.items()
        rows = list(inner.values()) if isinstance(inner, dict) else inner
        nested = isinstance(rows, list) and rows and all(isinstance(r, list | dict) for r in rows)
        if nested and isinstance(key, str) and len(key) > 2 and key not in inner:
            draft = _read(inner, options)
            draft.remarks.insert(0, f"the graph taken from {shown(key)}")
            return draft
    draft = Draft("adjacency", "mapping to neighbors")
    vertices, edges = mappings.contents(mapping, name_of)
    for vertex in vertices:
        draft.add_vertex(name_of(vertex))
    owners = set(draft.index)
    for u, v, label in edges:
        draft.add_edge(name_of(u), name_of(v), letters_in(label))
    listed = all(isinstance(row, list | tuple | dict) for row in mapping.values())
    if owners and not listed and min(draft.targets, default=len(owners)) >= len(owners):
        raise InputError('found no "links" or "edges" here, and no mapping to neighbors')
    return draft


def _read_rows(rows: Any, options: Options) -> Draft:
    best, *others = _ranked(rows, options)
    if options.format in ("edges", "adjacency", "matrix"):
        best, others = options.format, []
    draft = {"edges": _pairs, "adjacency": _successors, "matrix": _matrix}[best](rows)
    titles = {"edges": "edges", "adjacency": "each vertex's successors", "matrix": "matrix rows"}
    for other in others:
        draft.offer(f"Read the lists as {titles[other]}", format=other)
    return draft


def _ranked(rows: Any, options: Options) -> list[str]:
    widths = set(map(len, rows))
    lists = not any(isinstance(row, tuple) for row in rows)
    positions = lists and all(type(v) is int and 0 <= v < len(rows) for row in rows for v in row)
    others = ["edges"] * (widths <= {2, 3}) + ["adjacency"] * positions
    if widths == {len(rows)} and all(isinstance(x, int | float) for row in rows for x in row):
        labels = len(rows) == 3 and (options.labelled or not lists)
        if not labels and matrix.looks_like_one([[name_of(x) for x in row] for row in rows]):
            return ["matrix", "edges"] if len(rows) == 3 else ["matrix"]
        others += ["matrix"] * lists
    if positions and len(widths) > 1:
        return ["adjacency"]
    return others or ["edges"]


def _pairs(rows: Any) -> Draft:
    draft = Draft("edges", "list of pairs")
    labelled = False
    for number, row in enumerate(rows, 1):
        if not 2 <= len(row) <= 4:
            raise InputError(f"item {number}, {shown(row)}, is not a pair of source and target")
        letters = letters_in(row[-1] if isinstance(row[-1], dict) else row[2]) if row[2:] else ()
        draft.add_edge(name_of(row[0]), name_of(row[1]), letters)
        labelled = labelled or bool(letters)
    if any(len(row) > 2 for row in rows):
        draft.remarks.append(f"third items {f'taken as {LABELS_COUNT}' if labelled else 'ignored'}")
    return draft


def _successors(rows: Any) -> Draft:
    draft = Draft("adjacency", "lists of successors")
    draft.add_numbered(0, len(rows))
    for u, row in enumerate(rows):
        for v in row:
            draft.add_edge(str(u), name_of(v))
    draft.remarks.append("list i taken as the successors of vertex i, from 0")
    return draft


def _matrix(rows: Any) -> Draft:
    if any(len(row) != len(rows) for row in rows):
        raise InputError("an adjacency matrix needs as many entries in each row as it has rows")
    named = ((str(i), Row(0, [str(x) for x in row])) for i, row in enumerate(rows))
    return matrix.from_rows(named, len(rows))
