"""A beam's diagram as the value of a formula, so that a part can ask for it and a mistake can change it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeGuard

import numpy as np

from probbank.formula.build import negative
from probbank.formula.dimensions import Choice
from probbank.formula.evaluate import Column
from probbank.formula.nodes import Apply, Made, Node
from probbank.mechanics.beams import Curve

AS_DRAWN = "as drawn"


@dataclass(frozen=True)
class _Diagram:
    curve: Curve

    def __call__(self, *_: Column) -> Column:
        return np.asarray(AS_DRAWN)


def diagram(curve: Curve, data: Sequence[Node]) -> Apply:
    return Apply("diagram", tuple(data), made=Made(_Diagram(curve), Choice((AS_DRAWN,))))


def is_diagram(node: Node) -> TypeGuard[Apply]:
    return isinstance(node, Apply) and node.made is not None and isinstance(node.made.compute, _Diagram)


def curve_of(node: Apply) -> Curve:
    """Its methods take the node's arguments."""
    assert node.made
    assert isinstance(node.made.compute, _Diagram)
    return node.made.compute.curve


def flipped(node: Apply) -> Apply:
    return node.with_args(negative(arg) if at % 2 else arg for at, arg in enumerate(node.args))
