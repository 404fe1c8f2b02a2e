"""Judges the output of `to_dict()` with networkx and its own replay, and none of the product."""

from math import gcd

import networkx as nx


def sink_periods(vertices, edges):
    """Each sink component, as a frozenset, with its period."""
    graph = nx.DiGraph(edges)
    graph.add_nodes_from(vertices)
    periods = {}
    for members in nx.attracting_components(graph):
        depth = nx.single_source_shortest_path_length(graph, next(iter(members)))
        slack = (depth[u] + 1 - depth[v] for u, v in graph.out_edges(members))
        periods[frozenset(members)] = gcd(*slack) or 1
    return periods


def moves(answer):
    """For each vertex, where each of its colors leads."""
    move = {u: {} for u in answer["vertices"]}
    for edge in answer["edges"]:
        assert edge["colors"], f"{edge} has no color"
        for color in edge["colors"]:
            assert color in range(len(answer["colors"])), f"{edge} has an undeclared color"
            assert color not in move[edge["source"]], f"{edge} repeats a color of its source"
            move[edge["source"]][color] = edge["target"]
    return move


def rows(answer):
    """The coloring as `reference.brute_force` takes it."""
    index = {u: i for i, u in enumerate(answer["vertices"])}
    colors = range(len(answer["colors"]))
    return [move and [index.get(move.get(c)) for c in colors] for move in moves(answer).values()]


def replay(answer):
    """The vertices occupied after the word."""
    move, occupied = moves(answer), set(answer["vertices"])
    for color in answer["word"]:
        occupied = {move[u].get(color) if move[u] else u for u in occupied}
        assert None not in occupied, "the word strands a traveller"
    return occupied


def judge(answer, edges=None, shared=False):
    """Fail unless this answer of `color` is a legal coloring that keeps every promise."""
    arcs = [(edge["source"], edge["target"]) for edge in answer["edges"]]
    assert edges is None or arcs == list(edges), "the edges are not the input's"
    assert shared or all(len(edge["colors"]) == 1 for edge in answer["edges"]), "a shared edge"
    moves(answer)
    degree = dict.fromkeys(answer["vertices"], 0)
    for u, _ in arcs:
        degree[u] += 1
    assert len(answer["colors"]) <= max(degree.values()), "more colors than any vertex has edges"

    periods = sink_periods(answer["vertices"], arcs)
    assert answer["lower_bound"] == sum(periods.values()), "a wrong lower bound"
    assert answer["k"] >= answer["lower_bound"], "k is below the bound"
    if shared or len({degree[u] for members in periods for u in members} - {0}) <= 1:
        assert answer["k"] == answer["lower_bound"], "k misses the promised bound"

    if answer["word"] is None:
        assert not answer["ends"] and not answer["shortest"], "claims about a missing word"
        assert any("replay" in note for note in answer["notes"]), "no note on the missing word"
    else:
        assert sorted(replay(answer)) == sorted(answer["ends"]), "the word ends elsewhere"
        assert len(answer["ends"]) == answer["k"], "the word does not reach k"
