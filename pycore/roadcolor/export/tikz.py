"""The linear view as a LaTeX document: forward arcs above the line, backward arcs below."""

from collections import Counter
from collections.abc import Iterator
from itertools import accumulate
from math import atan2, cos, degrees, radians, sin, sqrt

from ..errors import InputError
from ..layout import line_order
from ..result import Result
from .common import Colors, colored_edges, hue, verdict
from .tex import GLYPH_MACRO, escaped

MAX_EDGES = 2000
MAX_EXTENT = 400
"""In centimeters, like all lengths here. TeX knows no length above 575."""

_GAP = 0.9
_DASH = 4
_LEGEND_COLORS, _LEGEND_LETTERS = 24, 60
_OPENING = rf"""\documentclass[tikz,border=6pt]{{standalone}}
\usetikzlibrary{{arrows.meta}}
{GLYPH_MACRO}
\begin{{document}}"""
_STYLES = r"""\begin{tikzpicture}[
    vertex/.style={draw, fill=white, rounded corners=3mm, minimum size=6.2mm, font=\small},
    last/.style={vertex, fill=black!15, very thick},
    road/.style={-{Stealth[length=2mm]}, thick},
    letter/.style={midway, fill=white, inner sep=1pt, font=\scriptsize}]"""


def write(result: Result) -> str:
    if len(result.edge_colors) > MAX_EDGES:
        raise InputError(f"TeX cannot draw more than {MAX_EDGES:,} edges: export DOT instead")
    x = _positions(result)
    lines = [f"% {verdict(result)}", _OPENING]
    lines += (rf"\definecolor{{road{c}}}{{HTML}}{{{hue(c)}}}" for c in range(len(result.colors)))
    lines += [_STYLES, *_vertices(result, x), *_edges(result, x), *_legend(result)]
    return "\n".join([*lines, r"\end{tikzpicture}", r"\end{document}", ""])


def _positions(result: Result) -> dict[int, float]:
    """The middle of each vertex, with room for its name."""
    names = result.graph.vertices
    widths = [_width(name) + _GAP for name in names]
    if sum(widths) > MAX_EXTENT:
        raise InputError(
            f"the line of vertices would be over {MAX_EXTENT // 100} meters long, "
            "which is too wide for TeX: export DOT instead"
        )
    order = line_order(result.graph)
    rights = accumulate(widths[v] for v in order)
    return {v: right - widths[v] / 2 for v, right in zip(order, rights, strict=True)}


def _width(name: str) -> float:
    letters = sum(1.0 if "\\glyph" in escaped(c) else 0.24 if c.isupper() else 0.17 for c in name)
    return max(0.62, letters + 0.25)


def _vertices(result: Result, x: dict[int, float]) -> Iterator[str]:
    ends = set(result.ends)
    for v, place in x.items():
        name = result.graph.vertices[v]
        style = "last" if name in ends else "vertex"
        yield rf"  \node[{style}] (v{v}) at ({place:.2f},0) {{{escaped(name)}}};"


def _edges(result: Result, x: dict[int, float]) -> Iterator[str]:
    drawn: Counter[tuple[int, int]] = Counter()
    for u, v, colors in colored_edges(result):
        rank = drawn[u, v]
        drawn[u, v] += 1
        if rank * 0.45 > MAX_EXTENT / 4:
            raise InputError(f"TeX cannot draw {rank} parallel edges: export DOT instead")
        curve = _loop(u, rank) if u == v else _arc(u, v, x[v] - x[u], rank)
        letters = ",".join(_letter(result, color) for color in colors)
        for i, style in enumerate(_strokes(colors), 1):
            label = f" node[letter] {{{letters}}}" if i == len(colors) else ""
            yield rf"  \draw[{style}] {curve[0]}{label} {curve[1]};"


def _arc(u: int, v: int, span: float, rank: int) -> tuple[str, str]:
    """The path, in two parts for a label between. Longer and later arcs rise higher."""
    height = (0.2 * abs(span) + 0.55 * sqrt(abs(span)) + 0.45 * rank) * (1 if span > 0 else -1)
    lean = span / (abs(span) + 2) * 0.9
    out, back = (round(degrees(atan2(height, side))) for side in (lean, -lean))
    controls = f"+({lean:.2f},{height:.2f}) and +({-lean:.2f},{height:.2f})"
    return f"(v{u}.{out}) .. controls {controls} ..", f"(v{v}.{back})"


def _loop(v: int, rank: int) -> tuple[str, str]:
    """Loops take turns above and below their vertex, each pair around the one before."""
    side, ring = 1 - 2 * (rank % 2), rank // 2
    angle = 90 - min(14 + 9 * ring, 50)
    reach = 0.85 + 0.5 * ring
    dx, dy = reach * cos(radians(angle - 12)), side * reach * sin(radians(angle))
    controls = f"+({-dx:.2f},{dy:.2f}) and +({dx:.2f},{dy:.2f})"
    return f"(v{v}.{side * (180 - angle)}) .. controls {controls} ..", f"(v{v}.{side * angle})"


def _strokes(colors: Colors) -> Iterator[str]:
    """A solid stroke, and over it dashes of each further color."""
    yield f"road, road{colors[0]}" if colors else "road, gray"
    for i, color in enumerate(colors[1:], 1):
        pattern = f"dash pattern=on {_DASH}pt off {_DASH * (len(colors) - 1)}pt"
        yield f"thick, road{color}, shorten >=2mm, {pattern}, dash phase={_DASH * i}pt"


def _letter(result: Result, color: int) -> str:
    name = result.colors[color]
    return (
        rf"\textcolor{{road{color}}}{{{escaped(name if len(name) <= 24 else name[:21] + '...')}}}"
    )


def _legend(result: Result) -> Iterator[str]:
    keys = [
        rf"\textcolor{{road{color}}}{{\rule[.4ex]{{5mm}}{{1.2pt}}}}~{_letter(result, color)}"
        for color in range(min(len(result.colors), _LEGEND_COLORS))
    ]
    rows = ["\\quad ".join(keys + ["\\dots"] * (len(keys) < len(result.colors))), verdict(result)]
    if result.word:
        word = [_letter(result, color) for color in result.word[:_LEGEND_LETTERS]]
        word += [rf"\dots\ ({len(result.word)} letters)"] * (len(word) < len(result.word))
        rows.append(f"word: {' '.join(word)}; it ends on the shaded vertices")
    yield r"  \node[anchor=north west, align=left, text width=11cm, yshift=-3mm, font=\small]"
    yield r"    at (current bounding box.south west) {"
    yield from (rf"      {row}\par" for row in rows if row)
    yield "    };"
