import subprocess

import pytest

from export.colorings import awkward_result, program
from roadcolor import InputError, color
from roadcolor.export import export
from roadcolor.export.curves import curves
from roadcolor.export.tex import escaped


def test_pdflatex_makes_one_page(tmp_path):
    command = [program("pdflatex", needed_in_ci=False), "-halt-on-error", "-no-shell-escape"]
    (tmp_path / "picture.tex").write_text(export(awkward_result(), "tikz"), encoding="ascii")
    run = subprocess.run([*command, "picture.tex"], cwd=tmp_path, input=b"", capture_output=True)
    assert b"picture.pdf (1 page," in run.stdout, run.stdout[-1000:]


def test_a_name_is_never_a_command():
    assert export(awkward_result(), "tikz").count(r"\end{document}") == 1
    assert escaped("5% #é") == r"5\%\ \#\'{e}"


def test_loops_and_parallel_edges_do_not_hide_each_other():
    shapes = curves([(0, 0)] * 4 + [(0, 1)] * 3 + [(1, 0)], {0: 0.0, 1: 2.0})
    loops, forward, back = shapes[:4], shapes[4:7], shapes[7]
    assert len({curve.peak for curve in loops}) == 4
    assert back.peak < 0 < forward[0].peak < forward[1].peak < forward[2].peak
    assert len({curve.head.angle for curve in forward}) == 3


@pytest.mark.parametrize(
    ("edges", "cause"),
    [
        ([(0, 1)] * 2001, "2,000 edges"),
        ([(0, 1)] * 700, "too high"),
        ([(v, v + 1) for v in range(400)], "too wide"),
    ],
)
def test_what_tex_cannot_draw(edges, cause):
    with pytest.raises(InputError, match=cause):
        export(color(edges), "tikz")
