"""Finding the record of the export that a sheet or a variant came from."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from probbank.classroom.responses import Attempt, Sheet
from probbank.errors import Location, ProbbankError
from probbank.files.output import kept_folders
from probbank.model.record import (
    KEY_SUFFIX,
    RECORD_SUFFIX,
    Record,
    SectionRecord,
    VariantRecord,
    read_record,
    record_beside,
)


@dataclass(frozen=True, eq=False)
class Place:
    """Where a variant stands in a record."""

    path: Path
    record: Record = field(repr=False)
    section: SectionRecord = field(repr=False)
    index: int  # of the paper

    @property
    def variant(self) -> VariantRecord:
        return self.section.variants[self.index]


def places(path: Path, record: Record) -> dict[str, Place]:
    """By variant id."""
    return {
        variant.id: Place(path, record, section, index)
        for section in record.sections
        for index, variant in enumerate(section.variants)
    }


class Records:
    """Those that a sheet is graded by: one, unless it joins the rows of several exports."""

    def __init__(self, found: Sequence[tuple[Path, Record]] = (), *, are_named: bool = False) -> None:
        self.found, self._are_named = found, are_named
        self._places = [(record.tag, places(path, record)) for path, record in found]

    def _for(self, attempt: Attempt) -> list[dict[str, Place]]:
        tagged = [each for tag, each in self._places if attempt.tag in ("", tag)]
        return tagged or ([each for _, each in self._places] if self._are_named else [])

    def should_hold(self, attempt: Attempt) -> bool:
        return bool(self._for(attempt))

    def place_of(self, attempt: Attempt) -> Place | None:
        return next((each[attempt.variant] for each in self._for(attempt) if attempt.variant in each), None)


def named_record(path: Path) -> tuple[Path, Record]:
    """The key's name will do."""
    path = record_beside(path) if path.name.endswith(KEY_SUFFIX) else path
    return path, read_record(path)


def records_with(
    variants: Iterable[str], folders: Iterable[Path], warn: Callable[[str], None], format_name: str = "*"
) -> Iterator[tuple[Path, Record]]:
    """Those in the folders, and in their `exports` folders, that hold any of the variants."""
    wanted = set(variants)
    problems = {f'"{each.partition(".")[0]}"'.encode() for each in wanted}
    paths: dict[Path, Path] = {}
    for folder in folders:
        for pattern in ("", "exports/"):
            for path in sorted(folder.glob(f"{pattern}*-{format_name}{RECORD_SUFFIX}")):
                paths.setdefault(path.resolve(), path)
    for path in paths.values():
        try:
            data = path.read_bytes().replace(b"\0", b"")
            if any(problem in data for problem in problems):
                record = read_record(path)
                if any(variant.id in wanted for section in record.sections for variant in section.variants):
                    yield path, record
        except (OSError, ProbbankError) as error:
            warn(f"A record was passed over. {error}")


def find_records(sheet: Sheet, named: Sequence[Path], out: Path, warn: Callable[[str], None]) -> Records:
    if named:
        found = list(map(named_record, named))
        for path, record in found:
            if record.format != "pdf":
                raise ProbbankError(
                    f"This is the record of a {record.format} export.",
                    "Name that of the papers.",
                    Location(path),
                )
        return Records(found, are_named=True)
    variants = {attempt.variant for attempt in sheet.attempts}
    folders = (sheet.path.parent, out, Path(), sheet.path.resolve().parent.parent)
    nearby = list(records_with(variants, folders, warn, "pdf"))
    kept = [
        each for folder in folders for home in (folder, folder / "exports") for each in kept_folders(home)
    ]
    replaced = list(records_with(variants, kept, warn, "pdf"))
    if tags := {attempt.tag for attempt in sheet.attempts} - {""}:
        found = [(path, record) for path, record in (*nearby, *replaced) if record.tag in tags]
        # Two classes may have sat the same quiz, each with a roster of its own.
        found.sort(key=lambda each: -len(variants & places(*each).keys()))
        return Records(found)
    fitting, earlier = (
        {(each[1].tag, each[1].students): each for each in reversed(found) if _fits(sheet, places(*each))}
        for found in (nearby, replaced)
    )
    if fitting and (others := [earlier[each][0] for each in earlier if each not in fitting]):
        warn(f"{sheet.path} also fits an earlier export. If it is from that one, add --record {others[0]}.")
    fitting = fitting or earlier
    if len(fitting) > 1:
        raise ProbbankError(
            f"This sheet fits several exports: {', '.join(str(path) for path, _ in fitting.values())}.",
            "Name the right one with --record.",
            Location(sheet.path),
        )
    return Records(list(fitting.values()))


def _fits(sheet: Sheet, by_variant: dict[str, Place]) -> bool:
    """A sheet with no tag may be from another export of the same variants, so nothing in it may disagree."""
    for attempt in sheet.attempts:
        if attempt.variant not in by_variant:
            return False
        parts = {part.id: part for part in by_variant[attempt.variant].section.parts}
        for response in attempt.responses:
            part = parts.get(response.part)
            if response.points and not (part and same_points(response.points, part.points)):
                return False
            if part and response.tolerance not in ("", part.tolerance_text):
                return False
    return True


def same_points(text: str, points: float) -> bool:
    """A spreadsheet may have rounded them, or taken the decimal point for a digit group."""
    try:
        return abs(float(text.replace(",", ".")) - points) < 0.0051 or _digits(text) == _digits(
            f"{points:.12g}"
        )
    except ValueError:
        return _digits(text) == _digits(f"{points:.12g}")


def _digits(text: str) -> str:
    return "".join(filter(str.isdigit, text)).lstrip("0")
