"""The comment that goes into Moodle's gradebook with a student's new mark."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Sequence

from probbank.classroom.lms.attempts import Regraded
from probbank.classroom.lms.download import mark_text
from probbank.classroom.lms.grading import Worked
from probbank.classroom.lms.policy import is_same
from probbank.classroom.lms.reasons import causes
from probbank.classroom.lms.students import Student
from probbank.text import wording


def feedback_html(student: Student) -> str:
    """It has no maths, which Moodle 5.1 does not typeset here, and no keys, which the quiz may be withholding."""
    said = {"raised": wording.MARK_RAISED, "lowered": wording.MARK_LOWERED}.get(
        student.change, wording.MARK_STAYS
    )
    before, after, maximum = map(mark_text, (student.before, student.mark, student.maximum))
    blocks = [
        _text(" ".join([said.format(before=before, after=after, maximum=maximum), *_why_raised(student)]))
    ]
    for attempt in student.counted:
        if student.attempts[1:]:
            blocks.append(wording.ATTEMPT.format(number=student.attempts.index(attempt) + 1))
        blocks += _questions(attempt)
    return f'<div style="text-align:start">{"".join(f"<p>{each}</p>" for each in blocks)}</div>'


def _why_raised(student: Student) -> list[str]:
    if student.change != "raised":
        return []
    questions: dict[str, set[int]] = {}
    for cause, share in (each for attempt in student.counted for each in causes(attempt)):
        if cause.for_student:
            questions.setdefault(cause.for_student, set()).add(share.answered.item.position)
    reasons = [f"{text} ({_numbered(sorted(own)).lower()})" for text, own in questions.items()]
    if not reasons:
        is_reweighted = any(not is_same(each.after, each.held) for each in student.counted)
        reasons = [wording.POINTS_CHANGED if is_reweighted else wording.LATER_ATTEMPT]
    return [wording.WHY_RAISED.format(reasons=_listed(reasons))]


def _questions(attempt: Regraded) -> Iterator[str]:
    """A block for each question with something to say, then one line for all that were right."""
    right = []
    for worked in attempt.worked:
        item = worked.answers[0].item
        if item in attempt.set_by_hand:
            yield f"<strong>{_numbered([item.position])}</strong><br>{wording.MARKED_BY_HAND}"
        elif all(each.status == "correct" for each in worked.grade.parts):
            right.append(item.position)
        else:
            title = f"<strong>{_numbered([item.position])}</strong> ({_text(worked.question.problem.title)})"
            yield "<br>".join([title, *map(_text, _parts(worked))])
    if right:
        yield wording.ALL_CORRECT.format(questions=_numbered(right).lower())


def _parts(worked: Worked) -> Iterator[str]:
    letters = {name: wording.part_letter(at) for at, name in enumerate(worked.answers[0].entered)}
    for each in worked.grade.parts:
        typed, letter = worked.entered[each.id], f"{letters[each.id]}) " if len(letters) > 1 else ""
        said = wording.PART_FEEDBACK.format(typed=typed, feedback=each.feedback, credit=f"{each.credit:.0%}")
        yield letter + (said if typed and each.status != "correct" else each.feedback)


def _numbered(positions: Sequence[int]) -> str:
    if len(positions) == 1:
        return wording.QUESTION.format(number=positions[0])
    return wording.QUESTIONS.format(numbers=_listed(list(map(str, positions))))


def _listed(texts: Sequence[str]) -> str:
    return wording.AND.join(filter(None, [", ".join(texts[:-1]), texts[-1]]))


def _text(text: str) -> str:
    """Moodle would show (n) or (h) as a picture."""
    return re.sub(r"\((?=[hny]\))", "&#40;", html.escape(text, quote=False))
