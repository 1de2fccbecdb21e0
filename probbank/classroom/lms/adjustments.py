"""What to do where an attempt's mark is not what the LMS's rules give: an earlier import, or a teacher's change.

Canvas keeps an imported mark as fudge points on the student's latest attempt, just as it keeps a teacher's bonus.
To add the regrade's gain to such a mark would pay it twice, so that is done only on the teacher's word.
"""

from __future__ import annotations

from collections.abc import Sequence

from probbank.classroom.lms.attempts import Dispute, Regraded
from probbank.classroom.lms.download import Download, mark_text
from probbank.classroom.lms.history import EarlierMark
from probbank.classroom.lms.policy import Policy, bounded, is_same
from probbank.errors import ProbbankError


def settle(
    attempts: Sequence[Regraded], download: Download, policy: Policy, earlier: Sequence[EarlierMark]
) -> None:
    """Sets the new mark, or a dispute, in each of one student's finished attempts. They are oldest first."""
    in_canvas = download.lms == "Canvas"
    for count, attempt in enumerate(attempts, start=1):
        so_far = attempts[:count]
        made_then = [each for each in earlier if in_canvas and len(each.held) == count]
        attempt.notes += [
            f"{download.name_of(each).lower()} keeps its {each.earned:.4g} points, which seem to be set by hand"
            for each in attempt.set_by_hand
        ]
        if imported := next((each for each in reversed(made_then) if _was_entered(each, so_far)), None):
            for each in so_far:
                each.after, each.dispute = each.earned + imported.adjustment, None
            attempt.holds_import = True
        elif not (attempt.beside or attempt.withheld):
            continue
        elif attempt.withheld:
            _weigh(so_far, download, policy, made_then)
        elif in_canvas and is_same(attempt.held, policy.counted([each.after for each in so_far])):
            attempt.holds_import = True
        elif is_same(attempt.held, attempt.earned):  # the teacher has made the same correction
            attempt.after = attempt.held
        else:
            _weigh(so_far, download, policy, made_then)


def _was_entered(earlier: EarlierMark, attempts: Sequence[Regraded]) -> bool:
    """Whether the last of the attempts now holds that mark, and the others are as they were then."""
    expected = (*earlier.held[:-1], earlier.mark)
    return all(is_same(each.held, mark) for each, mark in zip(attempts, expected, strict=True))


def _weigh(
    attempts: Sequence[Regraded], download: Download, policy: Policy, made_then: Sequence[EarlierMark]
) -> None:
    """For the last of the attempts, whose mark a person changed. It stays, unless the regrade would change it too."""
    *older, attempt = attempts
    unchanged = attempt.held - attempt.beside
    gain = students_gain = attempt.earned + attempt.withheld - unchanged
    if download.lms == "Canvas" and attempt.beside:
        # A mark typed into Canvas's gradebook lands here too, and is then about all the attempts so far.
        before = [each.held - each.beside if each.holds_import else each.held for each in older]
        students_gain = policy.counted([*(each.after for each in older), unchanged + gain]) - policy.counted(
            [*before, unchanged]
        )
    attempt.after = attempt.held
    if_kept = bounded(attempt.held + gain, attempt.held, attempt.maximum)
    # Once a regrade has given this student a mark, a later change may rest on that mark.
    is_first_sight = not made_then or all(map(is_same, made_then[0].held, (each.held for each in attempts)))
    is_clear = is_first_sight and is_same(gain, students_gain)
    if not (policy.is_change(gain) or policy.is_change(students_gain)):
        attempt.notes.append(
            f"the {attempt.beside:+.4g} points that {download.lms} has beside its own marks are kept"
        )
    elif is_clear and policy.keeps_adjustments:
        attempt.after = if_kept
        attempt.notes.append(f"your adjustment of {attempt.held - attempt.by_rules:+.4g} is kept")
    else:
        is_about_all = download.lms == "Canvas" and bool(attempt.beside) and policy.is_change(students_gain)
        about = attempts if is_about_all and not is_same(gain, students_gain) else [attempt]
        attempt.dispute = Dispute(
            _fault(about, download, policy, if_kept if is_clear else None),
            max(attempt.regraded, attempt.held + max(gain, students_gain)),
            if_kept if is_clear else None,
            is_about_all,
        )


def _fault(
    attempts: Sequence[Regraded], download: Download, policy: Policy, if_kept: float | None
) -> ProbbankError:
    attempt = attempts[-1]
    by_rules = policy.counted([each.by_rules for each in attempts])
    regraded = policy.counted([each.regraded for each in attempts])
    difference = f"{round(attempt.held - by_rules, 2):+g}"
    if if_kept is None:
        remedy = f"Settle the mark by hand: the difference of {difference} may hold an earlier import, as well as your own change."
    else:
        remedy = (
            f"If the difference of {difference} is your own bonus or penalty, the mark is {mark_text(if_kept)}: "
            "enter it by hand, or add --keep-adjustments. "
        ) + (
            f"If it is from an earlier import, enter {mark_text(attempt.earned)} by hand."
            if download.lms == "Canvas"
            else "A penalty for a retry, or a question that was edited in Moodle, shows in the same way."
        )
    return ProbbankError(
        three_numbers(download.lms, by_rules, attempt.held, regraded, attempt.maximum),
        remedy,
        attempt.sitting.where,
    )


def three_numbers(lms: str, by_rules: float, held: float, regraded: float, maximum: float) -> str:
    return (
        f"By {lms}'s rules the answers earn {mark_text(by_rules)}, {lms} holds {mark_text(held)}, "
        f"and regraded they earn {mark_text(regraded)}, out of {mark_text(maximum)}."
    )
