"""Several figures as one."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from probbank.figures.model import Figure

_WIDEST, _GAP = 660, 8


@lru_cache(maxsize=64)
def stack(*figures: Figure) -> Figure:
    """Side by side while they fit, and then one row below another."""
    if len(figures) == 1:
        return figures[0]
    rows: list[list[Figure]] = [[]]
    for figure in figures:
        if rows[-1] and _width([*rows[-1], figure]) > _WIDEST:
            rows.append([])
        rows[-1].append(figure)
    width, top, parts = max(map(_width, rows)), 0, []
    for row in rows:
        left, height = (width - _width(row)) // 2, max(figure.height for figure in row)
        for figure in row:
            parts.append(_placed(figure, left, top + (height - figure.height) // 2))
            left += figure.width + _GAP
        top += height + _GAP
    size = f'width="{width}" height="{top - _GAP}"'
    start = f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {top - _GAP}"><rect {size} fill="#fff"/>'
    return Figure(
        b"".join([start.encode(), *parts, b"</svg>"]),
        " ".join(figure.alt for figure in figures),
        width,
        top - _GAP,
        unplaced=tuple(label for figure in figures for label in figure.unplaced),
        holds_authors=not all(figure.has_only_our_colours for figure in figures),
    )


def _width(row: Sequence[Figure]) -> int:
    return sum(figure.width + _GAP for figure in row) - _GAP


def _placed(figure: Figure, left: int, top: int) -> bytes:
    if not figure.is_authors:
        return b'<g transform="translate(%d %d)">%b</g>' % (left, top, figure.data)
    if figure.media_type == "image/svg+xml":
        from probbank.figures.svg_nesting import nested

        return nested(figure, left, top)
    box = f'x="{left}" y="{top}" width="{figure.width}" height="{figure.height}"'
    return f'<image {box} href="data:{figure.media_type};base64,'.encode() + figure.in_base64 + b'"/>'
