"""Each student's mark, from their attempts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from probbank.classroom.lms.adjustments import settle
from probbank.classroom.lms.attempts import Regraded
from probbank.classroom.lms.download import Download
from probbank.classroom.lms.history import EarlierMark, History
from probbank.classroom.lms.policy import Policy, bounded, is_same
from probbank.classroom.lms.reasons import reason
from probbank.errors import ProbbankError

Status: TypeAlias = Literal["graded", "no answers", "needs review", "unfinished", "no attempt"]
Change: TypeAlias = Literal["raised", "lowered", "not lowered", "same"]


@dataclass
class Student:
    """Marks are on the LMS's scale. `regraded` is what the answers earn, and `mark` what the student gets."""

    id: str
    name: str
    attempts: list[Regraded]
    counted: list[Regraded] = field(default_factory=list)  # several for an average
    faults: list[ProbbankError] = field(default_factory=list)
    before: float = 0.0
    regraded: float = 0.0
    mark: float = 0.0
    is_disputed: bool = False  # a person's change and the regrade's both bear on the mark
    if_kept: float | None = None  # the mark that such a review proposes
    adjustment: float = (
        0.0  # the teacher's bonus or penalty in Moodle's gradebook, which either mark includes
    )
    replaces: float | None = None  # another mark, which an earlier regrade wrote for Moodle
    notes: list[str] = field(default_factory=list)

    def change_from(self, before: float, regraded: float, policy: Policy) -> None:
        """Sets the three marks. The new one is never above both the maximum and `before`."""
        self.before, self.regraded = before, bounded(regraded, before, self.maximum)
        self.mark = self.regraded if policy.is_change(self.regraded - before) else before

    @property
    def finished(self) -> list[Regraded]:
        return [each for each in self.attempts if each.is_finished]

    @property
    def is_to_import(self) -> bool:
        """Whether the gradebook may hold another mark than the student's."""
        return self.change in ("raised", "lowered") or self.replaces is not None

    @property
    def reason(self) -> str:
        return "" if self.change == "same" else "; ".join([reason(self.counted, self.attempts), *self.notes])

    @property
    def has_mark(self) -> bool:
        return bool(self.counted) and not self.faults

    @property
    def maximum(self) -> float:
        return self.counted[-1].maximum

    @property
    def status(self) -> Status:
        if self.faults:
            return "needs review"
        if not self.counted:
            return "unfinished" if self.attempts else "no attempt"
        has_answers = any(any(each.entered.values()) for attempt in self.counted for each in attempt.worked)
        return "graded" if has_answers else "no answers"

    @property
    def change(self) -> Change:
        if not self.has_mark or is_same(self.regraded, self.before):
            return "same"
        if self.regraded > self.before:
            return "raised"
        return "lowered" if self.mark < self.before else "not lowered"

    @property
    def note(self) -> str:
        if self.faults:
            is_partial = (
                self.counted
                and not self.is_disputed
                and any(share.credit is None for each in self.counted for share in each.shares)
            )
            so_far = f"{self.regraded:.4g} of {self.maximum:.4g} so far; " if is_partial else ""
            return so_far + " ".join(
                f"line {each.where and each.where.line}: {each.message}" for each in self.faults
            )
        notes = [*(note for each in self.counted for note in each.notes), *self.notes]
        if self.replaces is not None:
            notes.append(f"an earlier regrade wrote {self.replaces:.4g}")
        if self.change == "not lowered":
            notes.append(f"not lowered to {self.regraded:.4g} of {self.maximum:.4g}")
        if self.counted and not all(each.is_finished for each in self.attempts):
            notes.append("an unfinished attempt was passed over")
        return "; ".join(notes)

    def as_json(self) -> dict[str, Any]:
        def rounded(value: float) -> float | None:
            return round(value, 4) if self.has_mark else None

        score = self.mark / self.maximum if self.has_mark and self.maximum else 0.0
        out_of = self.counted[-1].out_of if self.counted else 0.0
        return {
            "student": self.id,
            "name": self.name,
            "status": self.status,
            "points": rounded(score * out_of),
            "out_of": rounded(out_of),
            "score": round(score, 12) if self.has_mark else None,
            "note": self.note,
            "variants": [each.grade.as_json() for each in self.counted[-1].worked] if self.counted else [],
            "attempts": list(map(_attempt_json, self.attempts)),
            "lms": {
                "before": round(self.before, 4),
                "regraded": rounded(self.regraded),
                "mark": rounded(self.mark),
                "maximum": round(self.maximum, 4),
                "change": self.change,
                "reason": self.reason,
            }
            if self.counted
            else None,
        }


def _attempt_json(attempt: Regraded) -> dict[str, Any]:
    has_mark = attempt.is_finished and attempt.maximum and not attempt.doubts
    return {
        "state": "finished" if attempt.is_finished else "unfinished",
        "points": round(attempt.after / attempt.maximum * attempt.out_of, 4) if has_mark else None,
        "variants": [each.grade.as_json() for each in attempt.worked],
    }


def students_of(
    attempts: Sequence[Regraded], download: Download, policy: Policy, history: History
) -> list[Student]:
    students: dict[str, Student] = {}
    for attempt in attempts:
        sitting = attempt.sitting
        student = students.setdefault(sitting.student, Student(sitting.student, sitting.name, []))
        if sitting.items or attempt.faults:
            student.attempts.append(attempt)
        if not attempt.is_finished:
            student.faults += attempt.faults
        if sitting.name != student.name:
            student.faults.append(
                ProbbankError(
                    f"{student.id} is both {student.name} and {sitting.name}.",
                    "Enter their marks by hand.",
                    sitting.where,
                )
            )
    for student in students.values():
        if student.finished:
            settle(student.finished, download, policy, history.of(student.id))
            _count(student, policy)
    return list(students.values())


def _count(student: Student, policy: Policy) -> None:
    finished, latest = student.finished, student.finished[-1]
    match policy.counting:
        case "highest":
            best = max(finished, key=lambda each: (round(each.after, 6), not each.doubts))
            student.counted = [best]
            # A doubt matters only in an attempt that could turn out to be the highest.
            relevant = [
                each for each in finished if each is best or each.highest_possible > best.after + 1e-9
            ]
        case "first" | "last":
            student.counted = relevant = [finished[0] if policy.counting == "first" else latest]
        case "average":
            student.counted = relevant = finished
    if latest.dispute and latest.dispute.is_about_all and latest not in relevant:
        relevant = [*relevant, latest]
    before = latest.held if latest.holds_import else policy.counted([each.held for each in finished])
    student.change_from(before, policy.counted([each.after for each in finished]), policy)
    doubtful = [each for each in relevant if each.doubts]
    student.is_disputed = any(each.dispute for each in doubtful)
    kept = {each: each.dispute.if_kept for each in doubtful if each.dispute and not each.faults}
    if doubtful and not student.faults and all(kept.get(each) is not None for each in doubtful):
        marks = [each.after if (mark := kept.get(each)) is None else mark for each in finished]
        student.if_kept = policy.counted(marks)
    student.faults += [fault for each in doubtful for fault in each.doubts]


def remember(student: Student, policy: Policy, history: History) -> None:
    """Notes the mark that is written for the student, or that their review proposes."""
    mark = student.mark if student.is_to_import else student.if_kept
    if mark is not None:
        held = tuple(round(each.held, 5) for each in student.finished)
        # In Canvas, the import takes the place of the teacher's fudge points.
        earned = policy.counted([each.earned for each in student.finished])
        adjustment = mark - earned if student.finished[0].lms == "Canvas" else student.adjustment
        history.add(student.id, EarlierMark(held, round(mark, 5), round(adjustment, 5), student.is_to_import))
