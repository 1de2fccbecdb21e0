"""What each Moodle slot is worth. The Responses download has only totals, which confirm the slots' marks or show them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from probbank.classroom.lms.download import DecimalMark
from probbank.classroom.lms.lms_rules import NONE, Credit, weighted
from probbank.mechanics.arrays import Floats

_MOST_BY_HAND = 0.3  # of the attempts
_FINEST = 400  # shares into which a quiz's marks are taken to divide


class Total(NamedTuple):
    """One attempt as Moodle marked it. Its slots' credits depend on the decimal mark of the student's language."""

    share: float  # of the maximum
    slack: float  # for its rounding
    points: tuple[float, ...]  # of each slot, in the export
    credits: dict[DecimalMark, tuple[Credit, ...]]

    def languages(self, marks: Sequence[float] | None) -> list[DecimalMark]:
        """The decimal marks with which these slot marks give Moodle's total. None stands for the export's points."""
        possible = {mark: weighted(credits, marks or self.points) for mark, credits in self.credits.items()}
        return [
            mark
            for mark, each in possible.items()
            if each.least - self.slack <= self.share <= each.most + self.slack
        ]

    @property
    def shows_proportions(self) -> bool:
        """Whether its slots' credits differ, so that the total depends on their marks."""
        return any(len(set(each)) > 1 for each in self.credits.values())

    @property
    def is_zero(self) -> bool:
        """Whether it earned nothing and should have, which fits any quiz."""
        return self.share == 0 and any(set(each) == {NONE} for each in self.credits.values())


class SlotMarks(NamedTuple):
    marks: tuple[float, ...] | None  # None for the export's points; otherwise only their proportions count
    is_known: bool
    how: str  # for the instructor
    is_confirmed: bool = True  # by the totals, or by the instructor


UNKNOWN = SlotMarks(None, False, "cannot be told from Moodle's totals")


def fit_the_totals(marks: Sequence[float] | None, totals: Sequence[Total]) -> bool:
    """Whether those slot marks give enough of the totals for the others to be a teacher's changes."""
    telling = [bool(each.languages(marks)) for each in totals if each.shows_proportions]
    return 2 * sum(telling) >= len(telling) and has_every_slot(marks, totals)


def has_every_slot(marks: Sequence[float] | None, totals: Sequence[Total]) -> bool:
    """Whether the totals show no sign of a question whose columns were deleted, which would put most of them out."""
    fitting = [each for each in totals if not each.is_zero and each.languages(marks)]
    others = sum(not each.is_zero for each in totals) - len(fitting)
    return len(fitting) > others or sum(each.shows_proportions for each in fitting) >= others


def find_slot_marks(totals: Sequence[Total]) -> SlotMarks:
    """The export's points, unless other marks give more of the totals."""
    best = _best_fitting([each for each in totals if each.shows_proportions])
    return best if fit_the_totals(best.marks, totals) else UNKNOWN


def _best_fitting(telling: Sequence[Total]) -> SlotMarks:
    if not telling:
        return SlotMarks(
            None, True, "are taken to be the key's points, which Moodle's totals cannot confirm", False
        )

    def count(marks: Sequence[float] | None) -> int:
        return sum(bool(each.languages(marks)) for each in telling)

    best, explained = SlotMarks(None, True, "are the key's points, as Moodle's totals confirm"), count(None)
    equal = (1.0,) * len(telling[0].points)
    if (with_equal := count(equal)) > explained:
        best, explained = SlotMarks(equal, True, "are all equal, as Moodle's totals show"), with_equal
        if 2 * explained <= len(telling):
            best = UNKNOWN
    elif with_equal == explained and len(set(telling[0].points)) > 1:
        how = "are taken to be the key's points, though equal marks fit Moodle's totals too"
        best = SlotMarks(None, True, how, False)
    usual = explained
    for marks, is_determined in _fitted(telling) if explained < len(telling) else ():
        if (fitting := count(marks)) > explained:
            # One odd total is as likely a mark that was changed by hand.
            if is_determined and fitting > max(usual + 1, len(telling) / 2):
                ratio = " : ".join(f"{each:.4g}" for each in marks)
                best = SlotMarks(marks, True, f"are in the ratio {ratio}, as Moodle's totals show")
            elif not (usual and fitting == usual + 1):
                best = UNKNOWN
            explained = fitting
    return best


def unrounded(
    shown: Sequence[float], maximum: float, rounding: float, points: Sequence[float]
) -> tuple[float, ...]:
    """The slot marks that the Grades report shows rescaled and rounded. `points` are the export's, or else zero."""

    def fits(marks: Floats) -> bool:
        return bool(marks.any() and np.abs(maximum * marks / marks.sum() - shown).max() <= rounding)

    own, weights = np.array(points), np.array(shown) / (sum(shown) or 1.0)
    candidates = (own, *(np.round(weights * shares) for shares in range(1, _FINEST)))
    marks = next(filter(fits, candidates), weights)
    # In the export's points, as far as our own slots go.
    ours = marks[own > 0].sum()
    return tuple((marks * (own.sum() / ours if ours else 1.0)).tolist())


def _fitted(totals: Sequence[Total]) -> Iterator[tuple[tuple[float, ...], bool]]:
    """Slot marks by least squares, and whether the totals are enough both to fix and to check them."""
    in_any_language = [each for each in totals if each.credits["."] == each.credits[","]]
    choices: list[tuple[Sequence[Total], DecimalMark]] = [
        (in_any_language, "."),
        (totals, "."),
        (totals, ","),
    ]
    for chosen, mark in choices:
        rows = [
            [*(each.least for each in total.credits[mark]), total.share]
            for total in chosen
            if all(each.least == each.most for each in total.credits[mark])
        ]
        if rows and (fit := _without_outliers(np.unique(np.array(rows), axis=0), totals[0].slack)):
            weights, kept = fit
            credits = np.vstack([kept[:, :-1], np.ones(len(weights))])
            is_determined = np.linalg.matrix_rank(credits) == len(weights) <= len(kept)
            yield _simplest(weights, kept, totals[0].slack), bool(is_determined)


def _without_outliers(rows: Floats, slack: float) -> tuple[Floats, Floats] | None:
    fewest = (1 - _MOST_BY_HAND) * len(rows)
    while len(rows) >= fewest:
        whole = np.full(rows.shape[1], 1000.0)  # the shares must add up to one
        system = np.vstack([rows, whole])
        weights = np.linalg.lstsq(system[:, :-1], system[:, -1])[0].astype(np.float64)
        misses = np.abs(rows[:, :-1] @ weights - rows[:, -1])
        if misses.max() <= 2 * slack:
            return (np.maximum(weights, 0), rows) if weights.min() > -4 * slack else None
        rows = rows[np.argsort(misses)[: -max(1, len(rows) // 200)]]
    return None


def _simplest(weights: Floats, rows: Floats, slack: float) -> tuple[float, ...]:
    """Teachers set round marks, and the rounding of the totals blurs them."""
    for shares in range(1, _FINEST):
        whole = np.round(weights * shares)
        if whole.any() and np.abs(rows[:, :-1] @ whole / whole.sum() - rows[:, -1]).max() <= slack:
            return tuple(whole.tolist())
    return tuple(weights.tolist())
