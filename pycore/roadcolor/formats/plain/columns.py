"""What each column of an edge list holds."""

import re
from collections.abc import Sequence
from itertools import chain, combinations

from ...errors import InputError
from .. import headers
from ..headers import Ends
from ..lines import is_number, is_whole, names_in, opening_comments
from .sheet import Row, Sheet, column, is_index, usual_rows

EXPORTED_HEADER = ["source", "target", "color"]
_LETTERS = re.compile("[0-9]{1,4}(?:,[0-9]{1,4})?")
"""Small whole numbers may be letters, and `0,1` two of them; other numbers are weights."""
_INDENTED = re.compile(r"\n* {2,}\S.*\n\d")
_INDEX_WORDS = ("", "id", "index", "unnamed", "no", "row", "edge")
_MOST_UNNAMED, _MOST_ALONE = 6, 4
"""Wider rows without a header are seldom edges, and a single row sooner so."""
_CROWDED = "more than two columns hold vertices, but only two were read"
_UNLINKED = "no name stands in both of the first two columns, so they may not be the ends of edges"


class Plan:
    """Columns count from 0. `kind` is the column that says which edges are two-way."""

    def __init__(self, sheet: Sheet, body: Sequence[Row]) -> None:
        options, header, usual = sheet.options, sheet.header, usual_rows(body)
        self.width = len(usual[0].cells) if usual else 2
        names = header.cells if header else commented_header(sheet)
        # R, and pandas in print, leave the index column out of the header; pandas indents it.
        printed = _INDENTED.match(sheet.text) and len(set(column(usual, 0))) == len(usual)
        if self.width == len(names) + 1 and (is_index(usual) or printed):
            names = ["", *names]
        named, rows = headers.named_ends(names), body if header else usual
        pairs, self.doubt = (named, None) if named else _by_shape(names, rows)
        if not names and self.width > (_MOST_UNNAMED if rows[1:] else _MOST_ALONE):
            self.doubt = f"only 2 of {self.width} unnamed columns were read"
        if options.columns:
            last = max(*options.columns, options.label or 0)
            if last > (widest := max(map(len, [names, *(row.cells for row in body)]))):
                raise InputError(f"there is no column {last}: the rows have {widest}")
            pairs, self.doubt = [(options.columns[0] - 1, options.columns[1] - 1), *pairs], None
        elif "".join(names[pairs[0][1] :][:1]).lower() == "weight":
            cause = "holds weights: choose the columns of the source and target"
            raise InputError(f"column {pairs[0][1] + 1} {cause}", sheet.head[0].line)
        self.ends, *self.other_ends = list(dict.fromkeys(pairs))[:4]
        self.kind = _kind_column(names, rows, self.ends, self.width)
        self.label = _label_column(names, body, self.ends, options.labelled)
        if options.label is not None:
            self.label = options.label - 1 if options.label else None
        elif self.label in (self.kind, *chain(*named)):
            self.label = None


def commented_header(sheet: Sheet) -> list[str]:
    """The words of a comment such as `# from to weight`."""
    for line in opening_comments(sheet.text):
        names = names_in(line.lstrip("#%/ "), sheet.separator)
        if headers.is_plain_header(names) and len(names) == len(usual_rows(sheet.head)[0].cells):
            return names
    return []


def _by_shape(names: list[str], rows: Sequence[Row]) -> tuple[list[Ends], str | None]:
    """The pairs of columns that may be the ends, the likeliest first: those that share names."""
    filled = sorted({at for _, row in rows for at, cell in enumerate(row[:60]) if cell})
    cells = {at: set(column(rows, at)) for at in filled}
    if len(cells) < 3:
        return [(start := min(cells, default=0), start + 1)], None
    first, second, third, *more = cells.values()
    usual, around, after = combinations(filled[:3], 2)
    rival = "columns {} and {} fit about as well for the source and the target".format
    indexed = is_index(rows)
    unnamed = names and "".join(headers.words_of(names[0])[:1]) in _INDEX_WORDS
    if indexed and unnamed and (not names[0] or second & third or not first & second):
        return [after, usual], None
    if _counts_letters(rows):
        return ([around, usual], rival(1, 2)) if second != first else ([usual, around], rival(1, 3))
    if first & second:
        # A first column that only numbers the rows goes on beyond the names of the other two.
        ends, last = second | third, column(rows[-2:], 0)
        beyond = len(first) == len(rows) > 2 * len(ends) or (indexed and ends.isdisjoint(last))
        if beyond and rows[4:] and 2 * len(second & third) > len(ends):
            return ([after, usual], rival(1, 2)) if names or more else ([usual, after], rival(2, 3))
        return [usual, after] if indexed else [usual], None
    worded = {at for at in cells if not all(map(is_number, cells[at]))}
    pairs = [pair for pair in combinations(cells, 2) if worded & {*pair}]
    shared = {(i, j): len(cells[i] & cells[j]) for i, j in (*pairs, around, after)}
    linked = max(shared, key=lambda pair: (shared[pair] > 0 and pair in pairs, shared[pair]))
    if shared[linked] and (linked in pairs or worded & {*usual, *after}):
        crowded = sum(found <= first for found in cells.values()) > 2
        return [linked, usual], _CROWDED if crowded else None
    return [usual, max(around, after, key=shared.__getitem__)], _UNLINKED if rows[2:] else None


def _counts_letters(rows: Sequence[Row]) -> bool:
    """Whether the second column counts letters, with each of which each state stands once."""
    states, letters, targets = (set(column(rows, at)) for at in range(3))
    counted = letters in ({str(start + i) for i in range(len(letters))} for start in (0, 1))
    once = len({tuple(cells[:2]) for _, cells in rows}) == len(rows) == len(states) * len(letters)
    return (
        counted and once and len(letters) > 1 and targets <= states and all(map(is_whole, states))
    )


def _kind_column(names: list[str], rows: Sequence[Row], ends: Ends, width: int) -> int | None:
    """GMNS has a column `directed`; Gephi's says Directed or Undirected in each row."""
    for at in (at for at in range(min(width, 60)) if at not in ends):
        kinds = set(map(str.lower, column(rows, at)))
        named = "".join(names[at : at + 1]).lower() in ("directed", "is_directed")
        if named or (kinds and kinds <= {"directed", "undirected", "mutual"}):
            return at
    return None


def _label_column(names: list[str], body: Sequence[Row], ends: Ends, labelled: bool) -> int | None:
    if named := [at for at in headers.find(names, headers.LABELS) if at not in ends]:
        return named[0]
    spare = min(ends) + 1 if abs(ends[0] - ends[1]) == 2 else max(ends) + 1
    if not column(body, spare) and min(ends) == 1 and not is_index(body):
        spare = 0
    measures = (x for x in column(body, spare) if is_number(x) and not _LETTERS.fullmatch(x))
    weights = spare in headers.find(names, headers.WEIGHTS) or any(measures)
    return None if weights and not labelled else spare
