"""Word length and time against the number of vertices, as an SVG."""

from collections.abc import Callable, Iterator, Sequence
from math import log2, log10

from .words import Point

_WIDTH, _HEIGHT = 400, 300
_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 372, 44, 250
_POWERS = {2: "10²", 3: "10³", 4: "10⁴", 5: "10⁵", 6: "10⁶"}
_RED, _BLUE, _GRAY = "#d1420a", "#0b6fb8", "#5d6472"

Scale = Callable[[float], float]


def plot(points: Sequence[Point]) -> str:
    def letters(count: float) -> float:
        return _BOTTOM - (_BOTTOM - _TOP) * count / 50

    def time(seconds: float) -> float:
        return _BOTTOM - (_BOTTOM - _TOP) * (log10(seconds) + 2) / 4

    floor = [(p.vertices, log2(p.vertices)) for p in points]
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {2 * _WIDTH} {_HEIGHT}" '
        f'font-family="sans-serif" font-size="12" fill="{_GRAY}">',
        f'<rect width="{2 * _WIDTH}" height="{_HEIGHT}" fill="white"/>',
        *_frame("Letters in the word", letters, range(0, 51, 10)),
        *_line(floor, letters, _GRAY, labelled=False),
        f'<text x="{_RIGHT}" y="{letters(floor[-1][1]) + 26:.0f}" text-anchor="end">log₂ n</text>',
        *_line([(p.vertices, p.letters) for p in points], letters, _RED),
        f'<g transform="translate({_WIDTH})">',
        *_frame("Seconds from text to word", time, (0.01, 0.1, 1, 10, 100)),
        *_line([(p.vertices, p.seconds) for p in points], time, _BLUE),
    ]
    return "\n".join([*parts, "</g>", "</svg>", ""])


def _x(vertices: float) -> float:
    return _LEFT + 14 + (_RIGHT - _LEFT - 28) * (log10(vertices) - 2) / 4


def _frame(title: str, y: Scale, ticks: Sequence[float]) -> Iterator[str]:
    yield f'<text x="{_LEFT}" y="24" font-size="14" font-weight="bold" fill="black">{title}</text>'
    for tick in ticks:
        yield f'<path d="M{_LEFT} {y(tick):.0f}H{_RIGHT}" stroke="#e2dfd7"/>'
        yield f'<text x="{_LEFT - 8}" y="{y(tick) + 4:.0f}" text-anchor="end">{tick}</text>'
    for power, name in _POWERS.items():
        yield f'<text x="{_x(10**power):.0f}" y="{_BOTTOM + 18}" text-anchor="middle">{name}</text>'
    yield f'<text x="{_x(10**4):.0f}" y="{_BOTTOM + 38}" text-anchor="middle">vertices, n</text>'


def _line(
    values: Sequence[tuple[int, float]], y: Scale, color: str, labelled: bool = True
) -> Iterator[str]:
    corners = " ".join(f"{_x(n):.0f},{y(value):.0f}" for n, value in values)
    style = 'stroke-width="2"' if labelled else 'stroke-dasharray="4 4"'
    yield f'<polyline points="{corners}" fill="none" stroke="{color}" {style}/>'
    for n, value in values if labelled else ():
        yield f'<circle cx="{_x(n):.0f}" cy="{y(value):.0f}" r="3.5" fill="{color}"/>'
        place = f'x="{_x(n) - 4:.0f}" y="{y(value) - 10:.0f}" text-anchor="middle"'
        yield f'<text {place} fill="{color}">{value:.2g}</text>'
