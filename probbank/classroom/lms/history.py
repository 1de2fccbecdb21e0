"""The marks that earlier regrades wrote, which no download tells from a teacher's own changes.

A hidden file in the results' folder holds them. It cannot say which of them were imported.
"""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from probbank.files.hashing import hashed
from probbank.files.output import Output
from probbank.text.symbols import slug

_FORMAT = 1


@dataclass(frozen=True)
class EarlierMark:
    held: tuple[float, ...]  # by the LMS at the time, for each finished attempt
    mark: float
    adjustment: float  # of that mark, the teacher's bonus or penalty that the download will not show again
    is_written: bool  # to the file of changed marks; otherwise it was proposed in a review


class History:
    def __init__(self, folder: Path, export_name: str, warn: Callable[[str], None]) -> None:
        self._name = f".{slug(export_name, 150)}-regrades.json"
        self._marks: dict[str, list[EarlierMark]] = {}
        self._is_unreadable = False
        if (path := folder / self._name).is_file():
            try:
                data = json.loads(path.read_bytes())
                if data["format"] != _FORMAT:
                    raise ValueError(data["format"])
                self._marks = TypeAdapter(dict[str, list[EarlierMark]]).validate_python(data["students"])
            except (OSError, ValidationError, ValueError, KeyError, TypeError):
                self._is_unreadable = True
                warn(f"{path} cannot be read, so the marks of earlier regrades are not known.")
        self.is_empty = not self._marks

    def of(self, student: str) -> list[EarlierMark]:
        """The oldest first."""
        return list(self._marks.get(_code(student), ()))

    def add(self, student: str, mark: EarlierMark) -> None:
        if mark not in (own := self._marks.setdefault(_code(student), [])):
            own.append(mark)

    def write(self, output: Output) -> None:
        if self._is_unreadable:
            output.keep(self._name)
        students = {code: list(map(asdict, marks)) for code, marks in self._marks.items()}
        output.path(self._name).write_text(
            json.dumps({"format": _FORMAT, "students": students}), encoding="utf-8"
        )


def _code(student: str) -> str:
    return f"{hashed('student', student.casefold()):016x}"
