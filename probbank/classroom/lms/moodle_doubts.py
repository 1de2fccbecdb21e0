"""What a Moodle total leaves in doubt when there is no Grades report, and when that matters to a new mark."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from probbank.classroom.lms.answers import Answered
from probbank.classroom.lms.attempts import Regraded
from probbank.classroom.lms.download import DecimalMark, mark_text
from probbank.classroom.lms.slot_marks import (
    SlotMarks,
    Total,
)
from probbank.errors import ProbbankError

ASK_FOR_GRADES = "In the quiz open Results > Grades, download that table too, and add --grades FILE."


@dataclass(frozen=True)
class Doubts:
    slots: SlotMarks
    has_every_slot: bool  # as far as the class's totals show
    usual_language: DecimalMark
    is_reweighted: bool
    warn: Callable[[str], None]

    def check(self, attempt: Regraded, total: Total) -> None:
        """Adds a fault if the new mark depends on what the Responses download does not tell."""
        gains = {_gain(attempt, each) for each in attempt.answers if each.match}
        changes = gains != {0} or self.is_reweighted
        if others := [each.item.position for each in attempt.answers if each.is_from_elsewhere]:
            self._check_others(attempt, total, others, changes)
        elif changes and self.slots.is_known:
            if not self.slots.is_confirmed and len(gains) > 1:
                self.warn(f"The slots' marks {self.slots.how}. To be sure: {ASK_FOR_GRADES}")
        # Where every slot earned alike and gains alike, their proportions do not matter.
        elif changes and (
            len(gains) > 1 or total.shows_proportions or attempt.beside or not self.has_every_slot
        ):
            attempt.faults.append(self._unknown_marks(attempt, total))

    def _check_others(self, attempt: Regraded, total: Total, others: Sequence[int], changes: bool) -> None:
        """Without the Grades report, what questions from elsewhere earned is what ours leave of the total."""
        credits = zip(total.points, total.credits[self.usual_language], strict=True)
        is_exact = all(each.least == each.most for points, each in credits if points)
        depends_on_language = total.credits["."] != total.credits[","]
        if is_exact and self.slots.is_known:
            if depends_on_language and len(total.languages(self.slots.marks)) > 1:
                language = {".": "points", ",": "commas"}[self.usual_language]
                self.warn(
                    f"Every student's Moodle is taken to use decimal {language}, where the totals do not show it. "
                    f"To be sure: {ASK_FOR_GRADES}"
                )
        elif changes or depends_on_language or not is_exact:
            attempt.faults.append(
                ProbbankError(
                    f"This download does not tell what question {' and '.join(map(str, others))}, "
                    "which is not from probbank, is worth and earned.",
                    ASK_FOR_GRADES
                    + ("" if self.slots.marks else " Or give every slot's mark with --slot-marks."),
                    attempt.sitting.where,
                )
            )

    def _unknown_marks(self, attempt: Regraded, total: Total) -> ProbbankError:
        numbers = (
            mark_text(each) for each in (attempt.by_rules, attempt.held, attempt.regraded, attempt.maximum)
        )
        weights = "--slot-marks" if self.slots.marks else "the export's points"
        return ProbbankError(
            "With {}, these answers earn {} by Moodle's rules; Moodle holds {}; regraded, they earn {} of {}. ".format(
                weights, *numbers
            )
            + "The totals do not confirm those slot marks: a mark was changed by hand, the slots have other marks, or a question's columns were deleted.",
            f"{ASK_FOR_GRADES} Or give all {len(total.points)} slots' marks from the quiz's Questions page with --slot-marks, "
            "and add --keep-adjustments if the difference is your own.",
            attempt.sitting.where,
        )


def _gain(attempt: Regraded, answered: Answered) -> float:
    """How much more credit the regrade gives that question than Moodle's rules do."""
    own = [each for each in attempt.shares if each.answered is answered]
    gained = sum(each.points * ((each.credit or 0.0) - each.lms_credit) for each in own)
    return round(gained / (sum(each.points for each in own) or 1.0), 6)
