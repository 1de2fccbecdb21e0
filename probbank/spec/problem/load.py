"""One YAML file to a Problem."""

from __future__ import annotations

import hashlib
import json
import unicodedata
from collections.abc import Iterable
from typing import Any

from probbank.errors import ErrorList, ProbbankError, suggest
from probbank.model.question import ProblemInfo
from probbank.spec.problem.derived import read_derived
from probbank.spec.problem.drawings import read_statement_figures
from probbank.spec.problem.equations import with_unknowns_as_steps
from probbank.spec.problem.explanations import read_explanations
from probbank.spec.problem.givens import fingerprint, read_defaults, read_givens, systems_of
from probbank.spec.problem.literals import literal
from probbank.spec.problem.loaded import Condition, Example, Problem, Setup
from probbank.spec.problem.mistakes import read_mistakes
from probbank.spec.problem.ordering import in_order
from probbank.spec.problem.parts import read_parts, read_tolerances, with_diagrams
from probbank.spec.problem.routes import read_routes
from probbank.spec.problem.schema import ProblemSpec
from probbank.spec.problem.scope import Scope
from probbank.spec.problem.steps import read_steps
from probbank.spec.problem.temperatures import review_temperatures
from probbank.spec.problem.workload import check_workload
from probbank.spec.schema import validate
from probbank.spec.yaml_file import Document, Key
from probbank.text.proofread import plain_faults
from probbank.units import Quantity, System

_SAME_SIGNS = str.maketrans({"−": "-", "×": "*", "·": "*"})


def is_quiz(document: Document) -> bool:
    return "problems" in document.data


def revision_of(*contents: Any) -> str:
    """From what a file says, not from how it was saved."""
    text = unicodedata.normalize("NFC", json.dumps(contents, ensure_ascii=False, default=str)).translate(
        _SAME_SIGNS
    )
    return hashlib.sha256(text.encode()).hexdigest()[:6]


def read_problem(document: Document) -> Problem:
    if is_quiz(document):
        raise ProbbankError(
            "This is a quiz, not a problem.", "Name one of its problems instead.", document.at("problems")
        )
    errors = ErrorList()
    spec, origins = with_unknowns_as_steps(validate(document, ProblemSpec, errors), document, errors)
    scope = Scope(document, errors, [*spec.given, *spec.steps], systems_of(spec))
    scope.warn(spec.title, plain_faults(spec.title, "a title"), "title")
    scope.origins = origins
    if spec.tables:
        from probbank.spec.problem.expanded.tables import read_tables  # most specs have none

        read_tables(spec, scope)
    axes = read_givens(spec, scope)
    read_derived(spec, scope)
    defaults = read_defaults(spec, scope, axes[scope.systems[0]])
    steps = read_steps(spec, scope)
    assumptions = _conditions("assume", enumerate(spec.assume), scope)
    requirements = _conditions("require", enumerate(spec.require), scope)
    preferences = _conditions("prefer", enumerate(spec.prefer), scope)
    cases = _conditions("cases", spec.cases.items(), scope)
    with scope.at("statement"):
        statement = scope.template(spec.statement, block=True)
    with scope.at("figure"):
        drawing = read_statement_figures(spec.figure, scope) if spec.figure else None
    explanations = read_explanations(spec, steps, scope)
    parts = read_parts(spec, scope)
    tolerances = {system: read_tolerances(spec, scope, system) for system in scope.systems}
    mistakes = read_mistakes(spec, steps, scope)
    routes = read_routes(spec, steps, scope)
    parts = with_diagrams(parts, steps, mistakes, scope)
    scope.check_expected()
    doubts = [] if errors.errors else review_temperatures(spec, in_order(steps), scope)
    examples = tuple(_example(spec, index, defaults, scope) for index in range(len(spec.examples)))
    errors.raise_any()

    setups = {
        system: Setup(
            system,
            axes[system],
            units,
            tolerances[system],
            fingerprint(axes[system], units, _stated(spec, scope, system)),
        )
        for system, units in scope.units.items()
    }
    # A new estimate changes no question, so it must not make stored keys look outdated.
    content = {key: value for key, value in document.data.items() if key not in ("level", "minutes")}
    fingerprints = [setup.fingerprint for setup in setups.values()]
    revision = revision_of(content, fingerprints, *scope.file_contents)
    problem = Problem(
        info=ProblemInfo(spec.id, spec.title, tuple(spec.topics), revision),
        spec_revision=revision,
        revision_without_files=revision_of(content, fingerprints),
        level=spec.level,
        minutes=spec.minutes,
        where=document.at("id"),
        setups=setups,
        givens=tuple(dict.fromkeys([*spec.given, *scope.derived])),
        derived=tuple(scope.derived.values()),
        defaults=defaults,
        kinds=scope.kinds,
        symbols=scope.symbols,
        assumptions=(*assumptions.values(), *scope.implied["assume"]),
        requirements=(*requirements.values(), *scope.implied["require"]),
        preferences=tuple(preferences.values()),
        cases=cases,
        statement=statement,
        drawing=drawing,
        steps=in_order(steps),
        written_steps=steps,
        other_routes=routes,
        explanations=explanations,
        parts=parts,
        mistakes=mistakes,
        carried_credit=spec.carried_credit,
        examples=examples,
        warnings=tuple(scope.warnings),
        doubts=tuple(doubts),
    )
    check_workload(problem)
    return problem


def _conditions(section: str, entries: Iterable[tuple[Key, str]], scope: Scope) -> dict[str, Condition]:
    conditions = {}
    for key, text in entries:
        with scope.at(section, key):
            conditions[str(key)] = Condition(text, scope.condition(text), scope.document.at(section, key))
    return conditions


def _stated(spec: ProblemSpec, scope: Scope, system: System) -> list[object]:
    """What else decides the numbers that a student is given."""
    formulas = [
        [
            name,
            "".join(given.formula.of(system).split()).translate(_SAME_SIGNS),
            scope.units[system][name].name,
        ]
        for name, given in sorted(spec.given.items())
        if given.formula
    ]
    return [*formulas, *(table.contents(system) for _, table in sorted(scope.owners.tables.items()))]


def _example(spec: ProblemSpec, index: int, defaults: dict[str, Quantity], scope: Scope) -> Example:
    example = spec.examples[index]
    read: dict[str, dict[str, Quantity]] = {"given": {}, "expect": {}}
    for section, written, known in (
        ("given", example.given, [*spec.given, *scope.derived]),
        ("expect", example.expect, spec.steps),
    ):
        for name, text in written.items():
            with scope.at("examples", index, section, name):
                if name not in known:
                    raise ProbbankError(f"'{name}' does not belong under {section}:.", suggest(name, known))
                read[section][name] = literal(name, text, scope)
    with scope.at("examples", index, "given"):
        if missing := [
            name
            for name in spec.given
            if name in scope.kinds and name not in (*example.given, *defaults, *scope.derived)
        ]:
            raise ProbbankError(
                f"This example does not set {', '.join(missing)}.",
                "Add a value for each, or give the given a default:.",
            )
    return Example(
        read["given"], read["expect"], example.tolerance, scope.document.at("examples", index, "expect")
    )
