"""A bound on the arithmetic that auditing one draw of a spec takes."""

from __future__ import annotations

from collections.abc import Iterable

from probbank import limits
from probbank.errors import ProbbankError
from probbank.formula.nodes import size_of, thresholds_in
from probbank.spec.problem.loaded import Problem, Step

_TRIALS_FOR_A_ROOT = 30


def check_workload(problem: Problem) -> None:
    """The audit works the steps exactly, rounded, for each mistake, and for each threshold behind a choice."""
    operations = sum(2 * operations_in(route.steps) for route in problem.routes)
    operations += sum(operations_in(each.steps) for each in problem.mistakes)
    for part in problem.choice_parts:
        behind = problem.formulas_behind(part)
        operations += sum(len(thresholds_in(step.formula)) for step in behind) * operations_in(behind)
    if operations > limits.AUDIT_OPERATIONS:
        raise ProbbankError(
            f"Auditing one variant takes {operations} operations; the limit is {limits.AUDIT_OPERATIONS}.",
            "Use fewer mistakes or shorter formulas, or split the problem.",
            problem.where,
        )


def operations_in(steps: Iterable[Step]) -> int:
    return sum(size_of(step.formula) * (_TRIALS_FOR_A_ROOT if step.bracket else 1) for step in steps)
