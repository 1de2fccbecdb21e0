"""Finding a sheet's header, and reading its rows by column name."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from probbank.errors import Location, ProbbankError
from probbank.files.sheets import SheetRow

_LINES_OF_TITLE = 10


def heading(cell: str) -> str:
    """`Student ID`, `student_id` and `STUDENT-ID:` are the same heading. Accents do not count."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKD", cell).casefold())


@dataclass(frozen=True)
class Table:
    path: Path
    header: SheetRow
    rows: list[SheetRow]

    def at(self, row: SheetRow) -> Location:
        return Location(self.path, row.line, ", ".join(row.cells))

    @cached_property
    def headings(self) -> list[str]:
        return list(map(heading, self.header.cells))

    def column(self, *headings: str) -> int | None:
        """That of the first of these headings that the table has."""
        own = self.headings
        for wanted in headings:
            if own.count(wanted) > 1:
                raise ProbbankError(
                    f"Two columns are headed '{self.header.cells[own.index(wanted)]}'.",
                    "Rename or delete one.",
                    self.at(self.header),
                )
            if wanted in own:
                return own.index(wanted)
        return None

    def title(self, column: int) -> str:
        return self.header.cells[column]

    def has_extra_cells(self, row: SheetRow) -> bool:
        return any(row.cells[len(self.header.cells) :])


def cell(row: SheetRow, column: int | None) -> str:
    return row.cells[column] if column is not None and column < len(row.cells) else ""


def tables_in(path: Path, rows: Sequence[SheetRow]) -> Iterator[Table]:
    """The table with each of the first rows as its header in turn, since a title may stand above that."""
    for index, header in enumerate(rows[:_LINES_OF_TITLE]):
        yield Table(path, header, [row for row in rows[index + 1 :] if row.cells != header.cells])


def find_table(path: Path, rows: Sequence[SheetRow], is_header: Callable[[set[str]], bool]) -> Table | None:
    """Skips any title above the header, and any repeat of the header below."""
    for index, row in enumerate(rows):
        if is_header({heading(each) for each in row.cells if each}):
            return Table(path, row, [each for each in rows[index + 1 :] if each.cells != row.cells])
    return None
