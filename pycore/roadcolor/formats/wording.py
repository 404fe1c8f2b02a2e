"""Small pieces of the sentences that readers write."""

LABELS_COUNT = "labels, which count only when colors are kept"


def counted(count: int, noun: str, plural: str | None = None) -> str:
    """
    >>> counted(1, "edge"), counted(1200, "vertex", "vertices")
    ('1 edge', '1,200 vertices')
    """
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def shown(value: object) -> str:
    """A piece of the input in quotes, cut to fit in a message."""
    text = " ".join(str(value)[:200].split())
    return f'"{text}"' if len(text) <= 40 else f'"{text[:39]}…"'


def numbered(noun: str, numbers: list[int]) -> str:
    """
    >>> numbered("line", [1]), numbered("line", [1, 2, 5]), numbered("column", [3, 4, 5, 6])
    ('line 1', 'lines 1, 2 and 5', 'columns 3 to 6')
    """
    *most, last = numbers
    if not most:
        return f"{noun} {last}"
    if len(most) > 1 and last - most[0] == len(most):
        return f"{noun}s {most[0]} to {last}"
    if len(most) > 5:
        return f"{noun}s {', '.join(map(str, most[:4]))} and {len(numbers) - 4:,} more"
    return f"{noun}s {', '.join(map(str, most))} and {last}"


def first_of(count: int, name: str = "") -> str:
    """The remark for a file with several graphs."""
    return f"the first of {count:,} graphs taken" + (f", {shown(name)}" if name else "")


def alone(lines: list[int]) -> str:
    """The remark for lines that hold one name."""
    return f"{numbered('line', lines)} taken as {'vertices' if lines[1:] else 'a vertex'} alone"
