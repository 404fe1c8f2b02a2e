from random import Random

import networkx as nx
import pytest

from judge import sink_periods
from reference import families
from roadcolor import Graph
from roadcolor.structure import OUTSIDE, analyze, largest_component, period_of


def tables():
    yield from families.all_graphs(3, range(3))
    for seed in range(300):
        rng = Random(seed)
        parts = [families.uneven_graph(rng.randint(1, 12), rng) for _ in range(2)]
        yield families.side_by_side(parts[0], families.layered(parts[1], rng.randint(1, 4)))


def edges_of(table):
    return [(u, v) for u, row in enumerate(table) for v in row]


def test_components_agree_with_networkx_and_follow_all_they_lead_to():
    for table in tables():
        components = analyze(table).components
        expected = nx.strongly_connected_components(nx.DiGraph(dict(enumerate(table))))
        assert sorted(map(sorted, components)) == sorted(map(sorted, expected))
        place = {v: i for i, members in enumerate(components) for v in members}
        assert all(place[v] <= place[u] for u, v in edges_of(table))


def test_sinks_periods_and_the_bound_agree_with_networkx():
    for table in tables():
        structure, expected = analyze(table), sink_periods(range(len(table)), edges_of(table))
        assert {frozenset(sink.members): sink.period for sink in structure.sinks} == expected
        assert structure.lower_bound == sum(expected.values())
        for sink in structure.sinks:
            assert sink.dead_end == (not table[sink.members[0]])
            assert period_of(table, sink.members[-1]) == sink.period


def test_every_edge_of_a_sink_raises_the_phase_by_one():
    for table in tables():
        structure = analyze(table)
        phase = structure.phase
        period = {v: sink.period for sink in structure.sinks for v in sink.members}
        assert {v for v in range(len(table)) if phase[v] != OUTSIDE} == set(period)
        assert all(
            phase[v] == (phase[u] + 1) % period[u] for u, v in edges_of(table) if u in period
        )


@pytest.mark.parametrize(("lengths", "period"), [((6, 10), 2), ((6, 10, 15), 1), ((9, 12), 3)])
def test_the_period_is_the_gcd_of_the_cycle_lengths(lengths, period):
    assert period_of(families.flower(*lengths)) == period


def test_long_paths_and_cycles_need_no_recursion():
    n = 50_000
    assert len(analyze([[u + 1] for u in range(n)] + [[]]).components) == n + 1
    assert analyze([[(u + 1) % n] for u in range(n)]).lower_bound == n


def test_the_largest_component_keeps_its_order_and_its_labels():
    graph = Graph(list("pqrs"), [0, 3, 1, 1, 3], [1, 1, 2, 3, 1], [(x,) for x in "abcde"], "edcba")
    expected = Graph(["q", "s"], [1, 0, 1], [0, 1, 0], [("b",), ("d",), ("e",)], "edcba")
    assert largest_component(graph) == expected


@pytest.mark.parametrize(
    ("sources", "targets", "chosen"),
    [([0, 1], [1, 2], "p"), ([0, 1, 1], [1, 1, 2], "q"), ([0, 1, 2, 3, 1], [1, 0, 3, 2, 2], "pq")],
)
def test_of_equal_components_one_with_a_cycle_wins_and_then_the_first(sources, targets, chosen):
    assert largest_component(Graph(list("pqrs"), sources, targets)).vertices == list(chosen)
