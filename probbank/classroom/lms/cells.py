"""From the one cell that an LMS gives a question, to what was entered for each part."""

from __future__ import annotations

import re

from probbank.classroom.lms.download import Kind
from probbank.classroom.lms.matching import Match
from probbank.classroom.lms.moodle_columns import FIRST_BOX, NOTHING
from probbank.errors import ProbbankError, shorten
from probbank.files.workbook import NO_VALUE

_LOOK = "Look at the attempt. Enter the mark by hand, or mend the cell in a copy of this file."


class PartlyRead(ProbbankError):
    def __init__(self, message: str, readable: list[str]) -> None:
        """`readable` are the first answers, which are not in doubt."""
        super().__init__(message, _LOOK)
        self.readable = readable


def entries(cell: str, match: Match, kind: Kind) -> list[str]:
    """One for each part that is asked."""
    count = len(match.parts)
    if NO_VALUE in cell:
        raise ProbbankError(
            "The response is a formula with no value: the student began it with '=', or the file was changed.",
            "Download the file as CSV, or type the answer in.",
        )
    if kind == "Moodle":
        return _boxes(cell, count)
    if match.is_alone or not cell:
        return [cell] * count
    if kind == "Canvas":
        found = [each.replace("\\,", ",").strip() for each in re.split(r"(?<!\\),", cell)]
    else:  # no escape is known for a typed comma
        found = [cell] if count == 1 else [each.strip() for each in cell.split(",")]
    if len(found) != count:
        raise ProbbankError(f"'{shorten(cell)}' does not split into {count} answers.", _LOOK)
    return found


def _boxes(cell: str, count: int) -> list[str]:
    if cell == NOTHING:
        return [""] * count
    if not cell:
        raise ProbbankError(
            "The response was lost: it began with '<', or a spreadsheet took it for a formula.", _LOOK
        )
    first = FIRST_BOX.match(cell)
    if count == 1 and not (first and (first["before"] + first["after"][:-1]).strip()):
        return [cell]
    if not first:
        raise ProbbankError(f"'{shorten(cell)}' does not list {count} answers.", _LOOK)
    label = rf"(?:^|; ?){re.escape(first['before'])}([0-9]+){re.escape(first['after'])}"
    _, *pieces = re.split(label, cell)
    numbers, expected = list(map(int, pieces[::2])), list(range(1, count + 1))
    answers = [each.strip() for each in pieces[1::2]]
    if numbers == expected:
        return answers
    if numbers == expected[: len(numbers)]:
        raise PartlyRead(f"Moodle cut '{shorten(cell)}' short, as it does at a typed '<'.", answers[:-1])
    raise ProbbankError(f"Cannot tell where each of the {count} answers ends in '{shorten(cell)}'.", _LOOK)
