"""Grading one attempt's answers with our own grader."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from probbank.classroom.lms import numbers
from probbank.classroom.lms.answers import Answered
from probbank.classroom.lms.download import DecimalMark, Download, Item, Sitting
from probbank.classroom.lms.exported import AskedPart, Posed
from probbank.classroom.lms.lms_rules import FULL, is_key, moodle_credit
from probbank.errors import ProbbankError, shorten
from probbank.grading.marks import Grade, PartGrade, grade
from probbank.model.question import NumberPart, Question

_LOST = "…"  # stands for an answer that the cell does not give, and is unreadable
_BY_HAND = "Enter the mark by hand, or mend or delete that answer in a copy of this file."


@dataclass(frozen=True)
class Worked:
    """One variant. In Canvas, several items may ask its parts, or only some of them."""

    answers: Sequence[Answered]
    question: Question
    entered: dict[str, str]  # as the LMS reported it
    typed: dict[str, str]  # as it was graded
    grade: Grade

    @cached_property
    def results(self) -> dict[str, PartGrade]:
        return {each.id: each for each in self.grade.parts}


@dataclass(frozen=True)
class Clues:
    """What may settle whether a comma or a point in a number is its decimal mark."""

    download: Download
    habit: DecimalMark | None  # the student's, in this attempt's other answers or else in all
    languages: Sequence[DecimalMark] = ()  # those by which Moodle's total comes out


def placed(error: ProbbankError, item: Item, download: Download, sitting: Sitting) -> ProbbankError:
    """The error, at the row of the download and with the name of the question."""
    source = f" ({error.where})" if error.where else ""
    return ProbbankError(f"{download.name_of(item)}: {error.message}{source}", error.remedy, sitting.where)


def grade_attempt(
    sitting: Sitting, answers: Sequence[Answered], clues: Clues
) -> tuple[list[Worked], list[ProbbankError]]:
    """Each variant's grade, and a fault for each answer that cannot be read."""
    groups: list[tuple[Posed, list[Answered]]] = []
    for each in answers:
        if not each.match:
            continue
        if not each.entered:
            groups.append((each.match.posed, [each]))
            continue
        same = (own for posed, own in groups if posed is each.match.posed and own[0].entered)
        if joined := next(
            (own for own in same if all(each.entered.keys().isdisjoint(other.entered) for other in own)), None
        ):
            joined.append(each)
        else:
            groups.append((each.match.posed, [each]))
    graded = [worked for posed, own in groups if (worked := _worked(posed, own, clues))]
    faults = [
        placed(_unreadable(each.entered[part.id], part), each.item, clues.download, sitting)
        for worked in graded
        for part in worked.grade.parts
        for each in worked.answers
        if part.status == "unreadable" and part.id in each.entered
    ]
    return graded, faults


def _unreadable(text: str, part: PartGrade) -> ProbbankError:
    why = part.feedback.rpartition(". ")[0]  # without the advice to a student
    return ProbbankError(f"Cannot read '{shorten(text)}' for {part.id}. {why}.", _BY_HAND)


def _worked(posed: Posed, answers: Sequence[Answered], clues: Clues) -> Worked | None:
    asked_in = {asked.id: each for each in answers if each.match for asked in each.match.parts}
    parts = tuple(part for part in posed.question.parts if part.id in asked_in)
    if not parts:  # a quiz has dropped them
        return None
    question = (
        posed.question if len(parts) == len(posed.question.parts) else replace(posed.question, parts=parts)
    )
    if not answers[0].entered:
        known = dict(zip(asked_in, answers[0].salvaged, strict=False))
        entered = {part.id: known.get(part.id, _LOST) for part in parts}
        return Worked(answers, question, entered, entered, grade(question, entered))
    entered = {part.id: asked_in[part.id].entered[part.id] for part in parts}
    asked = {each.id: each for each in posed.asked}
    typed, unsettled = dict(entered), {}
    for part in question.number_parts:
        ways = _ways_to_read(asked_in[part.id], asked[part.id], clues)
        typed[part.id], *other = (numbers.in_own_unit(each, part, asked[part.id].unit_size) for each in ways)
        if other:
            unsettled[part.id] = other[0]
    result = grade(question, typed)
    # Where the mark is the same either way, nobody need decide.
    doubtful = [
        name
        for name, other in unsettled.items()
        if _credits(grade(question, typed | {name: other})) != _credits(result)
    ]
    if (
        len(unsettled) > 1
        and not doubtful
        and _credits(grade(question, typed | unsettled)) != _credits(result)
    ):
        doubtful = list(unsettled)
    if doubtful:
        typed |= {name: entered[name] for name in doubtful}
        result = grade(question, typed)
    return Worked(answers, question, entered, typed, result)


def _credits(result: Grade) -> list[float]:
    return [each.credit for each in result.parts]


def _ways_to_read(answered: Answered, asked: AskedPart, clues: Clues) -> list[str]:
    """The answer written plainly: in one way, or in two if nothing settles what its comma means."""
    text = answered.entered[asked.id]
    ways = numbers.readings(text, points_may_group=answered.is_rewritten)
    if not ways:
        return [text]
    is_paid = bool(answered.item.earned)
    if clues.download.lms == "Moodle":
        # Moodle ignores a unit, so its mark says nothing about a number in another one.
        unit = asked.part.unit.text if isinstance(asked.part, NumberPart) else ""
        languages = () if numbers.has_unit(text.removesuffix(unit)) else clues.languages
        by_lms = [mark for mark in languages if moodle_credit(asked, text, mark) == FULL]
    elif answered.is_rewritten:
        by_lms = [mark for mark, each in ways.items() if is_key(asked, each) == is_paid]
    else:  # a blank accepts commas between groups
        by_lms = ["."] if is_paid and is_key(asked, ways["."]) else []
    if len(by_lms) == 1:
        return [ways[by_lms[0]]]
    if clues.habit:
        return [ways[clues.habit]]
    return [ways["."], ways[","]] if "," in text else [text]
