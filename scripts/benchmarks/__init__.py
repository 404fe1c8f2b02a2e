"""The measurements of scripts/bench.py."""

from collections.abc import Callable
from time import perf_counter
from typing import NamedTuple


class Figure(NamedTuple):
    """`most` is the target, where there is one."""

    name: str
    value: float
    unit: str = ""
    most: float | None = None

    @property
    def misses(self) -> bool:
        return self.most is not None and self.value > self.most


def seconds(work: Callable[[], object], runs: int = 3) -> float:
    """The best of a few runs, which leaves out most of the machine's noise."""
    times = []
    for _ in range(runs):
        start = perf_counter()
        work()
        times.append(perf_counter() - start)
    return min(times)
