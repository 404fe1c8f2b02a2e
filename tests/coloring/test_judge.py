"""The other tests rest on the judge, so it must be seen to object."""

import pytest

from judge import judge

EDGES = [("x", "y"), ("x", "x"), ("y", "y"), ("y", "x")]


def answer(colors=([0], [1], [0], [1]), edges=EDGES, **changes):
    return {
        "vertices": ["x", "y"],
        "colors": ["a", "b"],
        "edges": [
            {"source": u, "target": v, "colors": c} for (u, v), c in zip(edges, colors, strict=True)
        ],
        "k": 1,
        "lower_bound": 1,
        "word": [0],
        "ends": ["y"],
        "shortest": True,
        "notes": [],
    } | changes


def test_a_right_answer_passes_only_for_its_own_edges():
    judge(answer(), EDGES)
    with pytest.raises(AssertionError, match="not the input's"):
        judge(answer(), EDGES[::-1])


@pytest.mark.parametrize(
    ("wrong", "objection"),
    [
        (answer([[0], [0], [0], [1]]), "repeats a color"),
        (answer([[0], [2], [0], [1]]), "undeclared"),
        (answer([[0], [0, 1], [0], [1]]), "shared edge"),
        (answer([[0], [1], [0]], EDGES[:3], word=[1]), "strands"),
        (answer() | {"colors": ["a", "b", "c"]}, "more colors"),
        (answer(lower_bound=2), "wrong lower bound"),
        (answer(k=2, word=[], ends=["x", "y"]), "misses the promised"),
        (answer(word=[], ends=["x", "y"]), "does not reach k"),
        (answer(ends=["x"]), "ends elsewhere"),
        (answer(word=None), "claims about a missing word"),
        (answer(word=None, ends=[], shortest=False), "no note"),
    ],
)
def test_a_wrong_answer_fails(wrong, objection):
    with pytest.raises(AssertionError, match=objection):
        judge(wrong)
