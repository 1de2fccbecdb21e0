"""A quiz file to its problems, each changed as the quiz asks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from probbank.errors import ErrorList, Location, ProbbankError, SeveralErrors, suggest
from probbank.files.hashing import hashed
from probbank.model.assignment import Settings
from probbank.model.question import Html
from probbank.model.tolerance import Tolerance, overriding_tolerance
from probbank.spec.bank import Bank, is_path
from probbank.spec.materials import rows_called
from probbank.spec.problem.grids import in_unit, read_grid
from probbank.spec.problem.load import is_quiz, revision_of
from probbank.spec.problem.loaded import Axis, Problem, Setup
from probbank.spec.problem.schema import ValuesSpec
from probbank.spec.quiz.adjust import PartGrading, Regrade, check_part, regraded, with_numbers
from probbank.spec.quiz.dates import Dates, read_dates, read_zone
from probbank.spec.quiz.schema import ALL_PARTS, EntrySpec, QuizSpec
from probbank.spec.schema import validate
from probbank.spec.text_warnings import located
from probbank.spec.yaml_file import SUFFIXES, Document, read_yaml
from probbank.text import markdown
from probbank.text.proofread import markdown_faults, plain_faults
from probbank.units import Quantity, System


@dataclass(frozen=True)
class Entry:
    original: Problem
    grading: Regrade
    problem: Problem  # adjusted, in one unit system


@dataclass(frozen=True)
class Quiz:
    path: Path
    spec: QuizSpec
    instructions: Html
    entries: tuple[Entry, ...]
    dates: Dates
    warnings: tuple[ProbbankError, ...]
    # What its topics could have given instead. An export may be from when the bank was smaller.
    spares: tuple[Entry, ...]

    @property
    def settings(self) -> Settings:
        lms = self.spec.lms
        return Settings(lms.attempts, lms.time_limit, lms.mode == "graded", lms.solutions, *self.dates)

    @property
    def format_options(self) -> dict[str, object]:
        return {"canvas_layout": self.spec.lms.canvas_layout, "paper": self.spec.paper}

    def entry_of(self, problem: str, units: System, seed: int) -> Entry | None:
        entries = [entry for entry in self.entries if entry.problem.id == problem]
        entries = entries or [entry for entry in self.spares if entry.problem.id == problem][:1]
        # A problem that is set again takes the next seed.
        repeat = seed - self.spec.seed if len(entries) > 1 else 0
        is_set = 0 <= repeat < len(entries) and units in entries[repeat].problem.systems
        return entries[repeat] if is_set else None


def load_quiz(path: Path, bank: Bank, units: System | None = None) -> Quiz:
    return read_quiz(read_yaml(path), bank, units)


def read_quiz(document: Document, bank: Bank, units: System | None = None) -> Quiz:
    """`units` overrides the quiz's own."""
    if not is_quiz(document):
        raise ProbbankError("This is not a quiz.", "A quiz has a list under problems:.", document.at())
    errors = ErrorList()
    spec = validate(document, QuizSpec, errors)
    with errors.at(document.at("instructions")):
        instructions = markdown.render(spec.instructions, block=True)
    warnings: list[ProbbankError] = []
    with errors.at():
        dates = read_dates(
            spec, read_zone(spec.timezone, document, warnings), Dates(), document, (), warnings
        )
    entries: list[Entry] = []
    spares: list[Entry] = []
    named = {entry.problem for entry in spec.problems}
    for index, entry in enumerate(spec.problems):
        with errors.at(document.at("problems", index)):
            taken = named | {each.problem.id for each in entries}
            fitting, unfit = [], []
            for problem in _problems(entry, spec.seed, taken, document.path.parent, bank):
                faults = ErrorList()
                with faults.at(document.at("problems", index)):
                    setup = problem.setup(entry.units or units or spec.units)
                    adjusted = _Adjuster(problem, setup, entry, document, index, faults).entry(
                        spec.carried_credit
                    )
                unfit += faults.errors
                fitting += [] if faults.errors else [adjusted]
            # A problem that joins a topic later need not have the parts and givens that the entry names.
            if len(fitting) < (entry.pick or 1):
                raise SeveralErrors(unfit)
            entries += fitting[: entry.pick]
            spares += fitting[entry.pick or len(fitting) :]
    errors.raise_any()
    warnings += (
        *located(document, ("title",), spec.title, plain_faults(spec.title, "a title")),
        *located(document, ("instructions",), spec.instructions, markdown_faults(spec.instructions)),
    )
    return Quiz(document.path, spec, instructions, tuple(entries), dates, tuple(warnings), tuple(spares))


def _problems(
    entry: EntrySpec, seed: int, taken: set[str | None], folder: Path, bank: Bank
) -> Iterator[Problem]:
    if (entry.problem is None) == (entry.topic is None) or (entry.pick and entry.problem):
        raise ProbbankError("An entry needs either problem: or topic:.", "pick: goes with topic:.")
    if entry.problem is not None:
        if not is_path(entry.problem):
            yield bank.load(entry.problem)
            return
        path = folder / entry.problem.replace("\\", "/")
        if path.suffix.lower() not in SUFFIXES or not path.is_file():
            raise ProbbankError(
                f"There is no spec '{entry.problem}'.", "Give a .yaml file's path from the quiz's folder."
            )
        yield bank.load(str(path))
        return
    candidates = [problem for problem in bank.on_topic(entry.topic or "") if problem.id not in taken]
    if len(candidates) < (entry.pick or 1):
        raise ProbbankError(
            f"The topic '{entry.topic}' has only {len(candidates)} problem(s) that are not already set.",
            "Pick fewer.",
        )
    yield from sorted(candidates, key=lambda problem: hashed(seed, problem.id)) if entry.pick else candidates


def _names(values: ValuesSpec, labels: Sequence[str]) -> list[str]:
    """The entries, if they are names. `6061-T6 aluminium` starts like a number, but a bare `370` is one."""
    texts = values.choices or ([values.value] if values.value else [])
    is_list = len(values.model_dump(exclude_none=True)) == 1
    is_named = any(
        text in labels or (rows_called(labels, text) and not text.replace(".", "").isdigit())
        for text in texts
    )
    return texts if is_list and is_named else []


class _Adjuster:
    def __init__(
        self,
        problem: Problem,
        setup: Setup,
        spec: EntrySpec,
        document: Document,
        index: int,
        errors: ErrorList,
    ) -> None:
        self.problem, self.setup, self.spec, self.errors = problem, setup, spec, errors
        self.document, self.index = document, index

    def at(self, *keys: str) -> Location:
        return self.document.at("problems", self.index, *keys)

    def entry(self, carried_credit: float | None) -> Entry:
        problem, spec = self.problem, self.spec
        grading = Regrade(self._part_rules(), carried_credit)
        if spec.case and spec.case not in problem.cases:
            remedy = suggest(spec.case, problem.cases) or "It has no cases: remove this key."
            raise ProbbankError(f"{problem.id} has no case '{spec.case}'.", remedy, self.at("case"))
        axes = list(self.setup.axes)
        for name, values in spec.given.items():
            with self.errors.at(self.at("given", name)):
                if name not in problem.givens:
                    raise ProbbankError(f"{problem.id} has no given '{name}'.", suggest(name, problem.givens))
                position = self.setup.axes.index(self.setup.axis_of(name))
                axes[position] = self._narrowed(axes[position], name, values)
        adjusted = regraded(problem, replace(self.setup, axes=tuple(axes)), grading)
        changes = spec.model_dump(exclude_defaults=True, exclude={"problem", "topic", "pick", "units"})
        info = (
            replace(problem.info, revision=revision_of(problem.info.revision, changes))
            if changes
            else problem.info
        )
        return Entry(problem, grading, replace(adjusted, info=info, only_case=spec.case, where=self.at()))

    def _part_rules(self) -> dict[str, PartGrading]:
        problem, spec = self.problem, self.spec
        for key, names in (
            ("parts", spec.parts or ()),
            ("points", spec.points),
            ("tolerance", spec.tolerance),
        ):
            for name in sorted(set(names) - {ALL_PARTS}):
                with self.errors.at(self.at(key, name)):
                    check_part(problem, name)
        asked = [part for part in problem.parts if spec.parts is None or part.id in spec.parts]
        total = sum(part.points for part in asked)
        rules = {}
        for part in asked:
            share = spec.points[ALL_PARTS] * part.points / total if ALL_PARTS in spec.points else None
            with self.errors.at(self.at("tolerance", part.id)):
                rules[part.id] = PartGrading(spec.points.get(part.id, share), self._tolerance(part.id))
        return rules

    def _tolerance(self, part: str) -> Tolerance | None:
        text = self.spec.tolerance.get(part, self.spec.tolerance.get(ALL_PARTS))
        return (
            overriding_tolerance(text, self.setup.units[part], self.setup.tolerances[part]) if text else None
        )

    def _narrowed(self, axis: Axis, name: str, values: ValuesSpec) -> Axis:
        unit, own = self.setup.units[name], axis.columns[name]
        labels = axis.materials or [str(value) for value in own.tolist()]
        texts = _names(values, labels) if axis.materials or own.dtype.kind != "f" else []
        if not texts:
            column, stated_unit = read_grid(values, unit)
            texts = [] if column.dtype.kind == own.dtype.kind == "f" else list(map(str, column.tolist()))
        if texts:
            for text in texts:
                if not rows_called(labels, text):
                    raise ProbbankError(f"{name} cannot be '{text}'.", suggest(text, labels))
            rows = sorted({row for text in texts for row in rows_called(labels, text)})
        else:
            numbers = [in_unit(Quantity(value, stated_unit), unit) for value in column.tolist()]
            if axis.is_plain_number:
                return with_numbers(axis, numbers)
            rows = np.flatnonzero(np.isin(own, numbers)).tolist()
        if not rows:
            raise ProbbankError(
                f"{name} comes from a material or a tied list, which has none of these values.",
                f"Choose among: {', '.join(axis.materials or map(str, own.tolist()))}.",
            )
        narrowed = axis.keeping(rows)
        return replace(narrowed, tokens=tuple(axis.tokens[row] for row in rows)) if axis.tokens else narrowed
