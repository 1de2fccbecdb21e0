"""Fitting ranges to Canvas, which keeps four decimals."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from probbank.errors import ProbbankError
from probbank.model.question import NumberPart, Range
from probbank.units import Unit, parse_unit, significant_digits, typeset
from probbank.units.table import NAMED_UNITS

_SMALLEST_HALF_WIDTH = Decimal("0.001")
_COMPOUND_UNITS = (
    "kN*m",
    "N*m",
    "N*mm",
    "lbf*in",
    "lbf*ft",
    "N/m",
    "lbf/in",
    "lbf/ft",
    "mm^2",
    "mm^3",
    "mm^4",
)


def decimal_text(number: Decimal) -> str:
    """With no exponent and no trailing zeros."""
    return f"{number.normalize():f}"


@dataclass(frozen=True)
class Scale:
    """Students answer in a unit that is 10**power times smaller than the part's."""

    power: int
    unit: str

    def bounds(self, accept: Range) -> tuple[Decimal, Decimal]:
        low, high = accept.decimals()
        return low.scaleb(self.power), high.scaleb(self.power)

    def text(self, value: float) -> str:
        return f"{typeset(significant_digits(value * 10**self.power))} {self.unit}".strip()


def scale_for(parts: Sequence[NumberPart], problem: str) -> Scale:
    """One unit for all variants of a part, in which every bound is exact to four decimals."""
    unit, power = parts[0].unit, power_for([each for part in parts for each in part.accepted])
    if power is not None:
        return Scale(power, _smaller_unit(unit, power) if power else unit.text)
    raise ProbbankError(
        f"The range of {parts[0].id} in {problem} is too narrow for Canvas, which keeps four decimals.",
        "Give that step a smaller unit, or the part a wider tolerance.",
    )


def power_for(ranges: Sequence[Range]) -> int | None:
    """The least power of ten, in steps of three, that makes the ranges wide enough and exact to four decimals."""
    for power in range(0, 13, 3):
        if all(
            high - low >= 2 * _SMALLEST_HALF_WIDTH and low == round(low, 4) and high == round(high, 4)
            for low, high in map(Scale(power, "").bounds, ranges)
        ):
            return power
    return None


def _smaller_unit(unit: Unit, power: int) -> str:
    """Equal dimensions are not enough: a moment is not asked in joules, nor a section modulus in litres."""
    named = [
        name
        for name in NAMED_UNITS
        if name != "mil"  # too easily read as a millimetre
        and (name[-1] not in "JL" or unit.name.endswith(name[-1]))
    ]
    for each in map(parse_unit, [*named, *_COMPOUND_UNITS] if unit.name else ()):
        if each.dimension == unit.dimension and math.isclose(each.factor * 10**power, unit.factor):
            return each.text
    return f"{typeset(f'1e-{power}').removeprefix('1 ')} {unit.text}".strip()
