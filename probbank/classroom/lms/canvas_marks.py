"""What each question earned in Canvas, which reports every question's points."""

from __future__ import annotations

from statistics import multimode

from probbank.classroom.lms.answers import Answered
from probbank.classroom.lms.attempts import QuestionMark, Regraded, Regrader
from probbank.classroom.lms.lms_rules import ANY, canvas_credits, weighted
from probbank.classroom.lms.policy import SAME_MARK, is_same
from probbank.classroom.lms.spreadsheet import NOT_THROUGH_A_SPREADSHEET
from probbank.errors import ProbbankError

# Points that lost their decimal point, such as 125 for 0.125, are this large and this many times too large.
_HUGE, _TIMES_TOO_LARGE = 100, 20


class CanvasRegrader(Regrader):
    def regrade(self) -> list[Regraded]:
        self._paid: dict[tuple[str, str], list[float]] = {}  # by pool, what wholly right answers earned
        for each in (each for attempt in self._finished for each in attempt.answers):
            if (
                each.match
                and each.item.earned
                and each.entered
                and all(own.most for own in canvas_credits(each))
            ):
                self._paid.setdefault(each.match.pool, []).append(each.item.earned)
        for attempt in self._finished:
            self._grade(attempt)
            marks = self._marks(attempt)
            attempt.maximum = sum(each.worth for each in marks)
            # A spreadsheet may have rounded the cells.
            self._add_up(attempt, marks, SAME_MARK * max(len(marks) / 2, 1))
            _check_points(attempt, marks)
        usual = max(multimode(round(each.maximum, 3) for each in self._finished), default=0)
        for attempt in self._finished:
            expected = attempt.sitting.maximum or usual
            if not is_same(attempt.maximum, expected) and not attempt.faults:
                attempt.faults.append(
                    ProbbankError(
                        f"This attempt's questions add up to {attempt.maximum:.4g} points, but the quiz has {expected:.4g}.",
                        "Was the quiz or this file edited? Enter the mark by hand.",
                        attempt.sitting.where,
                    )
                )
        return self._attempts

    def _marks(self, attempt: Regraded) -> list[QuestionMark]:
        worths = [self._worth(each) for each in attempt.answers]
        # New Quizzes states only the quiz's total, so questions from elsewhere share what ours leave of it.
        unknown = [each for each in attempt.answers if each.is_from_elsewhere and each.item.worth is None]
        rest = max((attempt.sitting.maximum or 0.0) - sum(worths), 0.0)
        return [
            _mark(each, worth + (rest / len(unknown) if each in unknown else 0.0))
            for each, worth in zip(attempt.answers, worths, strict=True)
        ]

    def _worth(self, answered: Answered) -> float:
        """What right answers earned shows a group's points, which need not head its questions."""
        stated = answered.item.worth
        paid = self._paid.get(answered.match.pool, []) if answered.match and answered.is_rewritten else []
        if stated is None:
            return max(paid, default=answered.points or answered.item.earned or 0.0)
        return paid[0] if len(paid) > 1 and len(set(paid)) == 1 else stated


def _mark(answered: Answered, worth: float) -> QuestionMark:
    held = (answered.item.earned or 0.0) / worth if worth else 0.0
    count = len(answered.match.parts) if answered.match else 1
    weights = [1 / count] * count  # as Canvas tells students
    if not answered.entered:
        return QuestionMark(answered, worth, weights, [held] * count)
    credits = canvas_credits(answered) if worth else [ANY] * count
    possible = weighted(credits, weights)
    # Canvas pays each blank in full or not at all.
    nearest = min(max(round(held * count) / count, possible.least), possible.most)
    by_rules = [each.at(possible.fraction_nearest(nearest)) for each in credits]
    return QuestionMark(
        answered, worth, weights, by_rules, None if is_same(worth * held, worth * nearest) else held
    )


def _check_points(attempt: Regraded, marks: list[QuestionMark]) -> None:
    sizes = [(attempt.held, attempt.maximum)]
    sizes += [(each.answered.item.earned or 0.0, each.worth) for each in marks]
    # A worth grows a thousandfold, where a teacher may well make one twenty times the export's.
    sizes += [(each.worth, 40 * each.answered.points) for each in marks if each.answered.match]
    if huge := [points for points, usual in sizes if abs(points) >= max(_HUGE, _TIMES_TOO_LARGE * usual)]:
        attempt.faults.append(
            ProbbankError(
                f"This row has {huge[0]:.12g} points, so a spreadsheet may have dropped a decimal point.",
                NOT_THROUGH_A_SPREADSHEET,
                attempt.sitting.where,
            )
        )
