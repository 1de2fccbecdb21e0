"""One variant's values, as a figure reads them."""

from __future__ import annotations

from dataclasses import dataclass

from probbank.compose.rows import Row
from probbank.figures.model import Value
from probbank.formula.nodes import IS_US, Name, Node, is_negated, names_in
from probbank.text.plain import plain_symbol
from probbank.text.template import Field


@dataclass(frozen=True, slots=True)
class Reader:
    """Less those that the student must not see."""

    row: Row
    show_results: bool

    def may_show(self, node: Node) -> bool:
        return self.show_results or all(
            name in (*self.row.batch.problem.givens, IS_US.id) for name in names_in(node)
        )

    def si(self, node: Node) -> float:
        return float(self.row.value(node) * self.row.batch.shown(node).unit.factor)

    def value(self, node: Node, symbol: str | None = None) -> Value:
        shown = self.row.batch.shown(node)
        if symbol is None:
            symbols = self.row.batch.problem.symbols
            symbol = plain_symbol(symbols[node.id]) if isinstance(node, Name) else ""
        number, text = shown.values[self.row.index], shown.text(self.row.index) if self.may_show(node) else ""
        return Value(symbol, number * shown.unit.factor, number, text, shown.unit.text)

    def load(self, node: Node) -> float:
        """In SI. Where its direction is part of the answer, it is drawn as it is written: `-R` against its arrow."""
        if self.may_show(node):
            return self.si(node)
        return (abs(self.si(node)) or 1.0) * (-1 if is_negated(node) else 1)

    def option(self, node: Node) -> object:
        return self.value(node) if self.row.batch.shown(node).is_number else self.row.value(node)

    # The rest is what a template reads.

    def holds(self, condition: Node) -> bool:
        return self.row.holds(condition)

    def text(self, field: Field) -> str:
        return "?" if self._withholds(field) else self.row.text(field)

    def tex(self, field: Field) -> str:
        return "?" if self._withholds(field) else self.row.tex(field)

    def _withholds(self, field: Field) -> bool:
        return field.aspect in ("quantity", "value") and not self.may_show(field.node)
