"""What a regrade tells the instructor: cautions, counts and changes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime

from probbank.classroom.lms.download import Download, mark_text
from probbank.classroom.lms.overrides import earlier_regrades
from probbank.classroom.lms.policy import Policy, is_same
from probbank.classroom.lms.students import Student
from probbank.errors import ProbbankError, shorten
from probbank.text.dates import in_words

_MOST_NAMED = 6


def cautions(
    download: Download, students: Sequence[Student], policy: Policy, closes: datetime | None
) -> Iterator[str]:
    yield from download.notes
    if closes and closes > datetime.now(UTC):
        yield (
            f"This quiz has not closed: as it was exported, it closes on {in_words(closes)}. "
            "Unless you have closed it since, do not import yet."
        )
    attempts = [each for student in students for each in student.attempts]
    if unfinished := sum(not (each.is_finished or each.faults) for each in attempts):
        yield f"{unfinished} unfinished attempt(s) were passed over. If the quiz is still open, do not import yet."
    if not download.is_in_order and policy.counting in ("first", "last"):
        yield "The dates could not be read, so each student's rows are taken to be oldest first, as Moodle sorts them."
    marked = [each for each in students if each.has_mark]
    if by_hand := [each for each in marked if any(attempt.set_by_hand for attempt in each.counted)]:
        yield f"Some questions' marks are not what {download.lms}'s rules give, and are kept as set by hand: {_named(by_hand)}."


def unknown_imports(students: Sequence[Student], policy: Policy) -> Iterator[str]:
    """For Moodle, where neither the gradebook nor earlier results show whether marks were imported before."""
    if hidden := [
        each
        for each in students
        if each.has_mark
        and not each.is_to_import
        and any(not is_same(mark, each.mark) for mark in earlier_regrades(each, policy))
    ]:
        yield (
            f"If you have imported marks for this quiz before, the gradebook may be hiding a later attempt by {_named(hidden)}. "
            "In that case export the gradebook, and add --gradebook FILE."
        )


def summary(students: Sequence[Student], download: Download, policy: Policy) -> Iterator[str]:
    others = {
        answered.item.position: answered.item
        for student in students
        for attempt in student.attempts
        for answered in attempt.answers
        if answered.is_from_elsewhere
    }
    for _, item in sorted(others.items())[:_MOST_NAMED]:
        yield f"{download.name_of(item)} is not from probbank, and keeps {download.lms}'s marks: '{shorten(item.text, 50)}'"
    if len(others) > _MOST_NAMED:
        yield f"So do {len(others) - _MOST_NAMED} more."
    changes = Counter(each.change for each in students if each.has_mark)
    left_out = Counter(each.status for each in students if not each.has_mark)
    counts = ", ".join(f"{count} {change}" for change, count in changes.most_common()) or "none"
    text = f"Marks, by the {policy.counting} attempt: {counts}."
    if left_out:
        text += f" Left out of the import: {', '.join(f'{status} ({count})' for status, count in left_out.items())}."
    yield text + (" To lower marks, add --allow-lower." if changes["not lowered"] else "")
    for each in students:
        if each.replaces is not None:
            yield (
                f"{each.name} ({each.id}): an earlier regrade wrote {mark_text(each.replaces)}, "
                f"so the import sets {mark_text(each.mark)}."
            )
    if not any(each.is_to_import for each in students):
        yield "There is nothing to import."


def changes(students: Sequence[Student]) -> list[str]:
    """A line for each mark that changes, or would with --allow-lower. Those that rise come last."""
    return [
        f"{each.name} ({each.id}): {each.change} from {mark_text(each.before)} to {mark_text(each.regraded)} "
        f"of {mark_text(each.maximum)}.\n    {each.reason}"
        for each in sorted(students, key=lambda each: each.change == "raised")
        if each.change != "same"
    ]


def reviews(students: Sequence[Student]) -> list[ProbbankError]:
    """Why students need review. A cause that several share is given once."""
    shared: dict[tuple[str, str], list[tuple[Student, ProbbankError]]] = {}
    for student in students:
        for fault in student.faults:
            shared.setdefault((fault.message, fault.remedy), []).append((student, fault))
    return [
        ProbbankError(f"{_named([student for student, _ in own])}. {message}", remedy, own[0][1].where)
        for (message, remedy), own in shared.items()
    ]


def _named(students: Sequence[Student]) -> str:
    names = list(dict.fromkeys(f"{each.name} ({each.id})" for each in students))
    return ", ".join(names[:_MOST_NAMED]) + (
        f" and {len(names) - _MOST_NAMED} more" if names[_MOST_NAMED:] else ""
    )
