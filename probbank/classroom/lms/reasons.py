"""Why a regrade differs from the LMS's mark, for the instructor and for the student."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from probbank.classroom.lms import numbers
from probbank.classroom.lms.attempts import Regraded, Share
from probbank.classroom.lms.lms_rules import is_key
from probbank.classroom.lms.policy import is_same
from probbank.text import wording


class Cause(NamedTuple):
    for_instructor: str
    for_student: str = ""  # only of a gain
    is_format: bool = False  # the answer was as good, and only typed in a way that the LMS does not read


_FOLLOWS = Cause("follows from an earlier answer", wording.CARRIED_FORWARD)
_UNIT = Cause("unit read", wording.UNIT_READ, is_format=True)
_COMMA = Cause("decimal comma read", wording.COMMA_READ, is_format=True)
_MISTAKE = Cause("part credit for a known mistake", wording.MISTAKE_CREDITED)
_FORM = Cause("right, but typed in a form that the LMS misses", wording.FORM_READ, is_format=True)
_RULES = Cause("right by the present rules", wording.RULES_CHANGED)
_WRONG_UNIT = Cause("wrong in the unit that was typed")
_WRONG = Cause("wrong as we read it, or by the present rules")


def reason(counted: Sequence[Regraded], attempts: Sequence[Regraded]) -> str:
    """For the instructor: each cause, with the problems and parts that it changed."""
    reasons = []
    for attempt in counted:
        changed: dict[Cause, dict[str, list[str]]] = {}
        for cause, share in causes(attempt):
            assert share.worked
            assert share.asked
            changed.setdefault(cause, {}).setdefault(share.worked.question.problem.id, []).append(
                share.asked.id
            )
        text = "; ".join(
            f"{cause.for_instructor}: "
            + ", ".join(f"{problem} ({', '.join(parts)})" for problem, parts in own.items())
            for cause, own in changed.items()
        )
        text = text or (
            "as the LMS marked it"
            if is_same(attempt.after, attempt.held)
            else "the points or the rules differ"
        )
        reasons.append(f"attempt {attempts.index(attempt) + 1}, {text}" if attempts[1:] else text)
    return "; ".join(reasons)


def lost_to_format(attempt: Regraded) -> float:
    """The marks, on the LMS's scale, that it withheld only for how answers were typed."""
    gains = (
        each.points * ((each.credit or 0.0) - each.lms_credit)
        for cause, each in causes(attempt)
        if cause.is_format
    )
    return attempt.scaled(sum(gains))


def causes(attempt: Regraded) -> Iterator[tuple[Cause, Share]]:
    """Each part whose credit is not the LMS's, and why."""
    for share in attempt.shares:
        if share.worked and share.credit is not None and abs(share.credit - share.lms_credit) > 1e-6:
            yield _cause(share, attempt.lms, is_gain=share.credit > share.lms_credit), share


def _cause(share: Share, lms: str, *, is_gain: bool) -> Cause:
    assert share.asked
    assert share.worked
    asked = share.asked
    result, text = share.worked.results[asked.id], share.worked.entered[asked.id]
    has_unit = asked.is_number and numbers.has_unit(text)
    if not is_gain:
        return _WRONG_UNIT if has_unit else _WRONG
    if result.status == "carried" or result.feedback == wording.FOLLOWS_FROM_OWN:
        return _FOLLOWS
    # Canvas pays for no mistake, however it is typed.
    if result.status == "mistake" and lms == "Canvas":
        return _MISTAKE
    if has_unit:
        return _UNIT
    if asked.is_number and "," in text and not share.answered.is_rewritten:
        return _COMMA
    if result.status == "mistake":
        return _MISTAKE
    return _FORM if is_key(asked, text) else _RULES
