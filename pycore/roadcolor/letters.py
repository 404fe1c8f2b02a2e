"""Names for colors that the input did not name."""

from string import ascii_letters


def letter_names(count: int) -> list[str]:
    """a to z, A to Z, then c52, c53 and so on.

    >>> letter_names(3)
    ['a', 'b', 'c']
    """
    return [*ascii_letters[:count], *(f"c{i}" for i in range(len(ascii_letters), count))]
