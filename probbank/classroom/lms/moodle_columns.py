"""Finding the columns of Moodle's Responses and Grades downloads: by their headings in English, or else by their order.

Both start with names, identity, state, two dates, duration and grade.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from probbank.classroom.lms.download import AS_DOWNLOADED, DecimalMark, mark_in
from probbank.errors import Location, ProbbankError, shorten
from probbank.files.sheets import SheetRow
from probbank.files.table import Table, cell, heading

NOTHING = "-"
FIRST_BOX = re.compile(
    r"(?P<before>[^\d:;=]{0,20})1(?P<after>[^\d:;=]{0,12}[:：])"
)  # `part 1:`, in any language
TICK_BOTH = (
    "In the quiz open Results > Responses, tick both 'question text' and 'right answer' beside 'response', "
    "press 'Show report', and download again."
)
SLOT_MARK = re.compile(r"\D*([0-9]+) ?/ ?([0-9]+(?:[.,]([0-9]+))?)")  # `Q. 1 /2.67`, in the Grades report
_GRADE = re.compile(r"(\D+)/ ?([0-9]+(?:([.,])([0-9]+))?)")
_NUMBERED = re.compile(r"(\D+)([0-9]+)(\D*)|()([0-9]+)(\D+)")
_HAS_TIME = re.compile(r"[0-9]{1,2}:[0-9]{2}")
_NAMES, _STARTED_TO_GRADE = 2, 3  # columns
_SHORTEST_QUESTION = 40  # characters; ours all have instructions or list their options


class AttemptColumns(NamedTuple):
    first_name: int
    last_name: int
    who: int
    times: tuple[int, ...]  # started, completed and duration
    grade: int
    maximum: float | None
    decimals: int
    decimal_mark: DecimalMark

    def times_in(self, row: SheetRow) -> tuple[str, ...]:
        return tuple(cell(row, each) for each in self.times)


class SlotColumns(NamedTuple):
    question: int
    response: int
    right_answer: int | None = None


def at_header(table: Table) -> Location:
    return Location(table.path, table.header.line)


def grade_column(table: Table) -> int | None:
    """That of a heading such as `Grade/10.00`. None if the table is not Moodle's."""
    found = [
        (column, match[1])
        for column, title in enumerate(table.header.cells)
        if (match := _GRADE.fullmatch(title))
    ]
    found = [each for each in found if heading(each[1]) == "grade"] or found
    if not found or found[-1][0] <= _NAMES + _STARTED_TO_GRADE:
        return None
    if found[1:]:
        first, second = (table.title(column) for column, _ in found[:2])
        raise ProbbankError(
            f"Either '{first}' or '{second}' could be Moodle's grade.", AS_DOWNLOADED, at_header(table)
        )
    return found[0][0]


def attempt_columns(table: Table, grade: int) -> AttemptColumns:
    started = table.column("started", "startedon")
    if started is None:
        dated = (each for each in range(_NAMES + 1, grade) if _is_dates(table, each))
        started = next(dated, grade - _STARTED_TO_GRADE)
    later = (table.column("completed") or started + 1, table.column("duration", "timetaken") or started + 2)
    first_name, last_name = table.column("firstname"), table.column("lastname", "surname")
    if first_name is None or last_name is None:
        first_name, last_name = 1, 0
    _, maximum, mark, decimals = _GRADE.findall(table.title(grade))[0]
    who = _identity_column(table, range(_NAMES, started - 1))
    return AttemptColumns(
        first_name,
        last_name,
        who,
        (started, *later),
        grade,
        mark_in(maximum),
        len(decimals),
        "," if mark == "," else ".",
    )


def _is_dates(table: Table, column: int) -> bool:
    return 2 * sum(bool(_HAS_TIME.search(cell(row, column))) for row in table.rows) > len(table.rows)


def _identity_column(table: Table, columns: range) -> int:
    """Names are not unique. Where a site hides addresses, it may show a user name or an ID number."""

    def addresses(column: int) -> int:
        return len({text for row in table.rows if "@" in (text := cell(row, column))})

    if (named := table.column("emailaddress", "username", "idnumber")) is not None:
        return named
    if not columns:
        raise ProbbankError(
            "This download has only names, by which Moodle cannot import marks.",
            "Ask your administrator to show e-mail addresses under 'Show user identity', and download again.",
            at_header(table),
        )
    # A user name can be an address too, and comes before it.
    column = max(reversed(columns), key=addresses)
    return column if addresses(column) else columns[0]


def slot_columns(table: Table, start: int) -> tuple[dict[int, SlotColumns], bool]:
    """The columns of each slot from `start` on, and whether their headings were understood. Empty if there are none."""
    kinds: dict[str, dict[int, int]] = {}  # by the words of a heading, the column of each slot
    for column, title in enumerate(table.header.cells[start:], start):
        if match := _NUMBERED.fullmatch(title):
            words, number = heading(re.sub("[0-9]", "", title)), int(match[2] or match[5])
            if kinds.setdefault(words, {}).setdefault(number, column) != column:
                raise ProbbankError(
                    f"Two columns are headed '{shorten(title)}'.", AS_DOWNLOADED, at_header(table)
                )
    if not kinds:
        return {}, False
    english = ("question", "response", "rightanswer")
    is_headed = "response" in kinds or "rightanswer" in kinds
    in_order = [kinds.get(each, {}) for each in english] if is_headed else list(kinds.values())
    texts = [
        text for row in table.rows for each in in_order[0].values() if (text := cell(row, each)) != NOTHING
    ]
    questions = sum(len(text) >= _SHORTEST_QUESTION and not FIRST_BOX.match(text) for text in texts)
    if not in_order[0] or (texts and not questions):
        raise ProbbankError(
            "This download has no question text, so nothing tells who got which variant.",
            TICK_BOTH,
            at_header(table),
        )
    if not (in_order[1:] and in_order[1]):
        raise ProbbankError("This download has no responses.", TICK_BOTH, at_header(table))
    present = list(filter(None, in_order))
    slots = range(1, max(max(each) for each in present) + 1)
    lacking = next((slot for slot in slots if any(slot not in each for each in present)), None)
    if lacking or len(present) > len(english):
        raise ProbbankError(
            f"Columns of question {lacking or 1} have been added or deleted.",
            f"{AS_DOWNLOADED} Questions that are not from probbank keep Moodle's marks.",
            at_header(table),
        )
    return {slot: SlotColumns(*(each[slot] for each in present)) for slot in slots}, is_headed
