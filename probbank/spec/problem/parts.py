"""A spec's parts: what is asked, and how closely."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from probbank.errors import ProbbankError, suggest
from probbank.formula.diagrams import AS_DRAWN, is_diagram
from probbank.formula.dimensions import Choice, Kind, Verdict, Zero
from probbank.formula.nodes import Name
from probbank.model.tolerance import Tolerance, parse_tolerance
from probbank.spec.problem.drawings import read_drawing
from probbank.spec.problem.literals import literal
from probbank.spec.problem.loaded import ChoiceRule, NumberRule, OptionRule, PartRule, Step, WrongMethod
from probbank.spec.problem.schema import OptionSpec, PartSpec, ProblemSpec
from probbank.spec.problem.scope import Scope
from probbank.text import wording
from probbank.text.markdown import as_literal
from probbank.text.template import Template
from probbank.units import Dimension, System
from probbank.units.dimension import ANGLE


def read_parts(spec: ProblemSpec, scope: Scope) -> tuple[PartRule, ...]:
    parts: list[PartRule] = []
    for name, part in spec.parts.items():
        with scope.at("parts", name):
            if name not in spec.steps:
                raise ProbbankError(
                    f"A part is named after the step that answers it, and there is no step '{name}'.",
                    suggest(name, spec.steps),
                )
            where, kind = scope.document.at("parts", name), scope.kind(Name(name))
            if part.direction and kind != ANGLE:
                raise ProbbankError(
                    f"{name} is not an angle, so it is no direction.",
                    "Set unit: deg on its step, or remove direction:.",
                )
            options = _read_options(name, part, kind, scope)
            with scope.at("parts", name, "ask"):
                asked = (name, scope.template(part.ask), part.points, where)
                match kind:
                    case Dimension() | Zero():
                        parts.append(NumberRule(*asked, part.direction))
                    case Verdict() | Choice():
                        has_rows = isinstance(kind, Choice) and kind.rows and not part.options
                        parts.append(
                            ChoiceRule(
                                *asked,
                                options,
                                part.shuffle,
                                part.conceptual,
                                "rows" if has_rows else "options",
                            )
                        )
    return tuple(parts)


def with_diagrams(
    parts: tuple[PartRule, ...], steps: Mapping[str, Step], mistakes: Sequence[WrongMethod], scope: Scope
) -> tuple[PartRule, ...]:
    """A part that asks for a diagram takes its wrong options from the mistakes that change it."""
    marked = list(parts)
    for at, part in enumerate(parts):
        if isinstance(part, ChoiceRule) and not part.options and not scope.errors.errors:
            with scope.at("parts", part.id):
                changed = [step for each in mistakes for step in each.steps if step.name == part.id]
                if not all(is_diagram(step.formula) for step in (steps[part.id], *changed)):
                    raise ProbbankError(
                        f"{part.id}, and what a mistake puts in its place, must each be one beam's diagram.",
                        "Write it like beam.moment_diagram. To vary the beam, give its loads when:.",
                    )
                if not changed:
                    raise ProbbankError(
                        f"No mistake changes the diagram {part.id}, so it has no wrong options.",
                        f"List some that change a load or a reaction, or that write instead: {{{part.id}: -beam.moment_diagram}}.",
                    )
                marked[at] = replace(part, offers="diagrams")
    return tuple(marked)


def read_tolerances(spec: ProblemSpec, scope: Scope, system: System) -> dict[str, Tolerance]:
    tolerances = dict.fromkeys(spec.parts, Tolerance())
    for name, part in spec.parts.items():
        if part.tolerance and name in scope.kinds:
            with scope.at("parts", name, "tolerance"):
                tolerances[name] = parse_tolerance(part.tolerance.of(system), scope.units[system][name])
    return tolerances


def _read_options(name: str, part: PartSpec, kind: Kind, scope: Scope) -> tuple[OptionRule, ...]:
    written = part.options or {}
    if isinstance(kind, Verdict):
        by_truth = {literal(name, text, scope).value: (text, option) for text, option in written.items()}
        return tuple(
            _read_option(name, truth, label, *by_truth.get(truth, (label, OptionSpec())), scope)
            for truth, label in ((True, wording.YES), (False, wording.NO))
        )
    if not isinstance(kind, Choice):
        if written:
            raise ProbbankError(
                f"{name} is a number, so it has no options.", 'Make its step a text: "A" if x > y else "B".'
            )
        return ()
    if kind.values == (AS_DRAWN,):
        if written:
            raise ProbbankError("A diagram's options come from the mistakes.", "Remove options:.")
        return ()
    if kind.rows and not written:
        return tuple(
            OptionRule(row, scope.template(as_literal(row)), None, scope.template(""), system)
            for system, rows in kind.rows.items()
            for row in rows
        )
    written = written or dict.fromkeys(sorted(kind.values), OptionSpec())
    if missing := [value for value in kind.values if value not in written]:
        raise ProbbankError(
            f"{name} can be '{missing[0]}', which is not among its options.", "Add it to options:."
        )
    if len(written) < 2:
        raise ProbbankError(f"{name} has only one option.", "List the wrong ones too, under options:.")
    return tuple(_read_option(name, value, value, value, option, scope) for value, option in written.items())


def _read_option(
    part: str, value: bool | str, label: str, key: str, option: OptionSpec, scope: Scope
) -> OptionRule:
    drawing = (
        read_drawing(option.figure, scope, "parts", part, "options", key, "figure") if option.figure else None
    )
    text: Template | None = None if drawing and not option.label else scope.template(option.label or label)
    return OptionRule(value, text, drawing, scope.template(option.feedback))
