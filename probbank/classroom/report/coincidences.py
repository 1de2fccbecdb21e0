"""Wrong answers that are right for a variant that another student had."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from probbank.classroom.report.patterns import Pattern
from probbank.classroom.report.responses import Response, section_of
from probbank.classroom.script import Script
from probbank.mechanics.arrays import Floats
from probbank.model.question import NumberPart, Question
from probbank.text.plain import plain_text

_NEAR = 1.5  # a wrong answer might as well have been this many times larger or smaller


class Coincidence(NamedTuple):
    student: int
    problem: str
    answers: list[tuple[str, str]]  # what was asked, and what was entered
    variant: Question
    holders: int  # other students who had that variant
    chance: float  # that wrong answers of about this size fit some other variant as well


class Coincidences(NamedTuple):
    found: list[Coincidence]  # the least likely first
    examined: int  # students' problems with a wrong number
    expected: float  # how many of those would fit by chance


class _Siblings:
    """The variants of one problem that the class had."""

    def __init__(self, seen: Sequence[tuple[int, Question]]) -> None:
        self.questions = list({question.id: question for _, question in seen}.values())
        self.positions = {question.id: position for position, question in enumerate(self.questions)}
        self.holders: list[set[int]] = [set() for _ in self.questions]
        self.had: dict[int, set[int]] = {}
        self.ranges: dict[str, Floats] = {}
        for student, question in seen:
            position = self.positions[question.id]
            self.holders[position].add(student)
            self.had.setdefault(student, set()).add(position)
            for part in question.number_parts:
                if part.id not in self.ranges:
                    self.ranges[part.id] = np.full((len(self.questions), 2), np.nan)
                self.ranges[part.id][position] = list(part.accept)

    def fits(self, response: Response) -> tuple[NDArray[np.bool_], float, float]:
        """The variants that it fits; the chance of fitting any; and that of fitting a given one that is near."""
        value = response.numbers[response.part.id]
        ranges = self.ranges[response.part.id].copy()
        ranges[list(self.had[response.student])] = np.nan  # also those of their other attempts
        fitting = (ranges[:, 0] <= value) & (value <= ranges[:, 1])
        shares = np.sort(np.log(np.clip(ranges / value, 1 / _NEAR, _NEAR)), axis=1) / (2 * math.log(_NEAR))
        low, high = shares[np.argsort(shares[:, 0])][: np.isfinite(shares[:, 0]).sum()].T
        if not len(low):
            return fitting, 0.0, 0.0
        reached = np.concatenate([[-0.5], np.maximum.accumulate(high)[:-1]])
        return fitting, float(np.maximum(high - np.maximum(low, reached), 0).sum()), float((high - low).max())


def find_coincidences(
    scripts: Sequence[Script], responses: Sequence[Response], patterns: Sequence[Pattern]
) -> Coincidences:
    # A slip that was made on several variants explains the student's answers better.
    explained = {
        (each.student, each.question.id)
        for pattern in patterns
        if pattern.variants > 2
        for each in pattern.responses
    }
    seen: dict[str, list[tuple[int, Question]]] = {}
    for student, script in enumerate(scripts):
        for question in script.seen:
            seen.setdefault(section_of(question.id), []).append((student, question))
    siblings = {section: _Siblings(own) for section, own in seen.items()}
    wrong: dict[tuple[int, str], list[Response]] = {}
    for each in responses:
        # Anybody can guess zero, and a listed mistake has a likelier cause.
        if (
            each.result.status in ("incorrect", "carried")
            and isinstance(each.part, NumberPart)
            and each.numbers[each.part.id]
            and (each.student, each.question.id) not in explained
        ):
            wrong.setdefault((each.student, each.question.id), []).append(each)
    found, examined, expected = [], 0, 0.0
    for (student, _), own in wrong.items():
        others = siblings[section_of(own[0].question.id)]
        fits = [(each, *others.fits(each)) for each in own]
        # An answer that follows from the student's own is shown, but is no evidence.
        telling = [(fitting, of_any, of_one) for each, fitting, of_any, of_one in fits if each.is_unexplained]
        if not telling:
            continue
        any_fit = 1 - math.prod(1 - of_any for _, of_any, _ in telling)
        examined, expected = examined + 1, expected + any_fit
        counts = np.sum([fitting for fitting, _, _ in telling], axis=0)
        if not counts.any():
            continue
        best = int(np.argmax((counts > 0) * np.sum([fitting for _, fitting, _, _ in fits], axis=0)))
        hits = [min(1.0, (len(telling) - 1) * of_one) for fitting, _, of_one in telling if fitting[best]]
        answers = [(plain_text(each.part.ask), each.entered) for each, fitting, _, _ in fits if fitting[best]]
        title, chance = own[0].question.problem.title, any_fit * math.prod(hits[1:])
        found.append(
            Coincidence(student, title, answers, others.questions[best], len(others.holders[best]), chance)
        )
    return Coincidences(sorted(found, key=lambda each: (each.chance, -len(each.answers))), examined, expected)
