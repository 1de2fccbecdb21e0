"""Writing library calls out as their textbook formulas."""

from __future__ import annotations

from probbank.formula.library import LIBRARY
from probbank.formula.nodes import Apply, Node, Number, is_zero, substitute
from probbank.formula.parse import parse

# Past this, nested calls are more readable by name.
_LARGEST_EXPANSION = 300


def expand(node: Node) -> Node:
    if not isinstance(node, Apply):
        return node
    node = node.with_args(map(expand, node.args))
    if function := LIBRARY.get(node.op):
        arguments = dict(zip(function.parameters, function.with_defaults(node.args), strict=True))
        expanded = substitute(function.body, arguments)
        if isinstance(expanded, Apply) and expanded.size <= _LARGEST_EXPANSION:
            return without_zeros(expanded)
    return node


def without_zeros(node: Node) -> Node:
    """So that principal_max(sigma, 0, tau) prints as it would be written by hand."""
    if not isinstance(node, Apply) or node.made:
        return node
    args = tuple(map(without_zeros, node.args))
    zero = Number(0.0)
    match node.op, args:
        case "+" | "-", (left, right) if is_zero(right):
            return left
        case "+" | "-", (left, right) if is_zero(left):
            return right if node.op == "+" else Apply("neg", (right,))
        case "+" | "-", (left, Apply(op="neg", args=(right,))):
            return Apply("-" if node.op == "+" else "+", (left, right))
        case "neg", (Apply(op="neg", args=(inner,)),):
            return inner
        case "*", (left, right) if is_zero(left) or is_zero(right):
            return zero
        case "/" | "neg" | "abs" | "sqrt", (first, *_) if is_zero(first):
            return zero
        case "^", (base, Number(value=power)) if is_zero(base) and power > 0:
            return zero
        case "sqrt", (Apply(op="^", args=(base, Number(value=2.0))),):
            return Apply("abs", (base,))
        case _:
            return node.with_args(args)


def as_by_hand(node: Node) -> Node:
    """For printing: no bars round a positive number, and an arctangent with its quadrant for atan2."""
    if not isinstance(node, Apply) or node.made:
        return node
    node = node.with_args(map(as_by_hand, node.args))
    if node.op == "abs":
        return Apply("if", (Apply(">=", (node.args[0], Number(0.0))), node.args[0], node), ("", ""))
    if node.op == "atan2":
        return substitute(_ARCTANGENT, dict(zip("yx", node.args, strict=True)))
    return node


def _quadrants() -> Node:
    formula = parse("90 deg * sign(y)")
    for test, form, reason in (
        (
            "x < 0",
            "atan(y / x) - 180 deg",
            "Both the numerator and the denominator are negative, so subtract 180° from the calculator's angle.",
        ),
        (
            "x < 0 and y >= 0",
            "atan(y / x) + 180 deg",
            "The denominator alone is negative, so add 180° to the calculator's angle.",
        ),
        ("x > 0", "atan(y / x)", "The denominator is positive, so the calculator's angle is the one wanted."),
    ):
        formula = Apply("if", (parse(test), parse(form), formula), (reason, ""))
    return formula


_ARCTANGENT = _quadrants()
