"""One step as lines of TeX with gaps for a variant's numbers, for the branch that applies."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from probbank.compose.conversions import conversions
from probbank.compose.rows import Row
from probbank.compose.trials import trials
from probbank.formula.expand import as_by_hand, expand, without_zeros
from probbank.formula.nodes import (
    Apply,
    Name,
    Node,
    Number,
    is_silent,
    is_zero,
    names_in,
    walk,
)
from probbank.spec.problem.loaded import (
    NOTHING,
    PRINTED_ONLY,
    Problem,
    Setup,
    ShownEquation,
    ShownTable,
    Step,
    unit_for,
)
from probbank.text import wording
from probbank.text.template import Template
from probbank.text.tex import RELATIONS, Gap, Place, Tex, formula_tex, outline, text_tex
from probbank.units import Dimension, System, Unit

Line: TypeAlias = tuple[Tex, ...]  # each piece after the first starts with its relation

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_LONG_SUM = 24  # nodes


@dataclass(eq=False)
class Layout:
    reasons: list[str | Template] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    in_symbols: str = ""  # for the hint
    equations_in_symbols: list[str] = field(default_factory=list)

    def equations(self, row: Row) -> tuple[tuple[str, ...], ...]:
        return tuple([tuple([piece.fill(row.gap_tex) for piece in line]) for line in self.lines])


class StepLayouts:
    """Lays the step out once for each way that its conditions can turn out."""

    def __init__(self, step: Step, problem: Problem, setup: Setup) -> None:
        self.step, self.problem, self.units = step, problem, setup.units
        self.cosmetic = setup.cosmetic
        self.system = setup.system
        self.is_number = isinstance(problem.kinds[step.name], Dimension)
        explanation = problem.explanations[step.name]
        formula = expand(explanation.shown_as or step.formula)
        self.formula = as_by_hand(formula) if self.is_number else formula
        self.symbols = {**problem.symbols, **PRINTED_ONLY}
        self.leads = [
            lead._replace(equation=expand(lead.equation)) if isinstance(lead, ShownEquation) else lead
            for lead in explanation.leads
        ]
        equations = [lead for lead in self.leads if isinstance(lead, ShownEquation)]
        choices = [
            each
            for node in (self.formula, *(lead.equation for lead in equations))
            for each in _choices_in(node)
        ]
        tests = [each.args[0] for each in choices] + [lead.when for lead in equations if lead.when]
        spoken = [each.args[0] for each in choices if not is_silent(each)]
        deciding = [
            each
            for test in (spoken if self.is_number else [self.formula])
            for each in walk(test)
            if isinstance(each, Apply) and each.op in (*RELATIONS, "and", "or", "not")
        ]
        self.tests = list(dict.fromkeys([*tests, *deciding]))
        if step.bracket:
            assert isinstance(step.formula, Apply)
            self.trials, self.trials_bracket = trials(step.name, step.formula, self.units[step.name])
            self.tests.append(self.trials_bracket)
        self._layouts: dict[tuple[bool, ...], Layout] = {}

    def layout_for(self, row: Row) -> Layout:
        truths = tuple(map(row.holds, self.tests))
        if truths not in self._layouts:
            self._layouts[truths] = self._lay_out(dict(zip(self.tests, truths, strict=True)))
        return self._layouts[truths]

    def _lay_out(self, truths: Mapping[Node, bool]) -> Layout:
        layout = Layout()
        for lead in self.leads:
            if isinstance(lead, ShownTable):
                layout.lines.append((table_tex(lead, self.system),))
            elif not lead.when or truths[lead.when]:
                self._add_lead(lead, truths, layout)
        equations = r",\quad ".join(layout.equations_in_symbols)
        formula = self._branch(self.formula, truths, layout)
        if any(map(is_silent, _choices_in(self.formula))):
            formula = without_zeros(formula) if self.is_number else formula
        if not self.is_number:
            self._add_comparisons(formula, truths, layout)
        elif self.step.bracket:
            assert isinstance(formula, Apply)
            self._add_equation(formula, truths[self.trials_bracket], layout)
        else:
            self._add_formula(formula, layout)
        layout.in_symbols = layout.in_symbols or equations
        return layout

    def _add_lead(self, lead: ShownEquation, truths: Mapping[Node, bool], layout: Layout) -> None:
        equation = without_zeros(self._branch(lead.equation, truths, layout))
        assert isinstance(equation, Apply)
        left, right = (self._pieces(side, self._in_symbols) for side in equation.args)
        layout.lines.append((Tex.of(lead.label, left[0]), *left[1:], Tex.of("= ", right[0]), *right[1:]))
        layout.equations_in_symbols.append(self._symbols(equation))
        if (unknowns := lead.unknowns) is not None and not unknowns.issuperset(names_in(equation)):
            units = conversions(equation, None, self.units, self.system)
            self._add_conversions(
                {name: unit for name, unit in units.items() if name not in unknowns}, layout
            )
            left, right = (
                self._pieces(side, lambda node: self._numbers(node, units, unknowns))
                for side in equation.args
            )
            layout.lines.append((*left, Tex.of("= ", right[0]), *right[1:]))

    def _pieces(self, node: Node, write: Callable[[Node], Tex]) -> list[Tex]:
        """A long sum may break between its terms."""
        if isinstance(node, Apply) and node.op in ("+", "-") and node.size > _LONG_SUM:
            first, last = node.args
            return [*self._pieces(first, write), write(Apply(node.op, (NOTHING, last)))]
        return [write(node)]

    def _in_symbols(self, node: Node) -> Tex:
        return Tex.of(self._symbols(node))

    def _add_formula(self, formula: Node, layout: Layout) -> None:
        name, written = self.step.name, self._symbols(formula)
        symbol = self.problem.symbols[name]
        is_opaque = isinstance(formula, Apply) and formula.made
        layout.in_symbols = (
            "" if written.replace(r"\,", "") == symbol or is_opaque else f"{symbol} = {written}"
        )
        first, *others = self._pieces(formula, self._in_symbols)
        pieces = [Tex.of(f"{symbol} = ", first), *others] if layout.in_symbols else [Tex.of(symbol)]
        # The numbers of `-T` would only repeat the result.
        is_bare = (
            isinstance(formula, Apply)
            and formula.op == "neg"
            and isinstance(formula.args[0], Name)
            and self.units[formula.args[0].id] == self.units[name]
        )
        if isinstance(formula, Apply) and names_in(formula) and not is_opaque and not is_bare:
            units = conversions(formula, name, self.units, self.system)
            first, *others = self._pieces(formula, lambda node: self._numbers(node, units, [name]))
            pieces += [Tex.of("= ", first), *others]
            self._add_conversions(units, layout)
            if name in units:
                pieces.append(Tex.of("= ", Gap(Name(name), unit=units[name])))
        elif isinstance(formula, Name) and self.units[formula.id] != self.units[name]:
            pieces.append(Tex.of("= ", Gap(formula)))
        if not isinstance(formula, Number):
            pieces.append(Tex.of("= ", Gap(Name(name))))
        layout.lines.append(tuple(pieces))

    def _add_equation(self, equation: Apply, has_trials: bool, layout: Layout) -> None:
        name, (left, right) = self.step.name, equation.args
        symbol, units = self.problem.symbols[name], conversions(equation, None, self.units, self.system)
        layout.in_symbols = self._symbols(equation)
        layout.lines.append((Tex.of(self._symbols(left)), Tex.of("= ", self._symbols(right))))
        self._add_conversions(units, layout)
        layout.lines.append(
            (self._numbers(left, units, [name]), Tex.of("= ", self._numbers(right, units, [name])))
        )
        # A formula takes the unit of its first name, and the right side is most often a plain limit.
        unit = unit_for(Apply("-", (right, left)), self.problem.kinds, {**self.units, **units}, self.system)
        for trial in self.trials if has_trials else ():
            sides = [
                (wording.LEFT_SIDE, trial.left),
                *([(wording.RIGHT_SIDE, trial.right)] * (name in names_in(right))),
            ]
            layout.lines.append(
                (
                    Tex.of(
                        text_tex(wording.TRY),
                        symbol,
                        " = ",
                        Gap(trial.value, unit=self.units[name]),
                        text_tex(":"),
                    ),
                    *(
                        Tex.of(r"\quad", text_tex(words), " = ", Gap(side, unit=unit))
                        for words, side in sides
                    ),
                )
            )
        found = wording.NARROWING_DOWN if has_trials else wording.BY_TRIAL
        layout.lines.append((Tex.of(text_tex(found)), Tex.of(symbol, " = ", Gap(Name(name)))))

    def _add_conversions(self, units: Mapping[str, Unit], layout: Layout) -> None:
        for name, unit in units.items():
            line = (
                Tex.of(self.symbols[name], " = ", Gap(Name(name))),
                Tex.of("= ", Gap(Name(name), unit=unit)),
            )
            layout.lines += [line] * (name != self.step.name and line not in layout.lines)

    def _branch(self, node: Node, truths: Mapping[Node, bool], layout: Layout) -> Node:
        """The formula with each `if` decided. Notes why in `layout`."""
        if not isinstance(node, Apply) or node.made:
            return node
        if node.op in RELATIONS and not self.is_number:
            return node  # kept as it is, because `truths` knows it by identity
        if node.op != "if":
            return node.with_args(self._branch(arg, truths, layout) for arg in node.args)
        test, then, otherwise = node.args
        reason = node.reasons[0 if truths[test] else 1]
        if isinstance(reason, str | Template) and reason and reason not in layout.reasons:
            layout.reasons.append(reason)
        if not isinstance(reason, str):  # the library's reasons need no numbers
            # Among branches, which have their own words, a bare sign needs no line of its own.
            is_explained = isinstance(node.reasons[0], Template)
            self._add_comparisons(test, truths, layout, signs=not is_explained)
        return self._branch(then if truths[test] else otherwise, truths, layout)

    def _add_comparisons(
        self, test: Node, truths: Mapping[Node, bool], layout: Layout, *, signs: bool = True
    ) -> None:
        """Those that decide it, each as it really stands in this variant."""
        for comparison in _deciding(test, truths):
            names, (left, right) = names_in(comparison), comparison.args
            is_sign = isinstance(left, Name) and is_zero(right)
            is_about_numbers = all(isinstance(self.problem.kinds[name], Dimension) for name in names)
            if is_about_numbers and self.cosmetic.isdisjoint(names) and (signs or not is_sign):
                op = comparison.op if truths[comparison] else _OPPOSITE[comparison.op]
                line = (self._side(left, truths), Tex.of(RELATIONS[op], " ", self._side(right, truths)))
                layout.lines += [] if line in layout.lines else [line]

    def _side(self, side: Node, truths: Mapping[Node, bool]) -> Tex:
        symbols = self._symbols(self._branch(side, truths, Layout()))
        return Tex.of(symbols, " = ", Gap(side)) if names_in(side) else Tex.of(symbols)

    def _symbols(self, node: Node) -> str:
        return outline(formula_tex(node, self.symbols))

    def _numbers(self, node: Node, units: Mapping[str, Unit], unknowns: Collection[str]) -> Tex:
        """An unknown keeps its symbol in its own equation."""
        tex = formula_tex(node, self.symbols, set(names_in(node)) - {*unknowns, NOTHING.id})
        return tex.with_gaps(
            lambda gap: gap._replace(unit=units.get(gap.node.id)) if isinstance(gap.node, Name) else gap
        )


def _choices_in(node: Node) -> Iterator[Apply]:
    """Each `if` that is printed."""
    if isinstance(node, Apply) and not node.made:
        yield from [node] * (node.op == "if")
        for arg in node.args:
            yield from _choices_in(arg)


def table_tex(table: ShownTable, system: System) -> Tex:
    units = [each[system] for each in table.units]
    headings = (rf"{heading}\ ({unit.tex})" for heading, unit in zip(table.headings, units, strict=True))
    pieces: list[str | Gap] = [
        rf"\begin{{array}}{{l{'r' * (len(units) - 1)}}}",
        " & ".join(headings),
        r" \\ \hline ",
    ]
    for row in table.rows:
        for at, (cell, unit) in enumerate(zip(row, units, strict=True)):
            pieces += [
                " & " * bool(at),
                *(each if isinstance(each, str) else Gap(each, Place.CELL, unit) for each in cell),
            ]
        pieces.append(r" \\ ")
    return Tex.of(*pieces[:-1], r"\end{array}")


def _deciding(test: Node, truths: Mapping[Node, bool]) -> list[Apply]:
    """One false link breaks an `and`, and one true link makes an `or`."""
    if not isinstance(test, Apply) or test.made:
        return []
    if test.op in RELATIONS:
        return [test]
    links = test.args
    if test.op in ("and", "or") and truths[test] == (test.op == "or"):
        links = next(((link,) for link in links if truths.get(link) == truths[test]), links)
    return [comparison for link in links for comparison in _deciding(link, truths)]
