"""What a figure calls a formula."""

from __future__ import annotations

from probbank.formula.nodes import Apply, Name, Node, Number, names_in, walk
from probbank.spec.problem.drawing import Labelled
from probbank.spec.problem.scope import Scope
from probbank.text.plain import plain_symbol
from probbank.units import exact_digits

_BINDING = {"+": 1, "-": 1, "neg": 1, "*": 2, "/": 2}


def labelled(node: Node, scope: Scope) -> Labelled:
    """Simple arithmetic reads as it was written: 2P, L/2, a + b. Anything else has only its number."""
    scope.kind(node)
    is_simple = all(
        isinstance(each, Name)
        or (isinstance(each, Number) and not each.unit.name)
        or (isinstance(each, Apply) and each.op in _BINDING)
        for each in walk(node)
    )
    return Labelled(node, _written(node, scope, 0) if is_simple and names_in(node) else "")


def _written(node: Node, scope: Scope, binding: int) -> str:
    if isinstance(node, Name):
        return plain_symbol(scope.symbols[node.id])
    if isinstance(node, Number):
        return exact_digits(node.value)
    assert isinstance(node, Apply)
    own = _BINDING[node.op]
    last = _written(node.args[-1], scope, own + (node.op in ("-", "/", "neg")))
    sign = {"+": " + ", "-": " − ", "neg": "−", "/": "/", "*": "×" if last[0].isdigit() else "\u200a"}[
        node.op
    ]
    text = (_written(node.args[0], scope, own) if len(node.args) > 1 else "") + sign + last
    return f"({text})" if own < binding else text
