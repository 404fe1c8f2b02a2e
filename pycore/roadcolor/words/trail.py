"""The tree of words that a search has tried."""

from .automaton import Word

ROOT = -1


class Trail:
    """Each node is a word: that of its parent, and one more color. ROOT is the empty word."""

    def __init__(self) -> None:
        self._parents: list[int] = []
        self._colors: list[int] = []

    def extend(self, parent: int, color: int) -> int:
        self._parents.append(parent)
        self._colors.append(color)
        return len(self._parents) - 1

    def back_from(self, node: int) -> Word:
        """The node's colors, the one added last first.

        >>> trail = Trail()
        >>> trail.back_from(trail.extend(trail.extend(ROOT, 5), 7))
        [7, 5]
        """
        word = []
        while node != ROOT:
            word.append(self._colors[node])
            node = self._parents[node]
        return word
