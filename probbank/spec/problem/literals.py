"""A value that a spec spells out for one of its names, as in an example."""

from __future__ import annotations

from probbank.errors import ProbbankError, shorten, suggest
from probbank.formula.dimensions import Choice, Verdict, describe_kind
from probbank.formula.nodes import Name
from probbank.spec.materials import rows_called
from probbank.spec.problem.scope import Scope
from probbank.units import Dimension, Quantity, conversion, convert, parse_quantity

# The words that any other yes-or-no key takes.
TRUTHS = dict.fromkeys(("true", "yes", "y", "t", "on", "1"), True) | dict.fromkeys(
    ("false", "no", "n", "f", "off", "0"), False
)


def literal(name: str, text: str, scope: Scope) -> Quantity:
    scope.check_name(name)
    kind = scope.kind(Name(name))
    if isinstance(kind, Dimension):
        quantity = parse_quantity(text)
        unit = scope.units[scope.systems[0]][name]
        if conversion(quantity.unit, unit) is None:
            raise ProbbankError(
                f"{name} is {describe_kind(kind)}, but '{shorten(text)}' is {describe_kind(quantity.unit.dimension)}.",
                f"Write it like {unit.attach('2.5')}.",
            )
        return (
            quantity
            if quantity.unit.dimension == unit.dimension and not unit.is_reading
            else Quantity(convert(float(quantity.value), quantity.unit, unit), unit)
        )
    if isinstance(kind, Choice) and text in kind.values:
        return Quantity(text)
    if isinstance(kind, Choice) and kind.rows and len(rows := rows_called(kind.values, text)) == 1:
        return Quantity(kind.values[rows[0]])
    if isinstance(kind, Verdict) and text.lower() in TRUTHS:
        return Quantity(TRUTHS[text.lower()])
    allowed = kind.values if isinstance(kind, Choice) else ("true", "false")
    raise ProbbankError(f"{name} cannot be '{shorten(text)}'.", suggest(text, allowed))
