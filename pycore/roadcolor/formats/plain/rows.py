"""Turns the rows of an edge list into edges, in bulk where they are all alike."""

import re
from itertools import islice

from ..labels import letters_of
from ..lines import below, opening_comments
from ..remarks import LABELS_COUNT, alone, numbered
from .audit import LEFT_OUT, Ledger
from .columns import EXPORTED_HEADER, Plan
from .forms import is_setting
from .sheet import Block, Sheet

_UNDIRECTED = re.compile(r"% *(?:sym|bip)\b|\W+undirected(?: graph\b| network\b|$)", re.IGNORECASE)
_BIPARTITE = re.compile(r"% *bip\b")
_GUARDED = re.compile(r"'+[=+\-@\t]")
_TWO_WAY = ("undirected", "mutual", "false", "0", "no")


class Reader(Plan):
    """Passes over the rows that hold edges, by the plan of their columns."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.header = sheet, sheet.header.cells if sheet.header else []
        self.body = sheet.head[bool(self.header) :]
        super().__init__(sheet, self.body)
        self.widest = max(self.width, 2, len(self.header))
        self.bipartite = any(map(_BIPARTITE.match, opening_comments(sheet.text)))
        self.exported = self.header == EXPORTED_HEADER
        self.repeats: list[int] = []

    def read(self, skip: int, stop: int | None = None) -> Ledger:
        """The edges of the rows after the first `skip`, up to the line `stop`."""
        draft, self.repeats, text = Ledger("edges", "edge list"), [], self.sheet.text
        draft.undirected = any(map(_UNDIRECTED.match, opening_comments(text)))
        whole = self.exported and text.endswith("\n")
        draft.vouched = whole and text.count(",") >= 2 * text.count("\n")
        text = "\n".join(text.split("\n")[: stop - 1]) if stop else text
        for line, _ in islice(self.sheet.rows(skip), 1):
            for block in self.sheet.blocks(below(text, line - 1)):
                if not (isinstance(block, Block) and self._add_block(draft, block)):
                    for row in block:
                        self._add_row(draft, *row)
        return draft

    def explain(self, draft: Ledger) -> None:
        (source, target), remarks = self.ends, draft.remarks
        label = self.label if draft.has_labels else None
        draft.columns = source + 1, target + 1, 0 if label is None else label + 1
        if (source, target) != (0, 1):
            remarks.append(f"edges lead from column {source + 1} to column {target + 1}")
        if label is not None:
            remarks.append(f"column {label + 1} taken as {LABELS_COUNT}")
        width = max([self.width, *(len(row.cells) for row in self.body)])
        if ignored := [at + 1 for at in range(width) if at not in (*self.ends, label, self.kind)]:
            remarks.append(f"{numbered('column', ignored)} ignored")
        if draft.lone:
            remarks.append(alone(list(draft.lone)))
        if self.repeats:
            remarks.append(f"the header repeated on {numbered('line', self.repeats)} ignored")
        if self.bipartite:
            remarks.append("the two sides, which are numbered separately, marked L and R")
        elif self.doubt:
            draft.doubt(None, self.doubt)
        for u, v in self.other_ends:
            draft.offer(f"Read edges from column {u + 1} to column {v + 1}", columns=(u + 1, v + 1))

    def _add_block(self, draft: Ledger, block: Block) -> bool:
        """Add all its rows at once, if `_add_row` would do no more than add an edge for each."""
        (source, target), label, width, cells = self.ends, self.label, block.width, block.cells
        plain = width == self.width > max(self.ends) and self.kind is None and not self.bipartite
        guarded = self.exported and any(cell[0] == "'" for cell in cells)
        if not plain or guarded or (self.header and self.header[0] in cells[::width]):
            return False
        ends = cells
        if (source, target, width) != (0, 1, 2):
            ends = [""] * (2 * len(block.lines))
            ends[0::2], ends[1::2] = cells[source::width], cells[target::width]
        labelled = label is not None and label < width
        draft.add_edges(ends, map(letters_of, cells[label::width]) if labelled else None)
        draft.lines.append(block.lines)
        return True

    def _add_row(self, draft: Ledger, line: int, cells: list[str]) -> None:
        if self.exported:
            cells = [cell[1:] if _GUARDED.match(cell) else cell for cell in cells]
        elif cells == self.header:
            self.repeats.append(line)
            draft.leave_out(line)
            return
        u, v = (_cell(cells, at) for at in self.ends)
        filled = [cell for cell in cells if cell]
        if not (u and v) and self.sheet.separator == "\t" and not self.header and filled[1:]:
            u, v, cells = filled[0], filled[1], filled  # tabs that only line the columns up
        narrow = len(cells) < self.width and not self.sheet.separator
        if len(cells) > self.widest or narrow or not v:
            draft.misshapen[line] = cells[self.widest :]
        if 0 not in self.ends and len(cells) != self.width and is_setting(cells):
            draft.drop(line, LEFT_OUT)  # the audit sees only the ends
        elif u and v:
            u, v = (f"L{u}", f"R{v}") if self.bipartite else (u, v)
            two_way = _cell(cells, self.kind).lower() in _TWO_WAY
            draft.enter(line, u, v, letters_of(_cell(cells, self.label)), two_way)
        elif len(cells) == 1 or (len(cells) == self.ends[0] + 1 and not cells[0].isalpha()):
            draft.enter_alone(line, cells[-1])
        else:
            missing, at = ("target", self.ends[1]) if u else ("source", self.ends[0])
            draft.drop(line, f"has no {missing} in column {at + 1}, and was left out")


def _cell(cells: list[str], at: int | None) -> str:
    return cells[at] if at is not None and at < len(cells) else ""
