"""Canvas's Student Analysis. A question that a student did not draw has empty cells.

Columns are found by their headings in English. In another language their order must be Canvas's own.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from probbank.classroom.lms.download import AS_DOWNLOADED, Download, Item, Kind, Sitting, mark_in, misshapen
from probbank.errors import Location, ProbbankError, shorten
from probbank.files.sheets import SheetRow, uncalculated
from probbank.files.table import Table, cell

_QUESTION = re.compile(r"[0-9]+:(?: (.*))?")
_LONGEST_HEADING = 40  # characters, of one that is not a question
_ATTEMPT = re.compile("[1-9][0-9]{0,2}")
# The numbers of columns before the attempt's: without and with the two SIS columns.
_LEADING = {"Canvas": (5, 7), "Canvas New Quizzes": (6, 8)}


class _Columns(NamedTuple):
    name: int
    id: int
    attempt: int | None
    score: int
    maximum: int | None = None


def read_classic(table: Table) -> Download | None:
    """Who, the date and perhaps the attempt; an answer and its points for each question; two counts and the score."""
    titles = (*table.header.cells, "")
    questions = [
        (column, match[1] or "", mark_in(titles[column + 1]))
        for column, title in enumerate(titles)
        if (match := _QUESTION.fullmatch(title))
    ]
    if all(worth is None for _, _, worth in questions):
        return None
    for column, _, worth in questions:
        if worth is None:
            raise _rearranged(
                table, f"The points of '{shorten(titles[column], 40)}' are not in the next column."
            )

    def items(row: SheetRow) -> list[Item]:
        return [
            Item(column, text, cell(row, column), earned=mark_in(cell(row, column + 1)), worth=worth)
            for column, text, worth in questions
            if cell(row, column) or cell(row, column + 1)
        ]

    (score,) = _totals(table, questions[-1][0] + 2, ("ncorrect", "nincorrect"), ("score",))
    return _download(table, "Canvas", _Columns(*_who(table, "Canvas", questions[0][0]), score), items)


def read_new_quizzes(table: Table) -> Download | None:
    """Five columns an item: its id, its type, the answer under the question's text, its points and its status."""
    titles = table.header.cells
    long = [
        column for column, title in enumerate(titles[:-6]) if len(title) > _LONGEST_HEADING and column > 3
    ]
    if not long:
        return None

    def around(column: int) -> tuple[str, ...]:
        return titles[column - 2 : column] + titles[column + 1 : column + 3]

    questions = [column for column in range(4, len(titles)) if around(column) == around(long[0])]
    is_english = "ItemID" in titles
    if not is_english and (len(questions) == 1 or any(map(str.isdigit, "".join(around(long[0]))))):
        return None
    usual = ("ItemID", "ItemType", "EarnedPoints", "Status")
    if is_english and (around(long[0]) != usual or titles.count("ItemID") != len(questions)):
        raise _rearranged(table, "An item does not have its five columns side by side.")
    if not set(long) <= set(questions) and not is_english:
        return None

    def items(row: SheetRow) -> list[Item]:
        return [
            Item(column, titles[column], cell(row, column), earned=mark_in(cell(row, column + 1) or "0"))
            for column in questions
            if cell(row, column) or cell(row, column + 2) not in ("", "Not Shown")
        ]

    counts = ("numberofcorrect", "numberofincorrect", "noresponse")
    maximum, score = _totals(table, questions[-1] + 3, counts, ("pointspossible", "overallscore"))
    columns = _Columns(*_who(table, "Canvas New Quizzes", questions[0] - 2), score, maximum)
    download = _download(table, "Canvas New Quizzes", columns, items)
    download.notes.append(
        "Reading New Quizzes is untried: it follows other people's descriptions of this file. Check some marks by hand."
    )
    return download


def _rearranged(table: Table, message: str) -> ProbbankError:
    return ProbbankError(
        f"{message} Columns seem to have been added, moved or deleted.",
        AS_DOWNLOADED,
        Location(table.path, table.header.line),
    )


def _totals(table: Table, start: int, counts: Sequence[str], wanted: Sequence[str]) -> list[int]:
    """The columns of `wanted`, which Canvas writes after the last question and the `counts` of answers."""
    named = [column for each in wanted if (column := table.column(each)) is not None]
    if len(named) == len(wanted):
        return named
    last = max(column for column, title in enumerate(table.header.cells) if title)
    columns = range(start, last + 1)
    if (
        any(each in table.headings for each in (*counts, *wanted))
        or len(columns) != len(counts) + len(wanted)
        or not all(_mostly(table, each, str.isdigit) for each in columns[: len(counts)])
    ):
        raise _rearranged(table, "Cannot tell which column is the score.")
    return list(columns[len(counts) :])


def _who(table: Table, kind: Kind, first: int) -> tuple[int, int, int | None]:
    """The columns of the name, of Canvas's id and of the attempt, which all come before the `first` question's."""
    if table.headings[0] == "section" or first < _LEADING["Canvas"][0]:
        raise ProbbankError(
            "This report has no student ids in its second column.",
            "Use the Student Analysis of a quiz that is not anonymous, as Canvas wrote it.",
            Location(table.path, table.header.line),
        )
    if "submitted" in table.headings:
        if (name := table.column("name")) is None or (own_id := table.column("id")) is None:
            raise _rearranged(table, "There is no column 'name' or 'id'.")
        return name, own_id, table.column("attempt")
    has_attempts = _mostly(table, first - 1, _ATTEMPT.fullmatch)
    # A consortium has one more column, with a host's name.
    has_host = any(_mostly(table, each, re.compile(r"[\w-]+(\.[a-z][\w-]*)+").fullmatch) for each in (2, 3))
    if first - has_attempts - has_host not in _LEADING[kind] or not _mostly(table, 1, str.isdigit):
        raise _rearranged(table, "Cannot tell which columns are the student's id and the attempt.")
    return 0, 1, first - 1 if has_attempts else None


def _mostly(table: Table, column: int, fits: Callable[[str], object]) -> bool:
    return 2 * sum(bool(fits(cell(row, column))) for row in table.rows) >= len(table.rows)


def _download(
    table: Table, kind: Kind, columns: _Columns, items: Callable[[SheetRow], list[Item]]
) -> Download:
    download = Download(table.path, kind, [])
    if columns.attempt is None:
        download.notes.append(
            "This report has only the attempt that Canvas kept for each student. Another attempt may regrade higher."
        )
    for row in sorted(table.rows, key=lambda row: mark_in(cell(row, columns.attempt)) or 0):
        where, student, attempt = (
            Location(table.path, row.line),
            cell(row, columns.id),
            cell(row, columns.attempt),
        )
        sitting = Sitting(
            student or f"line {row.line}",
            cell(row, columns.name),
            where,
            mark_in(cell(row, columns.score)),
            items(row),
            mark_in(cell(row, columns.maximum)),
            (attempt,),
        )
        if table.has_extra_cells(row) or not student.isdigit():
            sitting.faults += uncalculated([student], where) or [misshapen(where)]
        elif (
            sitting.mark is None
            or any(each.earned is None for each in sitting.items)
            or (columns.attempt is not None and not attempt.isdigit())
        ):
            sitting.faults += uncalculated(row.cells, where) or [
                ProbbankError(
                    "This row's attempt, score or points are not all numbers.",
                    f"If a question awaits marking, mark it in Canvas. {AS_DOWNLOADED}",
                    where,
                )
            ]
        download.sittings.append(sitting)
    return download
