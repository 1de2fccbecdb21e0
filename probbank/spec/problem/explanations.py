"""What the solution says and shows at each step."""

from __future__ import annotations

from collections.abc import Mapping

from probbank.formula.build import FALSE, TRUE
from probbank.formula.library import LIBRARY
from probbank.formula.linear import equations_in
from probbank.formula.nodes import Apply, Node, names_in, shape
from probbank.spec.problem.drafts import Draft
from probbank.spec.problem.drawings import read_drawing
from probbank.spec.problem.literals import TRUTHS
from probbank.spec.problem.loaded import Explanation, Lead, ShownEquation, Step
from probbank.spec.problem.ordering import written_out
from probbank.spec.problem.schema import ProblemSpec, StepSpec
from probbank.spec.problem.scope import Scope
from probbank.text import explanations as says


def read_explanations(spec: ProblemSpec, steps: Mapping[str, Step], scope: Scope) -> dict[str, Explanation]:
    explanations: dict[str, Explanation] = {}
    drafts = {
        name: draft for name, draft in scope.drafts.by_name.items() if draft.is_shown or name in spec.steps
    }
    for name in dict.fromkeys([*spec.steps, *drafts]):
        own, draft = spec.steps.get(name) or StepSpec.model_construct(), drafts.get(name)
        drawings = []
        for index, figure in enumerate(own.figure):
            with scope.at("steps", name, "figure", index):
                drawings.append(read_drawing(figure, scope, *scope.keys))
        when: Node = TRUE
        with scope.at("steps", name, "show"):
            truth = TRUTHS.get(own.show.lower())
            when = scope.condition(own.show) if truth is None else TRUE if truth else FALSE
        with scope.at("steps", name, "say"):
            say = scope.template(_usual_say(steps.get(name), draft) if own.say is None else own.say)
            if when == FALSE or scope.errors.errors:
                continue
            if not draft:
                leads = _equations(steps[name], steps)
                explanations[name] = Explanation(say, tuple(drawings), None if when == TRUE else when, leads)
                continue
            explanations[name] = Explanation(
                say,
                (*(make() for make in draft.drawings), *drawings),
                draft.when if when == TRUE else when,
                draft.leads(),
                draft.shown_as(),
            )
    return explanations


def _usual_say(step: Step | None, draft: Draft | None) -> str:
    if draft:
        return draft.say
    if step and step.unknowns:
        return (
            says.PUT_BACK if step.name != step.unknowns[0] else says.SIMULTANEOUS * (len(step.unknowns) > 1)
        )
    function = LIBRARY.get(step.formula.op) if step and isinstance(step.formula, Apply) else None
    return function.say if function else ""


def _equations(step: Step, steps: Mapping[str, Step]) -> tuple[Lead, ...]:
    """The first unknown shows them all: as written, and then in the unknowns alone. A later one shows one that gives it."""
    if not step.unknowns:
        return ()
    if position := step.unknowns.index(step.name):
        left = set(step.unknowns[position:])
        giving = [
            each
            for each in equations_in(written_out(step, steps))
            if left.intersection(names_in(each)) == {step.name}
        ]
        return tuple(ShownEquation(each, frozenset(left)) for each in giving[:1])
    leads: list[Lead] = []
    for written, full in zip(equations_in(step.formula), equations_in(written_out(step, steps)), strict=True):
        leads += [ShownEquation(written, None)] * (shape(written) != shape(full))
        leads.append(ShownEquation(full, frozenset(step.unknowns)))
    return tuple(leads)
