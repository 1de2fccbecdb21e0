"""Reading a download, whichever LMS wrote it. Its shape tells which, since its headings follow the teacher's language."""

from __future__ import annotations

from pathlib import Path

from probbank import limits
from probbank.classroom.lms import canvas, moodle
from probbank.classroom.lms.download import Download, Sitting
from probbank.errors import Location, ProbbankError
from probbank.files.sheets import read_sheet_file
from probbank.files.table import tables_in


def read_download(path: Path, encoding: str | None) -> Download | None:
    """None if the file is neither Moodle's Responses nor Canvas's Student Analysis."""
    file = read_sheet_file(path, encoding, limits.DOWNLOAD_BYTES)
    for table in tables_in(path, file.rows):
        if download := canvas.read_classic(table) or canvas.read_new_quizzes(table) or moodle.read(table):
            if not any(each.items for each in download.sittings):
                raise ProbbankError(
                    "This download has no attempts.",
                    "Check the report's filters, and download it again.",
                    Location(path, 1),
                )
            download.is_from_spreadsheet = file.is_from_spreadsheet
            _drop_repeats(download)
            return download
    return None


def _drop_repeats(download: Download) -> None:
    """An attempt that stands twice counts once. If its rows differ, the student needs review."""
    kept: dict[tuple[str, ...], Sitting] = {}
    for each in download.sittings:
        first = kept.setdefault((each.student, *each.identity), each)
        if first is each:
            continue
        repeat = f"This row is the same attempt as line {first.where.line}"
        if (first.name, first.mark, first.items) == (each.name, each.mark, each.items):
            download.notes.append(f"{each.where}: {repeat}, so it counts once.")
        else:
            first.faults.append(
                ProbbankError(
                    f"{repeat}, but with another name, answer or mark.", "Delete the wrong one.", each.where
                )
            )
    download.sittings = list(kept.values())
