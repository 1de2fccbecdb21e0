"""A spec's mistakes, each as the steps that a student who makes it would work."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace

from probbank import limits
from probbank.errors import Location, ProbbankError, suggest
from probbank.formula.dimensions import Choice, Kind, describe_kind, fits
from probbank.formula.linear import equations_in
from probbank.formula.nodes import Apply, Name, Node, names_in, substitute
from probbank.formula.parse import parse
from probbank.formula.temperatures import as_absolute, with_absolute_numbers
from probbank.spec.problem.common_mistakes import COMMON_MISTAKES
from probbank.spec.problem.equations import joined
from probbank.spec.problem.loaded import Step, WrongMethod, right_value
from probbank.spec.problem.ordering import in_order, reaches
from probbank.spec.problem.schema import MistakeSpec, ProblemSpec
from probbank.spec.problem.scope import Scope
from probbank.spec.problem.steps import is_equation


def read_mistakes(spec: ProblemSpec, steps: Mapping[str, Step], scope: Scope) -> tuple[WrongMethod, ...]:
    methods = []
    for name, mistake in spec.mistakes.items():
        with scope.at("mistakes", name):
            where = scope.document.at("mistakes", name)
            errors_before = len(scope.errors.errors)
            feedback, changes = _changes(name, mistake, steps, scope)
            with scope.at("mistakes", name, "feedback"):
                template = scope.template(feedback)
                if len(scope.errors.errors) == errors_before:
                    changed = steps_that_follow(changes, with_changes(changes, steps, where))
                    methods.append(
                        WrongMethod(name, template, mistake.credit, changes, changed, mistake.units, where)
                    )
    # Where two mistakes give overlapping ranges the first wins, so it must be the kinder one.
    return tuple(sorted(methods, key=lambda method: -method.credit))


def _changes(
    name: str, mistake: MistakeSpec, steps: Mapping[str, Step], scope: Scope
) -> tuple[str, dict[str, Node]]:
    common = COMMON_MISTAKES.get(mistake.use or name)
    if not common and (mistake.use or mistake.of or not mistake.feedback):
        raise ProbbankError(
            f"'{mistake.use or name}' is not a common mistake.",
            f"Give it its own instead: and feedback:. {suggest(mistake.use or name, COMMON_MISTAKES)}",
        )
    change = common.change if common else None
    if (mistake.of and not change) or not (mistake.of or mistake.instead):
        raise ProbbankError(
            f"The mistake '{name}' needs to say what changes.",
            "Add of: with the names that it changes." if change else "Write instead: {step: wrong formula}.",
        )
    changes: dict[str, Node] = {}
    for written in (*mistake.of, *mistake.instead):
        with scope.at("mistakes", name, "instead" if written in mistake.instead else "of", written):
            if unknowns := _unknowns_of(written, mistake, steps, scope):
                equations = joined([scope.parse(text) for text in mistake.instead.get(written, ())], unknowns)
                scope.kind(equations)
                changes |= dict.fromkeys(unknowns, with_absolute_numbers(equations, scope.absolute))
                continue
            target = _name_of(written, scope)
            if written in mistake.instead:
                node = with_absolute_numbers(scope.parse(_only(mistake.instead[written])), scope.absolute)
            else:
                node = substitute(parse(change or ""), {"x": Name(target)})
            node = as_absolute(node) if target in scope.absolute else node
            kind, wanted = scope.kind(node), scope.kind(Name(target))
            if not (target in steps and steps[target].bracket and is_equation(node)):
                _check_fit(target, kind, wanted)
            changes[target] = node
    return mistake.feedback or (common.feedback if common else ""), changes


def _unknowns_of(
    written: str, mistake: MistakeSpec, steps: Mapping[str, Step], scope: Scope
) -> tuple[str, ...]:
    """If the mistake gives new equations to that entry of steps:."""
    unknowns = tuple(str(name) for (_, name), origin in scope.origins.items() if origin == ("steps", written))
    has_equations = any("==" in text for text in mistake.instead.get(written, ()))
    return unknowns if has_equations or written not in unknowns else ()


def _name_of(written: str, scope: Scope) -> str:
    """A member, such as `beam.reaction(A)` or `shape.I_x`, stands for the step or the given behind it."""
    if "." not in written:
        scope.check_name(written)
        return written
    if not isinstance(node := scope.parse(written), Name):
        raise ProbbankError(
            f"A mistake cannot replace {written} itself.", "Make it a step, and replace that."
        )
    return node.id


def _only(formulas: list[str]) -> str:
    if len(formulas) > 1:
        raise ProbbankError(
            "Only simultaneous equations are replaced by a list.",
            "Write one formula, in quotes if it has commas.",
        )
    return formulas[0]


def _check_fit(target: str, kind: Kind, wanted: Kind) -> None:
    if not fits(kind, wanted):
        raise ProbbankError(
            f"{target} is {describe_kind(wanted)}, but its replacement is {describe_kind(kind)}.",
            "To model a formula with wrong dimensions, multiply by the unit that the student would drop, as in * 1 mm.",
        )
    if (
        isinstance(kind, Choice)
        and isinstance(wanted, Choice)
        and (stray := set(kind.values) - set(wanted.values))
    ):
        raise ProbbankError(f"{target} is never '{min(stray)}'.", suggest(min(stray), wanted.values))


def with_changes(
    changes: Mapping[str, Node],
    steps: Mapping[str, Step],
    where: Location,
    unchanged: Callable[[str], str] = right_value,
) -> dict[str, Step]:
    """All the steps as written, for a student who makes these changes."""
    wrong = dict(steps)
    for name, node in changes.items():
        original = steps.get(name)
        if original and (
            (original.bracket and is_equation(node)) or (original.unknowns and equations_in(node))
        ):
            wrong[name] = replace(original, formula=node, where=where)
        elif original and not original.is_implicit and node != Name(name):
            formula = substitute(node, {name: original.formula})
            if isinstance(formula, Apply) and formula.size > limits.EXPANDED_FORMULA_NODES:
                raise ProbbankError(f"With {name} written out, its replacement is too large.", "Simplify it.")
            wrong[name] = Step(name, formula, where)
        else:
            wrong[name] = Step(name, node, where)
    # A name that would close a cycle, as when two steps swap, means its value without the changes.
    circular = {
        name: [
            used
            for used in names_in(wrong[name].formula)
            if any(reaches(used, each, wrong) for each in (name, *_found_after(name, steps)))
        ]
        for name in changes
        if not wrong[name].is_implicit
    }
    for name, names in circular.items():
        formula = substitute(wrong[name].formula, {used: Name(unchanged(used)) for used in names})
        wrong[name] = Step(name, formula, where)
    return wrong


def _found_after(name: str, steps: Mapping[str, Step]) -> tuple[str, ...]:
    unknowns = steps[name].unknowns if name in steps else ()
    return unknowns[unknowns.index(name) :] if unknowns else ()


def steps_that_follow(changes: Collection[str], wrong: Mapping[str, Step]) -> tuple[Step, ...]:
    """Those that have to be worked again, in order."""
    changed: dict[str, Step] = {}
    for step in in_order(wrong):
        in_equation = wrong[step.name].is_implicit and any(
            reaches(used, name, wrong)
            for used in names_in(wrong[step.name].formula)
            for name in changes
            if name not in wrong[step.name].unknowns
        )
        if step.name in changes or in_equation or not changed.keys().isdisjoint(step.inputs):
            changed[step.name] = step
    return tuple(changed.values())
