"""`color` on a table of successors, with the judge's verdict before any test sees the result."""

from random import Random

from judge import judge
from reference.families import pairs
from roadcolor import Graph, color


def graph_of(table):
    sources = [u for u, row in enumerate(table) for _ in row]
    return Graph([str(u) for u in range(len(table))], sources, [v for row in table for v in row])


def colored(table, **options):
    result = color(graph_of(table), **options)
    try:
        judge(result.to_dict(), pairs(table), options.get("share_colors", False))
    except AssertionError as error:
        error.add_note(f"{table!s:.500} with {options}")
        raise
    return result


def says(result, phrase):
    return any(phrase in note for note in result.notes)


def seeded(make, count):
    return [make(Random(seed)) for seed in range(count)]


def with_outsiders(table, rng):
    """Three more vertices, of any out-degree, that lead into the table."""
    n = len(table)
    return table + [
        [rng.randrange(n), *rng.choices(range(n + 3), k=rng.randrange(5))] for _ in range(3)
    ]


def shuffled(table, rng):
    """The same graph with its vertices and edges in another order."""
    name = rng.sample(range(len(table)), len(table))
    rows = {name[u]: [name[v] for v in rng.sample(row, len(row))] for u, row in enumerate(table)}
    return [rows[u] for u in range(len(table))]
