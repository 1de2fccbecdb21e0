"""Whether a question, as today's spec rebuilds it, is still the one that was handed out."""

from __future__ import annotations

from probbank.model.question import ChoicePart, NumberPart, Question
from probbank.model.record import PartRecord, SectionRecord, VariantRecord
from probbank.model.tolerance import Tolerance
from probbank.spec.problem.loaded import Problem
from probbank.spec.quiz.adjust import PartGrading, Regrade, check_part
from probbank.units import Unit, conversion, parse_unit


def recorded_rules(section: SectionRecord, problem: Problem) -> Regrade:
    """With these, `rebuild_from` gives the parts, points and tolerances of the export."""
    rules = {}
    for part in section.parts:
        check_part(problem, part.id)
        factor = unit_factor(part, problem.setup(section.units).units[part.id])
        tolerance = part.tolerance
        rules[part.id] = PartGrading(
            part.points,
            Tolerance(tolerance.relative, tolerance.absolute * factor) if tolerance and factor else None,
        )
    return Regrade(rules, section.carried_credit)


def has_recorded_rules(question: Question, section: SectionRecord) -> bool:
    return question.carried_credit == section.carried_credit and [
        (part.id, part.points, part.tolerance) for part in map(PartRecord.of, question.parts)
    ] == [(part.id, part.points, part.tolerance) for part in section.parts]


def changed_keys(question: Question, section: SectionRecord, variant: VariantRecord) -> list[str]:
    """In words, each key that is not the exported one."""
    exported = {part.id: (part, key) for part, key in zip(section.parts, variant.keys, strict=True)}
    options = VariantRecord.of(question).options
    changes = []
    for part in question.parts:
        if part.id not in exported:
            continue
        rule, key = exported[part.id]
        match part:
            case NumberPart():
                factor = unit_factor(rule, part.unit)
                slack = 1e-6 * (part.accept.high - part.accept.low)
                is_same = factor and isinstance(key, float) and abs(key * factor - part.value) <= slack
            case ChoicePart():
                is_same = type(key) is type(part.value) and key == part.value
        if not is_same:
            shown = (
                f"{key * 10**rule.asked.power:.4g} {rule.asked.unit}" if isinstance(key, float) else str(key)
            )
            changes.append(f"{part.id} was {shown.strip()} and is now {part.key_text}")
        elif options.get(part.id) != variant.options.get(part.id):
            changes.append(f"{part.id} has other options, or has them in another order")
    return changes


def unit_factor(part: PartRecord, unit: Unit) -> float | None:
    """What to multiply by to go from the recorded unit to today's; None if they measure different things."""
    return 1.0 if part.unit == unit.name else conversion(parse_unit(part.unit), unit)
