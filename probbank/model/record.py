"""The record of an export: what was asked, of whom, and by which keys and rules.

With the problem's spec, a variant's id and its section's rules rebuild the question. The stored keys tell
whether the result is still the question that was handed out. A later release may add fields.
"""

from __future__ import annotations

import hashlib
import json
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from pydantic import AwareDatetime, TypeAdapter, ValidationError

from probbank import limits
from probbank.errors import Location, ProbbankError
from probbank.files.decoding import read_text
from probbank.files.hashing import hashed
from probbank.model.assignment import Student
from probbank.model.question import Answer, ChoicePart, NumberPart, Part, Question
from probbank.model.tolerance import Tolerance
from probbank.units import System

VERSION = 1
KEY_SUFFIX, RECORD_SUFFIX = "-key.csv", "-record.json"
_MOST_BYTES = 20 * limits.SHEET_BYTES


@dataclass(frozen=True)
class Asked:
    """The unit that students were told to answer in, as printed. It is 10**power times smaller than the part's."""

    unit: str = ""
    power: int = 0


@dataclass(frozen=True)
class PartRecord:
    """A choice has no tolerance."""

    id: str
    points: float
    unit: str = ""  # of the keys and the tolerance, as Pint parses it
    tolerance: Tolerance | None = None
    tolerance_text: str = ""
    asked: Asked = Asked()

    @classmethod
    def of(cls, part: Part, asked: Asked | None = None) -> PartRecord:
        match part:
            case NumberPart():
                unit, tolerance = part.unit, part.tolerance
                return cls(
                    part.id,
                    part.points,
                    unit.name,
                    tolerance,
                    tolerance.spelled(unit),
                    asked or Asked(unit.text),
                )
            case ChoicePart():
                return cls(part.id, part.points)


@dataclass(frozen=True, slots=True)
class VariantRecord:
    id: str
    keys: tuple[Answer, ...]  # one for each part of the section
    options: dict[str, tuple[str, ...]] = field(default_factory=dict)  # of each choice, in the order shown
    tag: str = ""  # stands in an LMS's text of the question

    @classmethod
    def of(cls, question: Question) -> VariantRecord:
        # The last figures of a float may differ between machines.
        keys = (part.value for part in question.parts)
        return cls(
            question.id,
            tuple([float(f"{key:.12g}") if isinstance(key, float) else key for key in keys]),
            {
                part.id: tuple(str(option.value) for option in part.options)
                for part in question.parts
                if isinstance(part, ChoicePart) and isinstance(part.value, str)
            },
            question.tag,
        )


@dataclass(frozen=True)
class SectionRecord:
    name: str
    problem: str
    revision: str  # of the spec itself, before a quiz changed anything
    units: System
    carried_credit: float
    parts: tuple[PartRecord, ...]
    variants: tuple[VariantRecord, ...]


@dataclass(frozen=True)
class Record:
    """Paper `i`, which `students[i]` got if there was a roster, is variant `i` of each section."""

    name: str
    title: str
    format: str  # as in the files' names: pdf, moodle, moodle-backup, canvas-blanks
    seed: int
    key_digest: str  # of the CSV key as written
    students: tuple[Student, ...]
    sections: tuple[SectionRecord, ...]
    closes: AwareDatetime | None = None  # release 1.1 did not note it

    @cached_property
    def tag(self) -> str:
        """Ties a response sheet to its record. More variants or another roster leave it the same."""
        rules = [
            (
                each.name,
                each.revision,
                each.units,
                float(each.carried_credit),
                [(part.id, float(part.points), part.tolerance_text) for part in each.parts],
            )
            for each in self.sections
        ]
        return f"{hashed(self.name, self.seed, json.dumps(rules)) % 16**8:08x}"

    def write(self, path: Path) -> None:
        fields: dict[str, Any] = {"record": VERSION} | _fields(self)
        if closes := fields.pop("closes"):
            fields["closes"] = closes.isoformat()
        path.write_bytes(_as_json(fields).encode() + b"\n")

    def covers(self, earlier: Record) -> bool:
        """Whether it grades all that the earlier record does, and in the same way."""
        return (self.tag, self.title) == (earlier.tag, earlier.title) and all(
            own.parts == other.parts and earlier._by_holder(other).items() <= self._by_holder(own).items()
            for own, other in zip(self.sections, earlier.sections, strict=True)
        )

    def _by_holder(self, section: SectionRecord) -> dict[object, VariantRecord]:
        """Its variants by student or, with no roster, by position."""
        holders = self.students or range(len(section.variants))
        return dict(zip(holders, section.variants, strict=True))


def digest(path: Path) -> str:
    """Tells whether a file that we wrote has been edited. Line endings do not count."""
    return hashlib.sha256(path.read_bytes().replace(b"\r", b"")).hexdigest()[:16]


def record_beside(key: Path) -> Path:
    return key.with_name(key.name.removesuffix(KEY_SUFFIX) + RECORD_SUFFIX)


def key_beside(record: Path) -> Path:
    return record.with_name(record.name.removesuffix(RECORD_SUFFIX) + KEY_SUFFIX)


def read_record(path: Path) -> Record:
    damaged = ProbbankError(
        "This is not the record of an export, or it is damaged.",
        "Restore it, or export again with the same quiz, seed and roster to another folder.",
        Location(path),
    )
    try:
        data = json.loads(read_text(path, limit=_MOST_BYTES))
        if data["record"] > VERSION:
            raise ProbbankError("This record is from a later release.", "Upgrade probbank.", Location(path))
        record = TypeAdapter(Record).validate_python(data)
    except (ValidationError, ValueError, KeyError, TypeError, RecursionError):
        raise damaged from None
    sizes = {len(each.variants) for each in record.sections} | ({len(record.students)} - {0})
    if len(sizes) != 1 or not all(
        section.parts and len(variant.keys) == len(section.parts)
        for section in record.sections
        for variant in section.variants
    ):
        raise damaged
    return record


def _fields(value: Any) -> dict[str, Any]:
    return {name: getattr(value, name) for name in value.__dataclass_fields__ if getattr(value, name) != {}}


_one_line = json.JSONEncoder(ensure_ascii=False, default=_fields).encode


def _as_json(fields: dict[str, Any], indent: str = "") -> str:
    """One line for each student, part and variant, so that it can be read and compared."""

    def item(value: Any) -> str:
        if isinstance(value, SectionRecord):
            return _as_json(_fields(value), indent + "  ")
        return _one_line(value._asdict() if isinstance(value, Student) else value)

    def member(value: Any) -> str:
        if not (value and isinstance(value, tuple)):
            return _one_line(value)
        return "[" + ",".join(f"\n{indent}  {item(each)}" for each in value) + f"\n{indent} ]"

    members = (f'\n{indent} "{name}": {member(value)}' for name, value in fields.items())
    return "{" + ",".join(members) + f"\n{indent}}}"
