"""The lengths of words, and how often k is the true minimum."""

import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from random import Random
from statistics import mean
from time import perf_counter
from typing import NamedTuple

import roadcolor
from reference import brute_force, families

from . import Figure

_GRAPHS = {100: 30, 1000: 30, 10_000: 20, 100_000: 10}
_MOST_LETTERS = {1000: 22, 10_000: 32, 100_000: 44}


class Point(NamedTuple):
    vertices: int
    letters: float
    seconds: float


def by_size() -> tuple[list[Point], list[Figure]]:
    points = [_mean_word(n, graphs) for n, graphs in _GRAPHS.items()]
    # A process of its own, so that the peak memory is this run's.
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        million, gigabytes = pool.submit(_a_million).result()
    found = []
    for n, letters, time in [*points, million]:
        title = f"{n:,} vertices, " + (f"mean of {_GRAPHS[n]}" if n in _GRAPHS else "one graph")
        found.append(Figure(f"{title}: word", letters, "letters", _MOST_LETTERS.get(n)))
        found.append(Figure(f"{title}: from text to word", time, "s"))
    return [*points, million], [*found, Figure("1,000,000 vertices: memory", gigabytes, "GB", 1.5)]


def kept_colors() -> Iterator[Figure]:
    runs = ((1000, 20, False, 88), (5000, 8, False, 210), (100, 20, True, None))
    for n, count, exact, most in runs:
        automata = [_labelled(families.random_automaton(n, Random(seed))) for seed in range(count)]
        start = perf_counter()
        results = [roadcolor.synchronize(automaton, exact) for automaton in automata]
        time = (perf_counter() - start) / count
        title = f"{n:,} states{', `exact`' * exact}, mean of {count}"
        yield Figure(f"{title}: word", mean(len(r.word or ()) for r in results), "letters", most)
        yield Figure(f"{title}: time", time, "s", 1 if exact else None)
        if exact:
            yield Figure(
                f"{title}: not proved shortest", sum(not r.shortest for r in results), most=0
            )


def uneven() -> Iterator[Figure]:
    """The product tries all colorings of the smallest graphs itself, so those are counted apart."""
    rng = Random(1)
    tables = [families.uneven_tour(n, rng) for n in range(5, 11) for _ in range(150)]
    searched = above = missed = 0
    for table in tables:
        result = roadcolor.color(families.pairs(table))
        searched += not any("best of all" in note for note in result.notes)
        if result.k > result.lower_bound:
            above += 1
            missed += brute_force.least_k(table, result.lower_bound) < result.k
    yield Figure("Graphs", len(tables))
    yield Figure("… with too many colorings for the product to try all", searched)
    yield Figure("… where k is above the lower bound", above)
    yield Figure("… where brute force finds a smaller k", missed)
    yield Figure("The true minimum is reached in", 100 * (1 - missed / len(tables)), "%")


def _mean_word(n: int, graphs: int) -> Point:
    letters, time = [], []
    for seed in range(graphs):
        text = families.edge_list(families.random_graph(n, Random(seed)))
        start = perf_counter()
        result = roadcolor.color(roadcolor.parse(text))
        time.append(perf_counter() - start)
        assert result.word is not None and result.k == result.lower_bound
        letters.append(len(result.word))
    return Point(n, mean(letters), mean(time))


def _a_million() -> tuple[Point, float]:
    import resource  # not on Windows

    point = _mean_word(1_000_000, 1)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return point, peak * (1 if sys.platform == "darwin" else 1024) / 1e9


def _labelled(table: families.Table) -> list[tuple[int, int, str]]:
    return [(u, v, "ab"[i]) for u, row in enumerate(table) for i, v in enumerate(row)]
