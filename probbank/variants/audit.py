"""The audit: which draws may reach a student, and why the others may not."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from probbank.errors import Location
from probbank.formula.evaluate import Column, Values, evaluate, evaluate_rows
from probbank.formula.nodes import Apply, thresholds_in
from probbank.mechanics.arrays import Floats
from probbank.model.tolerance import Tolerance, rounded_bounds
from probbank.spec.problem.loaded import ChoiceRule, NumberRule, PartRule, Problem, Setup, Step, WrongMethod
from probbank.units import round_significant
from probbank.variants.diagrams import has_too_few, wrong_diagrams
from probbank.variants.roots import check_one_root
from probbank.variants.solver import MEND_THE_BRACKET, is_finite, work, work_by_hand, work_mistakes
from probbank.variants.twins import has_twins

Rule: TypeAlias = Literal[
    "assume", "finite", "require", "case", "zero-key", "rounding", "mistake", "borderline", "twins"
]
FAIRNESS_RULES: tuple[Rule, ...] = ("zero-key", "rounding", "mistake", "borderline", "twins")
HONEST_FIGURES = 3
_SAME_VALUE = 1e-9


class Reason(NamedTuple):
    rule: Rule
    text: str
    remedy: str
    where: Location


class Audit(NamedTuple):
    values: Values
    case: Column  # the position of each draw's case; 0 if the problem has none
    sensible: Column  # meets assume, require and a case
    fair: Column  # and passes the fairness rules too
    rejections: Mapping[Reason, Column]  # a draw may have several reasons
    judged: Mapping[Reason, Column]  # the draws that got as far as each reason


class WrongAnswers(NamedTuple):
    """What one mistake gives for one number part, in the part's unit."""

    applies: Column
    values: Floats
    low: Floats
    high: Floats


def audit(problem: Problem, setup: Setup, given: Values, rows: int) -> Audit:
    values = work(problem.steps, given, rows)
    case = case_of(problem, values, rows)
    rejections: dict[Reason, Column] = {}
    judged: dict[Reason, Column] = {}
    sensible = np.ones(rows, dtype=bool)
    # Each stage judges only what the one before let through, so the blame falls on the first cause.
    for stage in _screening_stages(problem, values, case, rows):
        rejections |= {reason: failed & sensible for reason, failed in stage.items()}
        judged |= dict.fromkeys(stage, sensible)
        sensible = sensible & ~np.any([np.zeros(rows, dtype=bool), *stage.values()], axis=0)
    kept = np.flatnonzero(sensible)
    fair, own = sensible.copy(), {name: each[kept] for name, each in values.items()}
    for step in problem.steps:
        if step.bracket and not step.root:
            check_one_root(step, setup.units[step.name], own, len(kept))
    with np.errstate(all="ignore"):
        for reason, failed in _unfairness(problem, setup, own, len(kept)):
            rejections[reason] = np.zeros(rows, dtype=bool)
            rejections[reason][kept] = failed
            judged[reason] = sensible
            fair &= ~rejections[reason]
    return Audit(values, case, sensible, fair, rejections, judged)


def case_of(problem: Problem, values: Values, rows: int) -> Column:
    """The first case that holds, or -1."""
    if not problem.cases:
        return np.zeros(rows, dtype=np.intp)
    holds = [evaluate_rows(case.test, values, rows) for case in problem.cases.values()]
    return np.select(holds, list(range(len(holds))), -1)


def differs(right: Floats, wrong: Floats) -> Column:
    return np.asarray(np.abs(wrong - right) > _SAME_VALUE * np.abs(right))


def wrong_answers(right: Floats, wrong: Floats, tolerance: Tolerance) -> WrongAnswers:
    """A mistake does not apply where it gives the key, or no number at all."""
    with np.errstate(all="ignore"):
        applies = np.isfinite(wrong) & differs(right, wrong)
        half_width = tolerance.half_width(wrong)
        # A wrong answer of exactly zero still needs a range; it gets a tenth of the key's.
        half_width = np.where(half_width > 0, half_width, tolerance.half_width(right) / 10)
        return WrongAnswers(applies, wrong, *rounded_bounds(wrong, half_width))


def _screening_stages(
    problem: Problem, values: Values, case: Column, rows: int
) -> Iterator[dict[Reason, Column]]:
    narrow = "Bring the ranges closer to it, or relax it."
    yield {
        Reason("assume", f"assume: {each.text}", narrow, each.where): ~evaluate_rows(each.test, values, rows)
        for each in problem.assumptions
    }
    for step in (*problem.derived, *problem.steps):
        if step.failure:
            reason = Reason(
                "finite", f"{step.name} has no value: {step.failure[0]}", step.failure[1], step.where
            )
        elif step.bracket:
            reason = Reason("finite", f"{step.name} has no root", MEND_THE_BRACKET, step.where)
        else:
            reason = Reason(
                "finite",
                f"{step.name} is not finite",
                "Keep the ranges away from where it fails.",
                step.where,
            )
        yield {reason: ~is_finite(values[step.name])}
    yield {
        Reason("require", f"require: {each.text}", narrow, each.where): ~evaluate_rows(
            each.test, values, rows
        )
        for each in problem.requirements
    }
    if problem.cases:
        where = next(iter(problem.cases.values())).where
        yield {Reason("case", "no case holds", "Add a case, or widen one.", where): case < 0}


def _unfairness(problem: Problem, setup: Setup, values: Values, rows: int) -> Iterator[tuple[Reason, Column]]:
    def rounded(name: str, column: Column) -> Column:
        unit = setup.units[name]
        return (
            unit.to_si(round_significant(unit.from_si(column), HONEST_FIGURES))
            if column.dtype.kind == "f"
            else column
        )

    by_hand = work_by_hand(problem.steps, values, rows, rounded)
    mistaken = work_mistakes(problem, setup.system, values, rows)
    yield from _close_rows(problem, setup, values)
    for part in problem.parts:
        rounding = Reason(
            "rounding",
            f"three-figure working misses {part.id}",
            "Widen its tolerance, or keep the ranges away from where large numbers nearly cancel.",
            part.where,
        )
        tolerance = setup.tolerances[part.id]
        match part:
            case ChoiceRule(offers="diagrams"):
                remedy = "List more mistakes that change its shape, and not just its scale."
                reason = Reason("twins", f"too few options of {part.id} look different", remedy, part.where)
                yield reason, has_too_few(wrong_diagrams(problem, part, values, mistaken))
            case ChoiceRule():
                yield rounding, by_hand[part.id] != values[part.id]
                remedy = "Move the ranges away from its threshold."
                reason = Reason("borderline", f"{part.id} is borderline", remedy, part.where)
                is_near = _borderline(problem, part, tolerance, values, rows)
                yield reason, is_near | _turns_within_tolerance(problem, setup, part, values, rows)
                remedy = "Give them different labels, or keep the ranges away from where they are equal."
                yield (
                    Reason("twins", f"two options of {part.id} read the same", remedy, part.where),
                    has_twins(problem, setup, part, values, rows),
                )
            case NumberRule():
                unit = setup.units[part.id]
                key = unit.from_si(values[part.id])
                low, high = tolerance.bounds(key)
                remedy = "Give that part an absolute tolerance."
                yield Reason("zero-key", f"the key of {part.id} is zero", remedy, part.where), low >= high
                honest = [unit.from_si(by_hand[part.id]), round_significant(key, HONEST_FIGURES)]
                yield rounding, ~np.all([(low <= each) & (each <= high) for each in honest], axis=0)
                for method, results in mistaken:
                    if results[part.id] is values[part.id]:  # it does not reach this part
                        continue
                    wrong = wrong_answers(
                        key, unit.from_si(part.near(values[part.id], results[part.id])), tolerance
                    )
                    yield _too_close(method, part), wrong.applies & (wrong.low <= high) & (low <= wrong.high)


def _close_rows(problem: Problem, setup: Setup, values: Values) -> Iterator[tuple[Reason, Column]]:
    """The row that a step takes from a table must be beyond doubt, whether or not it is asked for."""
    needed = problem.names_behind(problem.parts)
    for step in problem.steps:
        if (
            step.name in needed
            and isinstance(step.formula, Apply)
            and step.formula.made
            and step.formula.made.is_close
        ):
            behind = [
                setup.tolerances[part.id].relative
                for part in problem.number_parts
                if part.id in problem.upstream[step.name]
            ]
            margin = 2 * max([Tolerance().relative, *behind])
            remedy = "Keep fewer rows in the table, further apart and with no ties."
            yield (
                Reason("borderline", f"the row for {step.name} is borderline or tied", remedy, step.where),
                np.broadcast_to(
                    step.formula.made.is_close(margin, *(evaluate(arg, values) for arg in step.formula.args)),
                    values[step.name].shape,
                ),
            )


def _too_close(method: WrongMethod, part: PartRule) -> Reason:
    return Reason(
        "mistake",
        f"the mistake {method.id} lands too near the key of {part.id}",
        "Choose ranges in which it matters more, tighten the tolerance, or ask for a result in which it shows.",
        method.where,
    )


def _borderline(problem: Problem, part: PartRule, tolerance: Tolerance, values: Values, rows: int) -> Column:
    """Whether the answer turns on a comparison whose sides are within twice the tolerance."""
    behind = problem.formulas_behind(part)
    borderline = np.zeros(rows, dtype=bool)
    for position, step in enumerate(behind):
        for comparison in thresholds_in(step.formula):
            if comparison.op in ("==", "!="):
                continue
            left, right = (evaluate_rows(side, values, rows) for side in comparison.args)
            # Each side may be the one that moves, so the margin is set by the larger.
            near = np.abs(left - right) <= 2 * (tolerance.relative or Tolerance().relative) * np.maximum(
                np.abs(left), np.abs(right)
            )
            near &= (left != 0) | (right != 0)
            if near.any():
                flipped = evaluate(
                    step.formula, values, {comparison: evaluate_rows(comparison, values, rows) ^ near}
                )
                later: list[Step] = behind[position + 1 :]
                borderline |= work(later, {**values, step.name: flipped}, rows)[part.id] != values[part.id]
    return borderline


def _turns_within_tolerance(
    problem: Problem, setup: Setup, part: PartRule, values: Values, rows: int
) -> Column:
    """Whether the answer changes when a number that is asked for moves by twice its own tolerance."""
    turns = np.zeros(rows, dtype=bool)
    for number in (each.id for each in problem.number_parts if each.id in problem.upstream[part.id]):
        unit = setup.units[number]
        reach = 2 * setup.tolerances[number].half_width(unit.from_si(values[number])) * unit.factor
        later = [
            step
            for step in problem.steps
            if step.name != number
            and number in problem.upstream[step.name]
            and step.name in problem.upstream[part.id]
        ]
        if not _tests_equality(later):
            for side in (-1, 1):
                turns |= (
                    work(later, {**values, number: values[number] + side * reach}, rows)[part.id]
                    != values[part.id]
                )
    return turns


def _tests_equality(steps: list[Step]) -> bool:
    """A step that asks whether two numbers are equal is not about how near they are."""
    return any(
        each.op in ("==", "!=") for step in steps if not step.bracket for each in thresholds_in(step.formula)
    )
