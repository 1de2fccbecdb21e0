"""Each attempt's marks on the LMS's scale: by the LMS's rules, as the LMS holds it, and as regraded."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from probbank.classroom.lms import numbers
from probbank.classroom.lms.answers import Answered, read_answers
from probbank.classroom.lms.download import DecimalMark, Download, Item, Sitting
from probbank.classroom.lms.exported import AskedPart
from probbank.classroom.lms.grading import Clues, Worked, grade_attempt, placed
from probbank.classroom.lms.matching import Matcher
from probbank.classroom.lms.policy import SAME_MARK
from probbank.classroom.lms.spreadsheet import check_numbers
from probbank.errors import Location, ProbbankError


class QuestionMark(NamedTuple):
    """What the LMS made of one question. Credits run from 0 to 1."""

    answered: Answered
    worth: float  # in the quiz's points
    part_weights: Sequence[float]  # they add up to one
    part_credits: Sequence[float]  # by the LMS's rules; a question from elsewhere counts as one part
    set_by_hand: float | None = None  # the credit that a person put in their place

    @property
    def by_rules(self) -> float:
        return sum(
            weight * credit for weight, credit in zip(self.part_weights, self.part_credits, strict=True)
        )


class Share(NamedTuple):
    """One part's share of an attempt."""

    points: float
    credit: float | None  # None where it could not be read
    lms_credit: float
    answered: Answered
    asked: AskedPart | None = None
    worked: Worked | None = None  # None where our grader did not give the credit


class Dispute(NamedTuple):
    """A person or an earlier import changed the mark, and the regrade would change it too."""

    fault: ProbbankError
    highest: float  # the most that the teacher might settle on
    if_kept: (
        float | None
    )  # the attempt's mark if the difference is a bonus or a penalty; None if that is unclear
    is_about_all: bool  # so it matters even if the attempt does not count


@dataclass(eq=False)
class Regraded:
    """An unfinished attempt has no marks. One with faults has those of what could be read."""

    lms: str
    sitting: Sitting
    faults: list[ProbbankError]
    answers: list[Answered] = field(default_factory=list)
    worked: list[Worked] = field(default_factory=list)
    shares: list[Share] = field(default_factory=list)
    maximum: float = 0.0
    held: float = 0.0  # by the LMS
    by_rules: float = 0.0  # the LMS's own
    regraded: float = 0.0  # as if nobody had changed a mark
    earned: float = 0.0  # likewise, but with the questions that were marked by hand as they are held
    beside: float = 0.0  # of `held`, what no question accounts for
    withheld: float = 0.0  # what the regrade would add to questions that were marked by hand
    after: float = 0.0  # the new mark
    set_by_hand: list[Item] = field(default_factory=list)
    holds_import: bool = False  # `held` is the student's mark from an earlier regrade
    dispute: Dispute | None = None
    notes: list[str] = field(default_factory=list)

    @property
    def is_finished(self) -> bool:
        return self.sitting.mark is not None

    @property
    def out_of(self) -> float:
        return sum(each.points for each in self.shares)

    def scaled(self, points: float) -> float:
        """The quiz's points as a mark on the LMS's scale."""
        return self.maximum * points / self.out_of if self.out_of else 0.0

    @property
    def doubts(self) -> list[ProbbankError]:
        """Why it needs review, if it counts."""
        return self.faults or ([self.dispute.fault] if self.dispute else [])

    @property
    def highest_possible(self) -> float:
        """The most that it could earn, whatever the teacher decides about its doubts."""
        mark = max(self.after, self.dispute.highest) if self.dispute else self.after
        if not self.faults:
            return mark
        unread = [each.worked for each in self.shares if each.credit is None]
        if not unread or None in unread:
            return max(mark, self.maximum)
        # Once an answer can be read, the problem's others may follow from it.
        shares = (each for each in self.shares if any(each.worked is worked for worked in unread))
        return mark + self.scaled(sum(each.points * (1 - (each.credit or 0.0)) for each in shares))


class Regrader:
    """Reads and grades every attempt's answers. Each LMS has its own way to tell what its questions earned."""

    def __init__(self, download: Download, matcher: Matcher, warn: Callable[[str], None]) -> None:
        self._download, self._warn = download, warn
        self._attempts = [
            Regraded(download.lms, each, list(each.faults), held=each.mark or 0.0)
            for each in download.sittings
        ]
        self._finished = [each for each in self._attempts if each.is_finished]
        for attempt in self._finished:
            attempt.answers = read_answers(attempt.sitting, matcher, download)
        check_numbers([(each.sitting, each.answers) for each in self._finished], download, warn)
        self._by_student: dict[str, list[Answered]] = {}
        for attempt in self._finished:
            self._by_student.setdefault(attempt.sitting.student, []).extend(attempt.answers)
            attempt.faults += [
                placed(each.fault, each.item, download, attempt.sitting)
                for each in attempt.answers
                if each.fault
            ]
        answers = [each for attempt in self._finished for each in attempt.answers]
        if answers and not any(each.match for each in answers):
            raise next(
                (
                    attempt.faults[-1]
                    for attempt in self._finished
                    if any(each.fault for each in attempt.answers)
                ),
                ProbbankError(
                    "No question in this download is from that key.",
                    "Pass the key of the export that the quiz came from.",
                    Location(download.path),
                ),
            )
        # A quiz file with other points than the export's sets the weights itself.
        self._is_reweighted = any(
            each.is_reweighted for each in {each.match.posed for each in answers if each.match}
        )

    def _grade(self, attempt: Regraded, languages: Sequence[DecimalMark] = ()) -> None:
        """Grades its answers by our own rules. `languages` are the decimal marks by which Moodle's marks come out."""
        habit = _habit(attempt.answers) or _habit(self._by_student[attempt.sitting.student])
        attempt.worked, faults = grade_attempt(
            attempt.sitting, attempt.answers, Clues(self._download, habit, languages)
        )
        attempt.faults += faults

    def _add_up(self, attempt: Regraded, marks: Sequence[QuestionMark], slack: float) -> None:
        """Sets the attempt's marks from its questions'. `slack` is how far rounding can put their sum from its total."""
        shares = self._shares(marks, attempt.worked)
        attempt.shares = [share for own in shares for share in own]
        attempt.regraded = attempt.scaled(_points_earned(attempt.shares))
        scale = attempt.maximum / (sum(each.worth for each in marks) or 1.0)
        attempt.by_rules = in_questions = scale * sum(each.worth * each.by_rules for each in marks)
        attempt.shares, withheld = [], 0.0
        for mark, own in zip(marks, shares, strict=True):
            if (credit := mark.set_by_hand) is not None:
                in_questions += scale * mark.worth * (credit - mark.by_rules)
                withheld += _withheld(own, mark.by_rules, credit)
                attempt.set_by_hand.append(mark.answered.item)
                own = [share._replace(credit=credit, lms_credit=credit, worked=None) for share in own]
            attempt.shares += own
        attempt.after = attempt.earned = attempt.scaled(_points_earned(attempt.shares))
        attempt.withheld = attempt.scaled(withheld)
        if abs(attempt.held - in_questions) > slack:
            attempt.beside = attempt.held - in_questions
        elif self._download.lms == "Moodle":
            attempt.held = in_questions  # which the download has rounded

    def _shares(self, marks: Sequence[QuestionMark], worked: Sequence[Worked]) -> list[list[Share]]:
        """Those of each question."""
        ours = [each for each in marks if each.answered.match]
        shares = {id(each.answered): list(self._part_shares(each, worked)) for each in ours}
        # With a quiz file's points, the other questions keep their proportion of the whole.
        worth = sum(each.worth for each in ours)
        scale = sum(share.points for own in shares.values() for share in own) / worth if worth else 1.0
        for each in marks:
            credit = None if each.answered.fault else each.by_rules
            shares.setdefault(
                id(each.answered), [Share(scale * each.worth, credit, each.by_rules, each.answered)]
            )
        return [shares[id(each.answered)] for each in marks]

    def _part_shares(self, mark: QuestionMark, worked: Sequence[Worked]) -> Iterator[Share]:
        answered = mark.answered
        assert answered.match
        own = next((each for each in worked if answered in each.answers), None)
        points = {part.id: part.points for part in answered.match.posed.question.parts}
        for asked, weight, lms_credit in zip(
            answered.match.parts, mark.part_weights, mark.part_credits, strict=True
        ):
            if own and asked.id in points:
                result = own.results[asked.id]
                yield Share(
                    points[asked.id] if self._is_reweighted else mark.worth * weight,
                    None if result.status == "unreadable" else result.credit,
                    lms_credit,
                    answered,
                    asked,
                    own,
                )


def _habit(answers: Sequence[Answered]) -> DecimalMark | None:
    return numbers.habit(
        (text, each.is_rewritten) for each in answers for asked, text in each.entries() if asked.is_number
    )


def _points_earned(shares: Sequence[Share]) -> float:
    return sum(each.points * (each.credit or 0.0) for each in shares)


def _withheld(shares: Sequence[Share], by_rules: float, by_hand: float) -> float:
    """The points that a question would gain if the teacher's change were applied to its regraded mark.

    There are none unless the regrade gives more than both the LMS's rules and the teacher did.
    """
    points = sum(each.points for each in shares)
    regraded = _points_earned(shares) / points if points else 0.0
    if regraded * points <= max(by_rules, by_hand) * points + SAME_MARK:
        return 0.0
    return points * (min(regraded + by_hand - by_rules, 1.0) - by_hand)
