"""An LMS's report of a quiz, whichever LMS wrote it."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from probbank.errors import Location, ProbbankError

Kind: TypeAlias = Literal["Moodle", "Canvas", "Canvas New Quizzes"]
DecimalMark: TypeAlias = Literal[".", ","]

AS_DOWNLOADED = "Download the file again, and use it as it is."


class Item(NamedTuple):
    """One question that was put to a student."""

    position: int  # Moodle's question number, or the column of Canvas's answer
    text: str
    response: str
    right_answer: str = ""  # only in Moodle, if it was ticked
    earned: float | None = None  # in Canvas, and from Moodle's Grades report
    worth: float | None = None  # only in Classic


@dataclass
class Sitting:
    """One attempt by one student, as a row of the download."""

    student: str
    name: str
    where: Location
    mark: float | None  # the LMS's; None if it is unfinished
    items: list[Item]  # none if the student never started
    maximum: float | None = None  # where the file gives it
    identity: tuple[str, ...] = ()  # what tells it from the student's other attempts
    faults: list[ProbbankError] = field(default_factory=list)


@dataclass
class Download:
    path: Path
    kind: Kind
    sittings: list[Sitting]  # each student's are oldest first
    id_heading: str = "ID"
    decimals: int = 2  # to which the LMS rounded its marks
    decimal_mark: DecimalMark = "."  # of the teacher's language
    is_in_order: bool = True  # False where only the order of the rows tells which attempt was first
    are_responses_headed: bool = (
        True  # False where only their order tells Moodle's responses from its right answers
    )
    is_from_spreadsheet: bool = False
    notes: list[str] = field(default_factory=list)

    @property
    def lms(self) -> str:
        return "Moodle" if self.kind == "Moodle" else "Canvas"

    @property
    def rounding(self) -> float:
        """The most by which a mark in the file can differ from the LMS's own."""
        return 0.5 * 10.0**-self.decimals + 1e-5

    def name_of(self, item: Item) -> str:
        """Where the teacher finds that question."""
        return f"Question {item.position}" if self.kind == "Moodle" else f"Column {item.position + 1}"


def mark_in(cell: str) -> float | None:
    """The cell's number, or None. Marks have no digit groups, and follow the teacher's language."""
    is_number = re.fullmatch(r"-?[0-9]+([.,][0-9]+)?([eE]-[0-9]+)?", cell)
    return float(cell.replace(",", ".")) if is_number else None


def mark_text(mark: float) -> str:
    return f"{round(mark, 2) + 0.0:g}"


def misshapen(where: Location) -> ProbbankError:
    return ProbbankError("This row's cells do not line up with the header.", AS_DOWNLOADED, where)
