"""What parts the cells of a line: a delimiter, or spaces."""

import re
from collections.abc import Sequence
from itertools import product

from .. import headers
from ..lines import ARROW, content_lines, is_number, masked, names_in, uncommented

DELIMITERS = "\t;|,"
"""The earlier ones are the less likely to be part of a name."""

_ATTRIBUTES = re.compile(r"[\s,;|]\{(?=\s*\}|\s*['\"]?\w+['\"]?\s*:|\s*'[^':]{1,80}':)")
_WIDE_GAP = re.compile(r"(?<=\S) {2,}(?=\S)")
_JOINT = re.compile(rf"(?:{ARROW.pattern})|:(?= )")
_ROWS_IN_A_LINE = re.compile(
    r"(?:\w+(?:[ ,]\w+)+; ?)+\w+(?:[ ,]\w+)+[;\n]|(?:\w+ \w+, ?){2}\w+ \w+[,\n]"
)


def in_rows(text: str, sample: Sequence[str], at_arrows: bool) -> str:
    """The text with a line for each row, and tabs for the wide gaps or arrows that part cells."""
    if len(sample) == 1 and _ROWS_IN_A_LINE.match(sample[0] + "\n"):  # 1 2; 2 3; 3 1
        whole = next(content_lines(text))[1].strip()
        return whole.replace(";" if ";" in whole else ",", "\n")
    if at_arrows and 2 * sum(bool(ARROW.search(masked(line))) for line in sample) > len(sample):
        return text if header_delimiter(sample) else _JOINT.sub("\t", text)
    if _are_barred(sample):
        return text.replace("|", " ")
    return _WIDE_GAP.sub("\t", text) if _are_aligned(sample) else text


def _are_barred(sample: Sequence[str]) -> bool:
    """Whether one bar sets off the rows' names from entries that are such names, or numbers."""
    rows = [line.split("|") for line in sample if "|" in line][1:]
    names = {"-", *(row[0].strip() for row in rows)}
    entries = [row[1].split() if not row[0].split()[1:] else [] for row in rows]
    return bool(rows) and all(x[1:] and all(is_number(v) or v in names for v in x) for x in entries)


def _are_aligned(sample: Sequence[str]) -> bool:
    """Whether wide gaps part the columns, and single spaces belong to names."""
    rows = [_WIDE_GAP.split(line) for line in sample if "  " in line and "|" not in line]
    names = {row[0] for row in rows} & {name for row in rows for name in row[1:2]}
    return any(" " in name for name in names)


def separator_of(lines: Sequence[str]) -> str | None:
    """The delimiter of these lines, or None for spaces.

    >>> separator_of(["New York,Rome", "Rome,Oslo"]), separator_of(["p q a,b", "q p a,b"])
    (',', None)
    """
    if not any(map("".join(lines).__contains__, DELIMITERS)):
        return None
    if delimiter := header_delimiter(lines):
        return delimiter
    lines = [split_attributes(uncommented(line))[0].strip() for line in lines]
    masks = [masked(line) for line in lines]
    support = {d: sum(d in mask.rstrip(d + " ") for mask in masks) for d in DELIMITERS}
    spaced = sum(" " in mask and not any(d in mask[:-1] for d in DELIMITERS) for mask in masks)
    most = max(support.values())
    if most < max(spaced, 1):
        return None
    # A title may lack the delimiter, and a count line too.
    candidates = [d for d in DELIMITERS if support[d] >= max(0.75 * most - 1, 1)]
    best = max(candidates, key=lambda d: (_shared_names(lines, d), support[d]))
    return None if _spaces_fit_better(lines, masks, best) else best


def header_delimiter(lines: Sequence[str]) -> str | None:
    """The delimiter of a line near the top that names a source and a target."""
    for line, delimiter in product(lines[: headers.MAX_TITLES], DELIMITERS):
        if delimiter in line and headers.is_plain_header(names_in(line, delimiter)):
            return delimiter
    return None


def split_attributes(line: str) -> tuple[str, str]:
    """A line's cells, and the dictionary that networkx writes after them."""
    found = _ATTRIBUTES.search(line) if line.rstrip().endswith("}") else None
    return (line[: found.start()], line[found.start() + 1 :]) if found else (line, "")


def _shared_names(lines: Sequence[str], separator: str | None) -> int:
    """How many names are both sources and targets: the right split finds the most."""
    rows = [row for line in lines if len(row := names_in(line, separator)) > 1]
    return len({row[0] for row in rows} & {row[1] for row in rows})


def _spaces_fit_better(lines: Sequence[str], masks: Sequence[str], delimiter: str) -> bool:
    """Whether the delimiter is only found after the ends, as in `p q a,b` or `1 2 0,5`."""
    firsts = [mask.partition(delimiter)[0].split() for mask in masks if delimiter in mask]
    if max(map(len, firsts)) < 2 or (delimiter != "\t" and min(map(len, firsts)) < 3):
        return False
    numeric = all(is_number(word) for words in firsts for word in words)
    return numeric or _shared_names(lines, None) > _shared_names(lines, delimiter)
