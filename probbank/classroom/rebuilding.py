"""The question behind a variant id, by the rules that apply: a quiz's, a record's, a sheet's or the problem's."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace

from probbank.classroom.records import Place
from probbank.classroom.revisions import changed_keys, has_recorded_rules, recorded_rules
from probbank.compose.build import rebuild_from, rebuild_together
from probbank.errors import Location, ProbbankError
from probbank.model.question import ChoicePart, Question
from probbank.model.tolerance import overriding_tolerance
from probbank.spec.bank import Bank
from probbank.spec.catalogue import is_bundled_file
from probbank.spec.problem.loaded import Problem, Setup
from probbank.spec.quiz.adjust import PartGrading, Regrade
from probbank.spec.quiz.load import Entry, Quiz
from probbank.variants.ids import VariantId

AS_EXPORTED = "Pass the folder of the spec that was exported with --bank"


class Rebuilder:
    def __init__(
        self, bank: Bank, quiz: Quiz | None, tolerance: str | None, mended: bool, warn: Callable[[str], None]
    ) -> None:
        """`tolerance` overrides that of every number part. With `mended`, keys may differ from the export's."""
        self.bank, self.quiz, self.tolerance, self.mended, self.warn = bank, quiz, tolerance, mended, warn
        self._problems: dict[str, Problem] = {}
        self._expected: dict[tuple[object, ...], set[int]] = {}
        self._built: dict[tuple[object, ...], dict[str, Question]] = {}

    def expect(self, variant_ids: Iterable[str]) -> None:
        """These will be asked for. Working them out together is far quicker than one by one."""
        for text in set(variant_ids):
            with suppress(ProbbankError):  # reported when it is asked for
                variant = VariantId.parse(text)
                self._expected.setdefault(_family(variant), set()).add(variant.draw)

    def with_exported_rules(self) -> Rebuilder:
        """One that finds the same specs, but follows neither the quiz's rules nor the tolerance."""
        plain = Rebuilder(self.bank, None, None, self.mended, self.warn)
        plain._expected = self._expected
        plain._problems = (
            {each.original.id: each.original for each in self.quiz.entries} if self.quiz else self._problems
        )
        return plain

    def problem(self, variant: VariantId) -> Problem:
        if self.quiz:
            return _entry(self.quiz, variant).original
        if variant.problem not in self._problems:
            self._problems[variant.problem] = self.bank.load(variant.problem)
        return self._problems[variant.problem]

    def question(
        self, variant: VariantId, place: Place | None = None, rules: Regrade | None = None
    ) -> Question:
        """A quiz's rules come before the record's, and those before `rules`."""
        problem = self.problem(variant)
        if self.quiz:
            rules = _entry(self.quiz, variant).grading
        elif place:
            rules = recorded_rules(place.section, problem)
        rules = rules or Regrade({part.id: PartGrading() for part in problem.parts})
        if self.tolerance:
            rules = _at_tolerance(rules, self.tolerance, problem, problem.setup(variant.units))
        question = self._rebuilt(problem, variant, rules)
        if place:
            self._check_keys(problem, question, place)
            if self.quiz and not self.tolerance and not has_recorded_rules(question, place.section):
                self.warn(
                    f"{self.quiz.path} now has other parts, points or tolerances for {problem.id} "
                    f"than {place.path}. The marks follow the quiz."
                )
        return question

    def _rebuilt(self, problem: Problem, variant: VariantId, rules: Regrade) -> Question:
        batch = (*_family(variant), repr(rules))
        if batch not in self._built:
            self._built[batch] = {}
            with suppress(ProbbankError):  # then each is tried alone, and only the faulty one fails
                if draws := sorted(self._expected.get(_family(variant), ())):
                    questions = rebuild_together(problem, variant, draws, rules, bare=True)
                    self._built[batch] = {each.id: each for each in questions}
        return self._built[batch].get(str(variant)) or rebuild_from(problem, variant, rules, bare=True)

    def check_revision(self, problem: Problem, revision: str) -> None:
        """For a sheet with no record, which alone could tell whether the keys are the same."""
        if revision and not problem.has_revision(revision):
            differs = revision_note(problem, revision)
            if not self.mended:
                raise ProbbankError(
                    f"{differs}, so its keys may differ.",
                    f"{AS_EXPORTED}, or the export's record with --record. To grade by this spec, add --mended.",
                )
            self.warn(f"{differs}. The marks follow the spec as it is now.")

    def _check_keys(self, problem: Problem, question: Question, place: Place) -> None:
        changes = changed_keys(question, place.section, place.variant)
        differs = revision_note(problem, place.section.revision)
        if changes and not self.mended:
            raise ProbbankError(
                f"{differs}: {'; '.join(changes)}.", f"{AS_EXPORTED}. To grade by the new keys, add --mended."
            )
        diagrams = tuple(
            part for part in question.parts if isinstance(part, ChoicePart) and part.key.lasting_name
        )
        if changes and changed_keys(replace(question, parts=diagrams), place.section, place.variant):
            raise ProbbankError(
                f"{differs}, and offers its diagrams in another order, so what a student chose is not known.",
                f"{AS_EXPORTED}.",
            )
        if changes:
            self.warn(f"{differs}, and has other keys. The marks follow the new keys.")
        elif not problem.has_revision(place.section.revision):
            self.warn(
                f"{differs}. Where its keys are the same it is used, with its present mistakes and feedback."
            )


def _family(variant: VariantId) -> tuple[object, ...]:
    return variant.prefix, variant.fingerprint, variant.pins


def revision_note(problem: Problem, exported: str) -> str:
    path = problem.where.path
    spec = f"The bundled {problem.id}" if is_bundled_file(path) else str(path)
    if problem.has_revision(exported):
        return f"{spec} is worked out differently than when it was exported"
    return f"{spec} is revision {problem.info.revision}, but revision {exported} was exported"


def _entry(quiz: Quiz, variant: VariantId) -> Entry:
    entry = quiz.entry_of(variant.problem, variant.units, variant.seed)
    if not entry:
        raise ProbbankError(
            f"{variant} is not from this quiz.",
            "If it was exported with --seed or --units, set those in the quiz file.",
            Location(quiz.path),
        )
    return entry


def _at_tolerance(rules: Regrade, text: str, problem: Problem, setup: Setup) -> Regrade:
    numbers = {part.id for part in problem.number_parts}
    overridden = {
        name: PartGrading(
            rule.points,
            overriding_tolerance(text, setup.units[name], rule.tolerance or setup.tolerances[name]),
        )
        for name, rule in rules.parts.items()
        if name in numbers
    }
    return Regrade({**rules.parts, **overridden}, rules.carried_credit)
