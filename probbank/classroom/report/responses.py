"""A class's work as one row for each part that a student was asked."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from probbank.classroom.script import Script
from probbank.grading.marks import PartGrade, read_answer
from probbank.model.question import Part, Question


class Response(NamedTuple):
    student: int  # the script's position
    question: Question
    part: Part
    result: PartGrade
    entered: str
    numbers: Mapping[str, float]  # all that the student gave for this variant

    @property
    def place(self) -> tuple[str, str]:
        return section_of(self.question.id), self.part.id

    @property
    def is_unexplained(self) -> bool:
        """A wrong number that is no listed mistake, and does not follow from an earlier one."""
        return self.result.status == "incorrect" and self.part.id in self.numbers


def section_of(variant_id: str) -> str:
    """The problem, its units and its seed: a problem that is set twice has two seeds."""
    return ".".join(variant_id.split(".")[:3])


def responses_of(scripts: Sequence[Script]) -> list[Response]:
    """Without the answers that could not be read."""
    found = []
    for student, script in enumerate(scripts):
        for work in script.work:
            if not (work.question and work.grade):
                continue
            results = {each.id: each for each in work.grade.parts if each.status != "unreadable"}
            numbers = {
                part.id: read_answer(work.typed[part.id].strip(), part).value
                for part in work.question.number_parts
                if part.id in results and results[part.id].status != "blank"
            }
            found += [
                Response(
                    student, work.question, part, results[part.id], work.entered.get(part.id, ""), numbers
                )
                for part in work.question.parts
                if part.id in results
            ]
    return found


def by_place(responses: Sequence[Response]) -> dict[tuple[str, str], list[Response]]:
    places: dict[tuple[str, str], list[Response]] = {}
    for each in responses:
        places.setdefault(each.place, []).append(each)
    return places
