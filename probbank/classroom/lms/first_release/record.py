"""A record for a key that has none: its tolerances and the units that were asked are worked back from its ranges."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from pathlib import Path

import numpy as np

from probbank.classroom.lms.exports import Export
from probbank.classroom.lms.key import AS_WRITTEN, KeyPart, KeyVariant
from probbank.classroom.lms.labels import option_label
from probbank.classroom.rebuilding import AS_EXPORTED, Rebuilder
from probbank.errors import ProbbankError
from probbank.grading.typed import read_quantity
from probbank.mechanics.arrays import Floats
from probbank.model.canvas_scale import power_for
from probbank.model.question import Answer, ChoicePart, NumberPart, Part
from probbank.model.record import KEY_SUFFIX, Asked, PartRecord, Record, SectionRecord, VariantRecord
from probbank.model.tolerance import Tolerance
from probbank.spec.quiz.adjust import check_part
from probbank.text.plain import plain_text
from probbank.units import Unit, parse_unit

_SAME_KEY = 1e-4  # of the range's width; the first release's keys have fewer figures than a record's


def guessed_export(path: Path, key: Mapping[str, KeyVariant], rebuilder: Rebuilder, lms: str) -> Export:
    """The key's export, with the record that it would have had for that LMS."""
    by_section: dict[str, list[KeyVariant]] = {}
    for variant in key.values():
        _check(variant, by_section.setdefault(variant.id.prefix, []))
        by_section[variant.id.prefix].append(variant)
    rebuilder.expect(key)
    sections, faults = [], dict[str, ProbbankError]()
    for variants in by_section.values():
        try:
            sections.append(_section(variants, rebuilder, lms))
        except ProbbankError as error:
            error.where = error.where or next(iter(variants[0].parts.values())).where
            faults |= {str(each.id): error for each in variants}
    title = rebuilder.quiz.spec.title if rebuilder.quiz else ""
    record = Record(path.name.removesuffix(KEY_SUFFIX), title, lms.lower(), 0, "", (), tuple(sections))
    return Export(path, key, path, record, faults)


def _check(variant: KeyVariant, earlier: Sequence[KeyVariant]) -> None:
    for row in variant.parts.values():
        if earlier and list(earlier[0].parts) != list(variant.parts):
            fault = f"{variant.id} has other parts than the problem's first variant."
        elif (row.points or 0) <= 0:
            fault = "This part has no points."
        elif earlier and bool(row.accept) != bool(earlier[0].parts[row.id].accept):
            fault = "This part's range is not two numbers in every variant."
        elif row.accept and (row.value is None or row.value not in row.accept):
            fault = "This key is not a number in its own range."
        else:
            continue
        raise ProbbankError(fault, AS_WRITTEN, row.where)


def _section(variants: Sequence[KeyVariant], rebuilder: Rebuilder, lms: str) -> SectionRecord:
    first, plain = variants[0], rebuilder.with_exported_rules()
    problem = rebuilder.problem(first.id)
    for name in first.parts:
        check_part(problem, name)
    questions = [plain.question(each.id) for each in variants]
    parts, keys = [], []
    for name in first.parts:
        today = [next(part for part in question.parts if part.id == name) for question in questions]
        part, own_keys = _part([each.parts[name] for each in variants], today, lms)
        parts.append(part)
        keys.append(own_keys)
    entry = rebuilder.quiz and rebuilder.quiz.entry_of(problem.id, first.id.units, first.id.seed)
    return SectionRecord(
        first.id.prefix,
        problem.id,
        first.revision or problem.info.revision,
        first.id.units,
        (entry.problem if entry else problem).carried_credit,
        tuple(parts),
        tuple(
            VariantRecord(str(variant.id), own, VariantRecord.of(question).options, variant.tag)
            for variant, question, own in zip(variants, questions, zip(*keys, strict=True), strict=True)
        ),
    )


def _part(rows: Sequence[KeyPart], today: Sequence[Part], lms: str) -> tuple[PartRecord, list[Answer]]:
    """One part's rules, and its key in each variant."""
    row, part = rows[0], today[0]
    points = row.points or 0.0
    if not isinstance(part, NumberPart):
        return PartRecord(row.id, points), list(map(_chosen, rows, today))
    if not row.accept:
        raise ProbbankError("This part's range is not two numbers.", AS_WRITTEN, row.where)
    size, unit = _size(row, part.unit), part.unit
    power = round(-math.log10(size))
    if not math.isclose(size, 10**-power):  # the spec has been given another unit since
        size, power, unit = 1.0, 0, parse_unit(row.unit)
    ranges = [each.accept for each in rows if each.accept]
    values = size * np.array([each.value for each in rows])
    tolerance = _tolerance(values, size * np.array(ranges).T, part.tolerance, row)
    # The first release's key is in the spec's unit, even where Canvas asked for a smaller one.
    asked = Asked(row.unit, power + (power_for(ranges) or 0 if lms == "Canvas" else 0))
    keys: list[Answer] = [
        own.value
        if isinstance(own, NumberPart)
        and abs(value - own.value) <= _SAME_KEY * (own.accept.high - own.accept.low)
        else value
        for value, own in zip(values.tolist(), today, strict=True)
    ]
    return PartRecord(row.id, points, unit.name, tolerance, tolerance.spelled(unit), asked), keys


def _chosen(row: KeyPart, part: Part) -> Answer:
    """The value of the option that has the row's label, or the label if there is none."""
    if not isinstance(part, ChoicePart):
        return row.label
    label = option_label(part, row.label)
    return next((each.value for each in part.options if plain_text(each.label) == label), row.label)


def _size(row: KeyPart, unit: Unit) -> float:
    """That of the key's unit, in the spec's."""
    if row.unit == unit.text:
        return 1.0
    try:
        return read_quantity(f"1 {row.unit}", unit).value
    except ProbbankError:
        raise ProbbankError(
            f"{row.id} is in '{row.unit}' here, which does not convert to the spec's '{unit.text}'.",
            f"Use the key as the export wrote it. If the spec has changed: {AS_EXPORTED}.",
            row.where,
        ) from None


def _tolerance(keys: Floats, ranges: Floats, own: Tolerance, row: KeyPart) -> Tolerance:
    """The one that gives these ranges, which a quiz may have set. `ranges` has a row of lows and one of highs."""
    for tolerance in (own, *_candidates(np.abs(keys), np.minimum(keys - ranges[0], ranges[1] - keys), own)):
        if np.allclose(tolerance.bounds(keys), ranges, rtol=1e-9, atol=0):
            return tolerance
    raise ProbbankError(
        f"No one tolerance gives the ranges of {row.id}.",
        "Use the key as the export wrote it, with its record beside it if it has one.",
        row.where,
    )


def _candidates(sizes: Floats, widths: Floats, own: Tolerance) -> Iterator[Tolerance]:
    """Ranges were rounded outward at their third figure, so the amount is a little below the narrowest."""

    def below(amount: float) -> list[float]:
        near = [
            float(f"{amount * (1 - step / 2000):.{figures}g}")
            for figures in (1, 2, 3, 4)
            for step in range(22)
        ]
        return list(dict.fromkeys(each for each in near if 0 < each <= amount * 1.000001))

    shares = below(float(np.min(widths[sizes > 0] / sizes[sizes > 0]))) if sizes.any() else []
    for relative, absolute in product([*shares, 0.0], [own.absolute, 0.0, *below(float(widths.min()))]):
        if relative or absolute:
            yield Tolerance(relative, absolute)
