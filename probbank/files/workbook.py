"""Reading the cells of an xlsx workbook as text."""

from __future__ import annotations

import io
import re
import zipfile
from pathlib import Path
from typing import Any, NamedTuple

from probbank import limits
from probbank.errors import Location, ProbbankError

NO_VALUE = "#UNCALCULATED!"  # stands for a formula whose result the workbook does not hold
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_ASKS_FOR_RECALCULATION = re.compile(rb'fullCalcOnLoad="(?:1|true)"')


class Worksheet(NamedTuple):
    rows: list[list[str]]  # from the first line on
    has_numbers: bool  # stored as numbers, and not as text


def read_worksheet(data: bytes, path: Path) -> Worksheet:
    """The workbook's one visible sheet that is not empty."""
    try:
        filled = [each for each in _visible_sheets(data) if any(map(any, each.rows))]
    except Exception as error:  # openpyxl raises many types for a damaged file
        raise ProbbankError(
            "Cannot read this workbook.", "Save it as .xlsx or CSV.", Location(path)
        ) from error
    if len(filled) > 1:
        raise ProbbankError(
            "This workbook has several filled sheets.", "Save the one to use on its own.", Location(path)
        )
    return filled[0] if filled else Worksheet([], False)


def _visible_sheets(data: bytes) -> list[Worksheet]:
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(entry.file_size for entry in archive.infolist()) > 10 * limits.SHEET_BYTES:
        raise ValueError("too large")
    documents = [name for name in archive.namelist() if name.endswith(".xml")]
    values = _cells(data, as_values=True)
    sheets = [
        Worksheet(
            [list(map(_cell_text, row)) for row in rows],
            any(isinstance(cell.value, int | float) for row in rows for cell in row),
        )
        for rows in values
    ]
    if any(_FORMULA.search(archive.read(name)) for name in documents):
        # Some programs store 0 for every result, and leave the work to the spreadsheet that opens the file.
        is_stale = any(_ASKS_FOR_RECALCULATION.search(archive.read(name)) for name in documents)
        for sheet, results, formulas in zip(sheets, values, _cells(data, as_values=False), strict=True):
            for texts, own_results, own_formulas in zip(sheet.rows, results, formulas, strict=True):
                for column, (result, formula) in enumerate(zip(own_results, own_formulas, strict=True)):
                    is_missing = result.value is None and result.data_type != "str"  # which is empty text
                    if formula.data_type == "f" and (is_missing or (is_stale and not result.value)):
                        texts[column] = NO_VALUE
    return sheets


def _cells(data: bytes, *, as_values: bool) -> list[list[tuple[Any, ...]]]:
    """The rows of each visible sheet, with formulas as their stored results or as written."""
    import openpyxl

    sheets = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=as_values).worksheets
    for sheet in sheets:
        sheet.reset_dimensions()
    return [list(sheet.iter_rows()) for sheet in sheets if sheet.sheet_state == "visible"]


def _cell_text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    if cell.number_format.endswith("%"):
        return f"{value * 100:.12g}%"
    if abs(value) >= 1e15:
        # A spreadsheet keeps 15 figures, so a long id is whole only if it has more than those.
        is_whole = isinstance(value, int) and len(str(abs(value)).rstrip("0")) > 15
        return str(value) if is_whole else f"{value:.14E}"
    if re.fullmatch("0+", cell.number_format) and value == int(value):
        return f"{int(value):0{len(cell.number_format)}d}"
    return f"{value:.15g}"
