"""The CSV answer key and the record that go with every export."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from probbank.errors import ProbbankError
from probbank.files.output import Output
from probbank.files.sheets import csv_writer
from probbank.model.assignment import Assignment
from probbank.model.question import ChoicePart, NumberPart, Part, Question
from probbank.model.record import (
    KEY_SUFFIX,
    RECORD_SUFFIX,
    Asked,
    PartRecord,
    Record,
    SectionRecord,
    VariantRecord,
    digest,
)

_COLUMNS = (
    "problem",
    "version",
    "student",
    "variant",
    "part",
    "key",
    "unit",
    "low",
    "high",
    "points",
    "given",
    "mistakes",
    "revision",
    "tag",
)


class KeyEntry(NamedTuple):
    """All that the key and the record keep of one question."""

    variant: VariantRecord
    carried_credit: float
    parts: tuple[PartRecord, ...]
    rows: list[tuple[str | float, ...]]  # the columns from `part` to `mistakes`

    @classmethod
    def of(cls, question: Question, asked: Mapping[str, Asked] | None = None) -> KeyEntry:
        """`asked` has the parts that are asked in another unit."""
        parts = tuple(PartRecord.of(part, (asked or {}).get(part.id)) for part in question.parts)
        rows = []
        for part, rule in zip(question.parts, parts, strict=True):
            size = 10**rule.asked.power
            wrong = "; ".join(
                [f"{each.id} = {float(each.value) * size:.4g}" for each in part.mistakes if each.accept]
            )
            cells = _key_cells(part, rule.asked.unit, size)
            rows.append((part.id, *cells, part.points, question.given_text, wrong))
        return cls(VariantRecord.of(question), question.carried_credit, parts, rows)


@contextmanager
def answer_key(
    assignment: Assignment, output: Output, format_name: str
) -> Iterator[Callable[[int, KeyEntry], None]]:
    """Add each question with its position in its section: by versions in the order of the sections, or by sections."""
    rules: list[tuple[float, tuple[PartRecord, ...]]] = []
    versions: dict[int, list[VariantRecord]] = {}
    tagged: dict[str, str] = {}

    def add(index: int, entry: KeyEntry) -> None:
        version, variant = versions.setdefault(index, []), entry.variant
        section = assignment.sections[len(version)]
        if len(version) == len(rules):
            rules.append((entry.carried_credit, entry.parts))
        version.append(variant)
        if tagged.setdefault(variant.tag, variant.id) != variant.id:
            raise ProbbankError(
                f"{tagged[variant.tag]} and {variant.id} have the same tag.", "Use another seed."
            )
        student = assignment.students[index].id if assignment.students else ""
        revision = f"rev {section.revision}"  # a spreadsheet would take 12e345 for a number
        for row in entry.rows:
            write((section.problem.id, index + 1, student, variant.id, *row, revision, variant.tag))
        output.advance()

    stem = f"{assignment.name}-{format_name}"
    key = output.path(stem + KEY_SUFFIX)
    record = output.path(stem + RECORD_SUFFIX)
    with csv_writer(key) as write:
        write(_COLUMNS)
        yield add
    sections = tuple(
        SectionRecord(
            section.name,
            section.problem.id,
            section.revision,
            section.units,
            *rules[position],
            tuple(version[position] for version in versions.values()),
        )
        for position, section in enumerate(assignment.sections)
    )
    Record(
        assignment.name,
        assignment.title,
        format_name,
        assignment.seed,
        digest(key),
        assignment.students,
        sections,
    ).write(record)


def _key_cells(part: Part, unit: str, size: int) -> tuple[str | float, ...]:
    match part:
        case NumberPart():
            return part.value * size, unit, part.accept.low * size, part.accept.high * size
        case ChoicePart():
            return part.key_text, "", "", ""
