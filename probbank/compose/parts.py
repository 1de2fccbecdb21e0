"""A batch's parts, with their accepted ranges and mistakes."""

from __future__ import annotations

from typing import Any

from probbank.compose.pictures import draw
from probbank.compose.rows import Batch, Row
from probbank.files.hashing import hashed
from probbank.formula.diagrams import curve_of
from probbank.mechanics.arrays import Floats
from probbank.model.question import ChoicePart, Mistake, NumberPart, Option, Part, Range
from probbank.spec.problem.loaded import ChoiceRule, NumberRule, PartRule, WrongMethod
from probbank.text import wording
from probbank.variants.audit import wrong_answers
from probbank.variants.diagrams import Drawn, WrongDiagram, diagram_in, wrong_diagrams
from probbank.variants.solver import work_mistakes

_MOST_ROWS, _NEIGHBOURS = 16, 8  # a longer table offers only so many of its rows


def _ranges(low: Floats, high: Floats) -> list[Range]:
    return list(map(Range, low.tolist(), high.tolist()))


class PartWriter:
    def __init__(self, batch: Batch, *, figures: bool) -> None:
        problem, setup = batch.problem, batch.setup
        self.batch, self.figures = batch, figures
        self._accepted: dict[str, list[Range]] = {}
        self._wrong: dict[str, list[tuple[WrongMethod, list[Any]]]] = {part.id: [] for part in problem.parts}
        mistaken = work_mistakes(problem, setup.system, batch.values, batch.size)
        self._right_diagrams: dict[str, Drawn] = {}
        self._diagrams: dict[str, list[WrongDiagram]] = {}
        for choice in problem.choice_parts:
            if choice.offers == "diagrams":
                right = diagram_in(problem.steps, choice.id, batch.values)
                assert right
                self._right_diagrams[choice.id] = right
                self._diagrams[choice.id] = wrong_diagrams(problem, choice, batch.values, mistaken)
                continue
            # A wrong verdict is most often a guess, so it is blamed only on a mistake in the verdict itself.
            self._wrong[choice.id] = [
                (each, wrong[choice.id].tolist())
                for each, wrong in mistaken
                if choice.id in each.changes or choice.offers == "rows"
            ]
        for part in problem.number_parts:
            unit, tolerance = setup.units[part.id], setup.tolerances[part.id]
            key = unit.from_si(batch.values[part.id])
            self._accepted[part.id] = _ranges(*tolerance.bounds(key))
            for method, results in mistaken:
                wrong = wrong_answers(
                    key, unit.from_si(part.near(batch.values[part.id], results[part.id])), tolerance
                )
                if wrong.applies.any():
                    rows = zip(
                        wrong.applies.tolist(),
                        wrong.values.tolist(),
                        _ranges(wrong.low, wrong.high),
                        strict=True,
                    )
                    self._wrong[part.id].append((method, list(rows)))

    def write(self, row: Row, variant_id: str) -> tuple[Part, ...]:
        return tuple([self._part(part, row, variant_id) for part in self.batch.problem.parts])

    def _part(self, part: PartRule, row: Row, variant_id: str) -> Part:
        match part:
            case NumberRule():
                return self._number(part, row)
            case ChoiceRule(offers="diagrams"):
                return self._diagram(part, row, variant_id)
            case ChoiceRule():
                return self._choice(part, row, variant_id)

    def _number(self, part: NumberRule, row: Row) -> NumberPart:
        mistakes = []
        for method, rows in self._wrong[part.id]:
            applies, value, accept = rows[row.index]
            if applies:
                credit = method.credit if value else 0.0  # anybody can guess zero
                mistakes.append(Mistake(method.id, value, accept, method.feedback.render(row), credit))
        problem, setup = self.batch.problem, self.batch.setup
        return NumberPart(
            part.id,
            part.ask.render(row),
            part.points,
            problem.symbols[part.id],
            row.value(part.id),
            setup.units[part.id],
            self._accepted[part.id][row.index],
            setup.tolerances[part.id],
            tuple(mistakes),
            part.is_direction,
        )

    def _choice(self, part: ChoiceRule, row: Row, variant_id: str) -> ChoicePart:
        key = row.value(part.id)
        offered = [rule for rule in part.options if rule.only_in in (None, self.batch.setup.system)]
        if part.offers == "rows" and len(offered) > _MOST_ROWS:
            # The key's place among its neighbours must not give it away.
            at = [rule.value for rule in offered].index(key) - hashed(variant_id, part.id) % _NEIGHBOURS
            start = min(max(at, 0), len(offered) - _NEIGHBOURS)
            offered = offered[start : start + _NEIGHBOURS]
        # No credit: on a choice, it would be paid to guesses.
        mistakes = tuple(
            Mistake(method.id, rows[row.index], None, method.feedback.render(row), 0.0)
            for method, rows in self._wrong[part.id]
            if rows[row.index] != key and any(rule.value == rows[row.index] for rule in offered)
        )
        rules = (
            sorted(offered, key=lambda rule: hashed(variant_id, part.id, rule.value))
            if part.shuffle
            else offered
        )
        options = []
        for position, rule in enumerate(rules, start=1):
            feedback = next(
                (each.feedback for each in mistakes if each.value == rule.value), ""
            ) or rule.feedback.render(row)
            options.append(
                Option(
                    rule.value,
                    rule.label.render(row) if rule.label else wording.FIGURE.format(number=position),
                    draw(rule.drawing, row) if rule.drawing and self.figures else None,
                    "" if rule.value == key else feedback,
                )
            )
        return ChoicePart(part.id, part.ask.render(row), part.points, key, tuple(options), mistakes)

    def _diagram(self, part: ChoiceRule, row: Row, variant_id: str) -> ChoicePart:
        """Options are named by their positions, which give nothing away."""
        from probbank.compose.views import outline_of  # most problems have no beam

        offered = [
            (each.method, each.drawn) for each in self._diagrams[part.id] if each.is_offered[row.index]
        ]
        shuffled: list[tuple[WrongMethod | None, Drawn]] = [(None, self._right_diagrams[part.id]), *offered]
        shuffled.sort(key=lambda each: hashed(variant_id, part.id, each[0].id if each[0] else ""))
        options, mistakes, key, level = [], [], "", curve_of(self._right_diagrams[part.id].node).level
        for position, (method, drawn) in enumerate(shuffled, start=1):
            value, feedback = f"figure-{position}", method.feedback.render(row) if method else ""
            data = [float(each[row.index]) for each in drawn.data]
            figure = outline_of(curve_of(drawn.node), data, level) if self.figures else None
            name = f"mistake {method.id}" if method else "right diagram"
            options.append(Option(value, wording.FIGURE.format(number=position), figure, feedback, name))
            mistakes += [Mistake(method.id, value, None, feedback, 0.0)] if method else []
            key = key if method else value
        return ChoicePart(part.id, part.ask.render(row), part.points, key, tuple(options), tuple(mistakes))
