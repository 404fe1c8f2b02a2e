"""The letters that an edge's label stands for."""

import re
from functools import lru_cache

from .draft import Letters
from .lines import pieces

_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}")


@lru_cache(maxsize=4096)
def letters_of(label: str) -> Letters:
    """Commas part letters, except in brackets.

    >>> letters_of("a, b"), letters_of("send(1,2)"), letters_of(","), letters_of("")
    (('a', 'b'), ('send(1,2)',), (',',), ())
    """
    return tuple(dict.fromkeys(filter(None, _split(label, ",") if "," in label[1:] else [label])))


@lru_cache(maxsize=4096)
def inputs_of(label: str) -> Letters:
    """The letters of a drawn transition, whose lines may each read `input / output`.

    >>> inputs_of("a,b / x,y"), inputs_of("a/0, b/1"), inputs_of("a / 0\\nb / 1")
    (('a', 'b'), ('a', 'b'), ('a', 'b'))
    """
    letters = (x for line in label.split("\n") for x in _inputs(line.strip()))
    return tuple(dict.fromkeys(letters))


def _inputs(line: str) -> Letters:
    moves = letters_of(line)
    if all(len(_split(move, "/")) > 1 for move in moves):
        return tuple(_split(move, "/")[0] or move for move in moves)
    return letters_of(_split(line, "/")[0] or line)


def _split(label: str, separator: str) -> list[str]:
    mask = label
    for _ in range(3):  # brackets within brackets
        mask = _BRACKETED.sub(lambda found: "_" * len(found[0]), mask)
    return pieces(label, mask, separator)
