"""Grading a sheet's attempts."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from probbank.classroom import answers
from probbank.classroom.identity import identified
from probbank.classroom.rebuilding import Rebuilder
from probbank.classroom.records import Place, Records, same_points
from probbank.classroom.responses import Attempt, Response, Sheet
from probbank.classroom.sheet_rules import rules_in_sheet, smallest_points
from probbank.errors import ErrorList, ProbbankError, shorten
from probbank.files.sheets import uncalculated
from probbank.grading.marks import Grade, check_asked, grade
from probbank.model.question import Question
from probbank.variants.ids import VariantId


@dataclass(frozen=True)
class Marked:
    """With any fault, the student's total needs review and is left empty."""

    attempt: Attempt
    faults: list[ProbbankError]
    place: Place | None = None
    question: Question | None = None
    grade: Grade | None = None
    typed: dict[str, str] = field(
        default_factory=dict
    )  # for each part that the sheet has a row or column for

    @property
    def missing(self) -> list[str]:
        return [part.id for part in self.question.parts if part.id not in self.typed] if self.question else []


class Marker:
    def __init__(
        self, sheet: Sheet, records: Records, rebuilder: Rebuilder, warn: Callable[[str], None]
    ) -> None:
        self.sheet, self.records, self.rebuilder, self.warn = sheet, records, rebuilder, warn
        self._smallest_points = smallest_points(sheet.attempts)
        self._may_drop_points = answers.groups_with_points(sheet)
        self._known_parts = self._parts_of_problems() if sheet.headings else set()
        self._passed_over = [
            title for title in sheet.headings if not answers.part_in_heading(title, self._known_parts)
        ]

    def mark_all(self) -> list[Marked]:
        if self._passed_over and self._known_parts:
            titles = ", ".join(map(repr, self._passed_over))
            self.warn(f"{self.sheet.path}: These columns name no part, and were passed over: {titles}.")
        self.rebuilder.expect(attempt.variant for attempt in self.sheet.attempts)
        attempts = identified(self.sheet.attempts, self.records, self.warn)
        return [self._mark(attempt) for attempt in (*attempts, *self._left_out(attempts))]

    def _parts_of_problems(self) -> set[str]:
        parts: set[str] = set()
        for attempt in self.sheet.attempts:
            with suppress(ProbbankError):  # reported when the attempt is marked
                parts.update(
                    part.id for part in self.rebuilder.problem(VariantId.parse(attempt.variant)).parts
                )
        return parts

    def _left_out(self, attempts: Sequence[Attempt]) -> Iterator[Attempt]:
        """An empty attempt for each problem on a student's paper that has no row."""
        placed = [(attempt, self.records.place_of(attempt)) for attempt in attempts]
        present = {(each.student, place.record.tag, place.section.name) for each, place in placed if place}
        in_sheet = {key[1:] for key in present}
        unclear = {each.student for each, place in placed if not place}
        quiz = self.rebuilder.quiz
        for attempt, place in placed:
            if not place or attempt.student in unclear:
                continue
            for section in place.record.sections:
                key = (attempt.student, place.record.tag, section.name)
                if key in present or (
                    quiz
                    and all(each.original.id != section.problem for each in (*quiz.entries, *quiz.spares))
                ):
                    continue
                present.add(key)
                # A home-made sheet may be meant for only some of the problems.
                if attempt.tag or key[1:] in in_sheet:
                    variant = section.variants[place.index].id
                    yield Attempt(attempt.student, attempt.name, variant, attempt.where, tag=place.record.tag)
                else:
                    self.warn(f"{self.sheet.path} has no row for {section.name}, so the totals leave it out.")

    def _mark(self, attempt: Attempt) -> Marked:
        faults, place = ErrorList(), self.records.place_of(attempt)
        faults.errors += attempt.faults
        with faults.at(attempt.where):
            question = self._question(attempt, place)
            responses = self._responses(attempt, question, faults)
            for name, each in responses.items():
                check_asked(question, name, each.where)
            asked = {part.id: part.asked.unit for part in place.section.parts} if place else {}
            parts = {part.id: part for part in question.parts}
            typed = {
                name: answers.with_unit(each, parts[name], asked.get(name))
                for name, each in responses.items()
            }
            result = grade(question, typed)
            for part in result.parts:
                if part.status == "unreadable":
                    where = responses[part.id].where
                    faults.errors += uncalculated([typed[part.id]], where) or [
                        ProbbankError(f"Cannot read the answer to {part.id}.", part.feedback, where)
                    ]
                elif (
                    part.id in typed and self._may_drop_points and typed[part.id] == responses[part.id].answer
                ):
                    with faults.at():
                        answers.check_decimal_point(responses[part.id], parts[part.id])
            return Marked(attempt, faults.errors, place, question, result, typed)
        return Marked(attempt, faults.errors, place)

    def _question(self, attempt: Attempt, place: Place | None) -> Question:
        variant, rebuilder = VariantId.parse(attempt.variant), self.rebuilder
        if place:
            self._notice_edited_rules(attempt, place)
            return rebuilder.question(variant, place)
        if self.records.should_hold(attempt):
            raise ProbbankError(
                f"{variant} is not in {self.records.found[0][0]}.",
                "Check it against the key. If it is from another export, name each record with --record.",
            )
        problem = rebuilder.problem(variant)
        rebuilder.check_revision(problem, attempt.revision)
        if rebuilder.quiz:
            return rebuilder.question(variant)
        rules = rules_in_sheet(problem, problem.setup(variant.units), attempt, self._smallest_points)
        return rebuilder.question(variant, rules=rules)

    def _notice_edited_rules(self, attempt: Attempt, place: Place) -> None:
        parts = {part.id: part for part in place.section.parts}
        for response in () if self.rebuilder.quiz else attempt.responses:
            part = parts.get(response.part)
            if part and (
                (response.points and not same_points(response.points, part.points))
                or (response.tolerance.lstrip("±Â?") not in ("", part.tolerance_text.lstrip("±")))
            ):
                self.warn(
                    f"{self.sheet.path} has other points or tolerances than {place.path}, which was followed. "
                    "To change them, use --quiz FILE or --tolerance."
                )

    def _responses(self, attempt: Attempt, question: Question, faults: ErrorList) -> dict[str, Response]:
        """By part."""
        own = [part.id for part in question.parts]
        responses = (
            answers.by_column(attempt.responses, own, self._known_parts)
            if self.sheet.headings
            else attempt.responses
        )
        by_part: dict[str, Response] = {}
        for response in responses:
            if (response.part or response.answer) and by_part.setdefault(
                response.part, response
            ) is not response:
                faults.add(
                    ProbbankError(
                        f"{attempt.student} answers {response.part} twice.", "Delete one row.", response.where
                    )
                )
        if not self.sheet.headings:
            return by_part
        for title in self.sheet.headings:
            if found := answers.part_in_heading(title, own):
                by_part.setdefault(found[0], Response(found[0], "", attempt.where))
        unclear = [
            each.part
            for each in attempt.responses
            if each.part in self._passed_over and answers.may_be_a_part(each.part)
        ]
        if unclear and (lacking := [part for part in own if part not in by_part]):
            raise ProbbankError(
                f"No column is headed {', '.join(lacking)}, and '{shorten(unclear[0])}' names no part.",
                "Head each column of answers with its part's id.",
            )
        return by_part
