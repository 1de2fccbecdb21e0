"""Simultaneous equations: one entry under steps: that becomes a step for each unknown."""

from __future__ import annotations

from probbank.errors import ErrorList, ProbbankError
from probbank.formula.linear import equations_in
from probbank.formula.nodes import Apply, Node
from probbank.spec.problem.loaded import Step
from probbank.spec.problem.owners import AlreadyReported
from probbank.spec.problem.schema import ProblemSpec, StepSpec
from probbank.spec.problem.scope import Scope
from probbank.spec.yaml_file import Document, Key
from probbank.units import parse_unit

_SINGULAR = (
    "its equations do not settle the unknowns",
    "Check that no equation repeats or contradicts the others.",
)


def with_unknowns_as_steps(
    spec: ProblemSpec, document: Document, errors: ErrorList
) -> tuple[ProblemSpec, dict[tuple[Key, ...], tuple[Key, ...]]]:
    """And for each unknown, where it was written. The first one takes the entry's words and figures."""
    steps: dict[str, StepSpec] = {}
    origins: dict[tuple[Key, ...], tuple[Key, ...]] = {}
    for name, step in spec.steps.items():
        steps |= {} if step.unknowns else {name: step}
        for position, (unknown, unit) in enumerate(step.unknowns.items()):
            if unknown in steps or (unknown in spec.steps and unknown != name):
                errors.add(
                    ProbbankError(
                        f"'{unknown}' is already a step.",
                        "An unknown becomes a step by itself: remove the other.",
                    ),
                    document.at("steps", name, "unknowns", unknown),
                )
            later: dict[str, object] = {"say": None, "figure": []} if position else {}
            steps[unknown] = step.model_copy(update={"unit": unit, "symbol": None, **later})
            origins["steps", unknown] = "steps", name
    return spec.model_copy(update={"steps": steps}), origins


def read_equations(name: str, spec: StepSpec, scope: Scope) -> Step:
    if spec.between or spec.root:
        raise ProbbankError("Linear equations need no between: or root:.", "Remove it.")
    unknowns = tuple(spec.unknowns)
    try:
        formula = joined([scope.parse(text) for text in spec.solve or ()], unknowns)
    except ProbbankError:
        if name == unknowns[0]:
            raise
        raise AlreadyReported from None
    with scope.at("steps", name, "unknowns", name):
        dimension = parse_unit(spec.unknowns[name].of(scope.systems[0])).dimension
        return Step(
            name,
            formula,
            scope.where("steps", name),
            unknowns=unknowns,
            dimension=dimension,
            failure=_SINGULAR,
        )
    raise AlreadyReported


def joined(equations: list[Node], unknowns: tuple[str, ...]) -> Apply:
    formula = Apply("and", tuple(equations))
    if len(equations_in(formula)) != len(unknowns):
        raise ProbbankError(
            f"{len(unknowns)} unknown(s) take as many equations, each with ==.",
            "Write them like [N_1 + N_2 == P, N_1 / k_1 == N_2 / k_2], in quotes if they hold commas.",
        )
    return formula


def check_equations(step: Step, scope: Scope) -> None:
    for index, equation in enumerate(equations_in(step.formula)):
        with scope.at("steps", step.name, "solve", index):
            scope.kind(equation)
