"""Reading tables as people save them, and writing CSV in which text stays text."""

from __future__ import annotations

import csv
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from probbank import limits
from probbank.errors import Location, ProbbankError
from probbank.files.decoding import read_bytes, read_text
from probbank.files.workbook import NO_VALUE, read_worksheet

_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_PLAIN_NUMBER = re.compile(r"-?[0-9.]+(e[-+]?[0-9]+)?")


class SheetRow(NamedTuple):
    line: int
    cells: tuple[str, ...]


class SheetFile(NamedTuple):
    rows: list[SheetRow]
    is_from_spreadsheet: bool  # it has no commas between its cells, or stores numbers as numbers


def read_rows(path: Path, encoding: str | None = None, limit: int = limits.SHEET_BYTES) -> list[SheetRow]:
    """The rows of a CSV, TSV or xlsx file that are not empty, with trimmed cells."""
    return read_sheet_file(path, encoding, limit).rows


def read_sheet_file(path: Path, encoding: str | None, limit: int) -> SheetFile:
    """The same rows as `read_rows`, and whether a spreadsheet may have changed their numbers."""
    data = read_bytes(path, limit)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise ProbbankError(
            "This is an old Excel workbook (.xls), or one with a password.",
            "Open it, and save it as .xlsx with no password, or as CSV.",
            Location(path),
        )
    raw: Iterable[tuple[int, list[str]]]
    if data.startswith(b"PK\3\4"):
        sheet = read_worksheet(data, path)
        raw, is_from_spreadsheet = enumerate(sheet.rows, start=1), sheet.has_numbers
    else:
        lines, delimiter = _lines(path, encoding, limit)
        raw, is_from_spreadsheet = _text_rows(lines, delimiter, path), delimiter != ","
    del data
    cleaned = cache(_cleaned)  # an LMS repeats each question's text for every student
    rows = (SheetRow(line, tuple(map(cleaned, cells))) for line, cells in raw)
    return SheetFile([row for row in rows if any(row.cells)], is_from_spreadsheet)


def uncalculated(cells: Iterable[str], where: Location) -> list[ProbbankError]:
    """An error if any of the cells is a formula with no stored result, which would pass for an empty one."""
    if not any(NO_VALUE in each for each in cells):
        return []
    return [
        ProbbankError(
            "A cell in this row is a formula, and the workbook does not hold its value.",
            "Open the workbook in a spreadsheet and save it, or type the value in.",
            where,
        )
    ]


def check_printable(text: str, where: Location) -> None:
    """Raises for a cell that cannot go into papers or XML: one with a control character, or with no value."""
    for error in uncalculated([text], where):
        raise error
    if control := _CONTROL.search(text):
        raise ProbbankError(
            f"This line holds the control character U+{ord(control[0]):04X}.",
            "Retype it.",
            replace(where, text=_CONTROL.sub("?", where.text)),
        )


def _cleaned(cell: str) -> str:
    text = " ".join(unicodedata.normalize("NFC", cell).replace("\u200b", "").replace("\ufeff", "").split())
    if kept_as_text := re.fullmatch(r'="([^"]*)"', text):
        return kept_as_text[1]
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def _lines(path: Path, encoding: str | None, limit: int) -> tuple[list[str], str]:
    """A text file's lines, and the delimiter of its cells."""
    text = read_text(path, limit=limit, encoding=encoding)
    if re.match(r"\s*<(!doctype|html|table|\?xml|meta|head)", text, re.IGNORECASE):
        raise ProbbankError(
            "This is a web page or XML, not a table.",
            "Open it in a spreadsheet, and save it as .xlsx or CSV.",
            Location(path),
        )
    declared = re.match(r'"?sep=(.)"?\n', text)
    if declared:
        text = text[declared.end() - 1 :]
    delimiter = declared[1] if declared else max("\t;,|", key=partial(_regularity, text[:20_000]))
    return text.split("\n"), delimiter


def _text_rows(lines: list[str], delimiter: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader((each + "\n" for each in lines), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if reader.line_num > line and '"' not in lines[reader.line_num - 1]:
                raise csv.Error("a quote is never closed")
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise ProbbankError(
            f"Cannot read this row: {error}.", "Check its quotes.", Location(path, line)
        ) from None


def _regularity(text: str, delimiter: str) -> int:
    """How many of the first lines this delimiter splits into the same number of cells."""
    unquoted = re.sub(r'"[^"]*(?:"|\Z)', "", text)
    counts = Counter(line.count(delimiter) for line in unquoted.split("\n") if delimiter in line)
    return max(counts.values(), default=0)


@contextmanager
def csv_writer(path: Path) -> Iterator[Callable[[Iterable[str | float]], None]]:
    """The byte-order mark makes Excel read UTF-8. An apostrophe keeps `=1+1` from running."""

    def cells(row: Iterable[str | float]) -> list[str]:
        return [_as_text(each) if isinstance(each, str) else f"{each:.12g}" for each in row]

    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        yield lambda row: writer.writerow(cells(row))


def _as_text(text: str) -> str:
    is_formula = not text[:1].isalpha() and _FORMULA.match(text) and not _PLAIN_NUMBER.fullmatch(text)
    return "'" + text if is_formula else text
