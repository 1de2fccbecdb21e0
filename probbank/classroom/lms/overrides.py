"""Overrides in Moodle's gradebook. An imported mark is one, so it hides later attempts, and replaces a teacher's own."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from probbank.classroom.lms.adjustments import three_numbers
from probbank.classroom.lms.download import mark_text
from probbank.classroom.lms.history import EarlierMark
from probbank.classroom.lms.policy import Policy, bounded, is_same
from probbank.classroom.lms.students import Student
from probbank.errors import ProbbankError


def follow_history(student: Student, earlier: Sequence[EarlierMark]) -> None:
    """With no gradebook to look at, a mark is imported again if an earlier regrade wrote another."""
    if not student.has_mark:
        return
    if any(not is_same(each.adjustment, 0) for each in earlier):
        student.faults.append(
            ProbbankError(
                "At an earlier regrade, the gradebook had an override of yours for this student.",
                "Export the gradebook again, and add --gradebook FILE.",
                student.finished[-1].sitting.where,
            )
        )
        return
    others = [each.mark for each in earlier if each.is_written and not is_same(each.mark, student.mark)]
    student.replaces = others[-1] if others else None


def earlier_regrades(student: Student, policy: Policy) -> Iterator[float]:
    """The changed marks that a regrade would have written before the student's later attempts."""
    finished = student.finished
    for count in range(1, len(finished)):
        mark = policy.counted([each.after for each in finished[:count]])
        if policy.is_change(mark - policy.counted([each.held for each in finished[:count]])):
            yield mark


def follow_gradebook(student: Student, held: float, policy: Policy, earlier: Sequence[EarlierMark]) -> None:
    """Takes the mark that the gradebook holds as the one to change, or to keep if the teacher set it."""
    if student.if_kept is not None and is_same(held, student.if_kept):  # entered as the review proposed
        student.faults, student.if_kept = [], None
        student.change_from(held, held, policy)
    if not student.has_mark:
        return
    new = student.mark
    if ours := next((each for each in reversed(earlier) if is_same(held, each.mark)), None):
        student.adjustment = ours.adjustment
    elif is_same(held, student.before):
        return
    elif not any(is_same(held, each) for each in (new, *earlier_regrades(student, policy))):
        _weigh(student, held, policy, is_first_sight=not any(each.is_written for each in earlier))
        return
    student.notes.append("the gradebook holds the mark of an earlier regrade")
    student.change_from(held, new + student.adjustment, policy)


def _weigh(student: Student, held: float, policy: Policy, *, is_first_sight: bool) -> None:
    """For an override that is not known to be ours. It stays, unless the regrade would change the mark too."""
    own, new, finished = student.before, student.mark, student.finished
    # An import of all marks gives this, but so does a teacher who does not count a later attempt.
    may_hide_attempt = any(
        is_same(held, policy.counted([each.held for each in finished[:count]]))
        for count in range(1, len(finished))
    )
    if is_same(new, own) and not may_hide_attempt:
        student.notes.append("your override in the gradebook is kept")
        student.change_from(held, held, policy)
        return
    if_kept = bounded(held + new - own, held, student.maximum)
    is_clear = is_first_sight and not may_hide_attempt
    student.adjustment = if_kept - new if is_clear else 0.0
    if is_clear and policy.keeps_adjustments:
        student.notes.append(f"your adjustment of {held - own:+.4g} in the gradebook is kept")
        student.change_from(held, if_kept, policy)
        return
    if may_hide_attempt:
        remedy = f"The gradebook has the mark from before a later attempt. If an import froze it, enter {mark_text(new)} by hand."
    else:
        remedy = (
            f"The gradebook has an override. If you made it after an import, leave it. If it is your bonus or penalty "
            f"on Moodle's own mark, enter {mark_text(if_kept)} by hand{', or add --keep-adjustments' * is_clear}."
        )
    message = three_numbers("Moodle", own, held, new, student.maximum)
    student.faults.append(ProbbankError(message, remedy, finished[-1].sitting.where))
    student.before, student.is_disputed, student.if_kept = held, True, if_kept if is_clear else None
