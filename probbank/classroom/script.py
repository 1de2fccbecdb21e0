"""One student's graded work, from paper or an LMS: what the gradebook and the class report are made from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from probbank.grading.marks import Grade
from probbank.model.question import Question


class Work(NamedTuple):
    """One variant. It has no question or grade if it could not be graded at all."""

    variant: str
    question: Question | None
    grade: Grade | None
    entered: Mapping[str, str]  # by part, to show
    typed: Mapping[str, str]  # as it was graded
    needs_review: bool = False


class Script(NamedTuple):
    total: dict[str, Any]  # as JSON
    work: Sequence[Work]  # that counts
    seen: Sequence[Question]  # in any attempt
    before: float | None = None  # the LMS's score, from 0 to 1
    lost_to_format: float = 0.0  # marks on the LMS's scale that only the way of typing had cost
