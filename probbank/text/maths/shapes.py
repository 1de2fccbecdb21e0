"""Converting each shape of formula once, since a problem's variants differ in little but their numbers."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache

from probbank.text.prepared import Prepared

# The 2 of x^2 belongs to the shape. So does a long number, whose width may matter.
_NUMBER = re.compile(r"(?<![_^0-9.])([0-9]{1,6}(?:\.[0-9]{1,6})?)(?![0-9]|\.[0-9])")


def once_a_shape(convert: Callable[[str], str], before: str, after: str) -> Callable[[str], str]:
    """`convert` takes TeX. `before` and `after` are patterns for what it puts around a plain number."""
    printed_sample = re.compile(rf"(?<={before})70([0-9]+)\.07(?={after})")

    @lru_cache(maxsize=4096)
    def prepared(between_numbers: tuple[str, ...]) -> Prepared[int] | None:
        r"""Tried with a sample for each number. None unless each prints as itself, unlike that in `\frac12`."""
        positions = range(len(between_numbers) - 1)
        samples = [f"70{position}.07" for position in positions]
        tex = "".join(map("".join, zip(between_numbers, [*samples, ""], strict=True)))
        pieces = printed_sample.split(convert(tex))
        if sorted(pieces[1::2], key=int) != list(map(str, positions)):
            return None
        return Prepared(tuple(int(piece) if at % 2 else piece for at, piece in enumerate(pieces)))

    @lru_cache(maxsize=4096)
    def converted(tex: str) -> str:
        pieces = _NUMBER.split(tex)
        shape = prepared(tuple(pieces[::2]))
        return shape.fill(pieces[1::2].__getitem__) if shape else convert(tex)

    return converted
