"""Telling a temperature on its scale, a level, from a difference of two."""

from __future__ import annotations

from collections.abc import Container

from probbank.errors import ProbbankError
from probbank.formula.nodes import COMPARISONS, Apply, Name, Node, Number
from probbank.units.dimension import TEMPERATURE


def is_level(node: Node, levels: Container[str]) -> bool:
    """Whether the result moves with the zero of the scale. `levels` are the names that do."""
    if not isinstance(node, Apply):
        return (
            node.id in levels if isinstance(node, Name) else isinstance(node, Number) and node.unit.is_reading
        )
    each = [is_level(arg, levels) for arg in (node.args[1:] if node.op == "if" else node.args)]
    return each[0] and not each[1] if node.op in ("-", "/") else any(each)


def with_absolute_numbers(node: Node, absolute: Container[str]) -> Node:
    """In `T < 100 degC`, the number is absolute if T is."""
    if not isinstance(node, Apply):
        return node
    args = tuple(with_absolute_numbers(arg, absolute) for arg in node.args)
    has_level = any(is_level(arg, absolute) for arg in (args[1:] if node.op == "if" else args))
    if has_level and node.op in (*COMPARISONS, "min", "max", "if"):
        args = tuple(map(as_absolute, args))
    elif has_level and node.op == "-" and any(_is_in_degrees(arg) for arg in args):
        if _is_in_degrees(args[1]):
            raise ProbbankError(
                "A number of degrees is subtracted from an absolute temperature: it could be a temperature or a drop.",
                "Make it a given, with absolute: true or false, or write a drop in K or degR.",
            )
        args = (as_absolute(args[0]), args[1])
    elif has_level and node.op == "+" and any(map(is_scale_offset, args)):
        raise ProbbankError(
            "This makes a temperature absolute a second time.",
            "Units convert themselves: leave the number out.",
        )
    return node if args == node.args else node.with_args(args)


def as_absolute(node: Node) -> Node:
    """A bare temperature, perhaps negative. Any other formula is left as it is."""
    match node:
        case Number(value, unit) if unit.dimension == TEMPERATURE:
            return Number(value, unit.as_absolute())
        case Apply(op="neg", args=(Number(value, unit),)) if unit.dimension == TEMPERATURE:
            return Number(-value, unit.as_absolute())
        case _:
            return node


def is_scale_offset(node: Node) -> bool:
    """The 273 K or 460 °R that is added by hand."""
    return isinstance(node, Number) and node.unit.dimension == TEMPERATURE and round(node.value) in (273, 460)


def _is_in_degrees(node: Node) -> bool:
    return isinstance(node, Number) and bool(node.unit.scale_zero)
