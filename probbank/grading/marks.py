"""Grading typed answers against a question's ranges."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, Literal, TypeAlias

from probbank.errors import Location, ProbbankError, suggest
from probbank.grading.carrying import Carrier
from probbank.grading.diagnosis import joint_feedback, likeliest_mistakes, notice
from probbank.grading.options import read_option
from probbank.grading.typed import Reading, Unreadable, read_quantity
from probbank.model.question import Answer, ChoicePart, NumberPart, Option, Part, Question
from probbank.text import wording
from probbank.text.plain import directed_text, tex_to_plain

Status: TypeAlias = Literal["correct", "carried", "mistake", "incorrect", "unreadable", "blank"]


@dataclass(frozen=True)
class PartGrade:
    id: str
    status: Status
    credit: float
    feedback: str
    mistake: str | None = None
    echo: str = ""  # how a number was read
    also: tuple[str, ...] = ()  # other mistakes that fit as well

    def as_json(self) -> dict[str, Any]:
        return vars(self) | {"also": list(self.also)}


@dataclass(frozen=True)
class Grade:
    variant: str
    score: float
    parts: tuple[PartGrade, ...]

    def as_json(self) -> dict[str, Any]:
        return {
            "variant": self.variant,
            "score": self.score,
            "parts": [part.as_json() for part in self.parts],
        }


def check_asked(question: Question, name: str, where: Location | None = None) -> None:
    known = [part.id for part in question.parts]
    if name not in known:
        raise ProbbankError(f"{question.id} has no part '{name}'.", suggest(name, known), where)


def grade(question: Question, answers: Mapping[str, str]) -> Grade:
    for name in answers:
        check_asked(question, name)
    grader = _Grader(question, {part.id: answers.get(part.id, "").strip() for part in question.parts})
    grades = [grader.grade(part) for part in question.parts]
    earned = sum(part.points * each.credit for part, each in zip(question.parts, grades, strict=True))
    return Grade(question.id, earned / question.points, tuple(grades))


class _Grader:
    """Reads every number first, since each says something of the others. Then grades the parts in order."""

    def __init__(self, question: Question, texts: Mapping[str, str]) -> None:
        self.question, self.texts = question, texts
        self.readings: dict[str, Reading] = {}
        for part in question.number_parts:
            with suppress(Unreadable):
                self.readings[part.id] = read_answer(texts[part.id], part)
        self.numbers = {name: reading.value for name, reading in self.readings.items()}
        self.carrier = Carrier(question, self.readings)

    def grade(self, part: Part) -> PartGrade:
        text = self.texts[part.id]
        if not text:
            return PartGrade(part.id, "blank", 0.0, wording.BLANK)
        try:
            match part:
                case ChoicePart():
                    option = read_option(part, text)
                    return self._with_carrying(part, option.value, grade_choice(part, option))[0]
                case NumberPart():
                    return self._number(part, self.readings.get(part.id) or read_answer(text, part))
        except Unreadable as error:
            return PartGrade(part.id, "unreadable", 0.0, f"{error.message} {error.remedy}")

    def _number(self, part: NumberPart, reading: Reading) -> PartGrade:
        if reading.value in part.accept:
            alone = PartGrade(part.id, "correct", 1.0, wording.CORRECT)
        elif mistakes := likeliest_mistakes(self.question, part, self.numbers):
            first, *also = (each.id for each in mistakes)
            feedback = directed_text(joint_feedback(mistakes))
            alone = PartGrade(part.id, "mistake", mistakes[0].credit, feedback, first, also=tuple(also))
        else:
            alone = PartGrade(part.id, "incorrect", 0.0, notice(part, reading) or wording.NOT_RIGHT)
        result, follows = self._with_carrying(part, reading.value, alone)
        if result.status == "correct":
            self.carrier.accept(part)
        else:
            self.carrier.reject(part, is_explained=follows or alone.status == "mistake")
        if result.feedback == wording.NOT_RIGHT and not follows and self.question.reworker:
            suspects = self.question.reworker.suspects(part.id, self.numbers)
            if len(suspects) == 1:
                result = replace(result, feedback=wording.SUSPECT_STEP.format(symbol=tex_to_plain(*suspects)))
        return replace(result, echo=reading.echo)

    def _with_carrying(self, part: Part, answer: Answer, alone: PartGrade) -> tuple[PartGrade, bool]:
        """The grade, and whether the answer is off the key but follows from the student's own."""
        basis = None if alone.status == "correct" else self.carrier.basis(part, answer)
        if basis == "accepted":
            return PartGrade(part.id, "correct", 1.0, wording.FOLLOWS_FROM_OWN), True
        if basis and self.question.carried_credit > alone.credit:
            return PartGrade(part.id, "carried", self.question.carried_credit, wording.CARRIED), True
        return alone, basis is not None


def read_answer(text: str, part: NumberPart) -> Reading:
    reading = read_quantity(text, part.unit, as_size=part.asks_for_size)
    return replace(reading, value=part.on_keys_turn(reading.value)) if part.is_direction else reading


def grade_choice(part: ChoicePart, option: Option) -> PartGrade:
    if option.value == part.value:
        return PartGrade(part.id, "correct", 1.0, wording.CORRECT)
    mistake = next((each.id for each in part.mistakes if each.value == option.value), None)
    return PartGrade(
        part.id,
        "mistake" if mistake else "incorrect",
        0.0,
        directed_text(option.feedback) or wording.WRONG_CHOICE,
        mistake,
    )
