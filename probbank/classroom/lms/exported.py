"""The questions of an export: as the LMS has them, and as they are to be graded now."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from probbank.classroom.lms.exports import Export
from probbank.classroom.lms.key import KeyPart
from probbank.classroom.rebuilding import AS_EXPORTED, Rebuilder
from probbank.classroom.records import Place, places
from probbank.classroom.revisions import unit_factor
from probbank.errors import Location, ProbbankError
from probbank.model.canvas_scale import power_for
from probbank.model.question import Answer, ChoicePart, NumberPart, Part, Question, Range
from probbank.model.record import PartRecord
from probbank.variants.ids import VariantId

# A key lists a mistake's value to four figures, so its range is known only to about a fifth of the tolerance.
_SAME_VALUE, _WIDER = 1e-3, 1.2


class AskedPart(NamedTuple):
    """A part as the LMS has it: with the export's key, points and order of options, whatever was mended since."""

    part: Part
    unit_size: float = 1.0  # of the unit that students were told to use, in the part's
    key_label: str = ""  # of a choice's right option, in the export's own words
    unknown_credit: tuple[Range, ...] = ()  # around mistakes that the spec may have changed since

    @property
    def id(self) -> str:
        return self.part.id

    @property
    def is_number(self) -> bool:
        return isinstance(self.part, NumberPart)


@dataclass(frozen=True, eq=False)
class Posed:
    """One variant. `question` follows today's spec, and any --quiz or --tolerance."""

    place: Place
    question: Question
    asked: list[AskedPart]  # in the export's order
    # Those that Canvas's blanks accept, by part. They are listed when they are first needed.
    spellings: dict[str, frozenset[str]] = field(default_factory=dict)

    @property
    def is_reweighted(self) -> bool:
        """Whether a quiz file now gives it other parts or points than the export did."""
        now = {part.id: round(part.points, 6) for part in self.question.parts}
        return now != {each.id: round(each.part.points, 6) for each in self.asked}


class ExportedVariants:
    def __init__(self, export: Export, rebuilder: Rebuilder, lms: str) -> None:
        self.export, self.rebuilder, self._lms = export, rebuilder, lms
        self._plain = rebuilder.with_exported_rules() if rebuilder.quiz or rebuilder.tolerance else rebuilder
        self._places = places(export.record_path, export.record)
        self._posed: dict[str, Posed | ProbbankError] = dict(export.faults)
        rebuilder.expect(self._places)

    def posed(self, variant: str) -> Posed:
        if variant not in self._posed:
            try:
                self._posed[variant] = self._rebuilt(self._places[variant])
            except ProbbankError as error:
                error.where = error.where or Location(self.export.record_path)
                self._posed[variant] = error
        found = self._posed[variant]
        if isinstance(found, ProbbankError):
            raise ProbbankError(found.message, found.remedy, found.where)
        return found

    def _rebuilt(self, place: Place) -> Posed:
        variant = VariantId.parse(place.variant.id)
        plain = self._plain.question(variant, place)
        question = plain if self._plain is self.rebuilder else self.rebuilder.question(variant, place)
        today = {part.id: part for part in plain.parts}
        if unasked := [part.id for part in question.parts if part.id not in today]:
            raise ProbbankError(
                f"The quiz has the part {unasked[0]} of {variant.problem}, which the export did not ask.",
                "Leave it out of the quiz's parts.",
            )
        in_key = self.export.key.get(place.variant.id)
        is_same_spec = self.rebuilder.problem(variant).has_revision(place.section.revision)
        asked = []
        for rule, key in zip(place.section.parts, place.variant.keys, strict=True):
            row = in_key.parts.get(rule.id) if in_key else None
            match part := today[rule.id]:
                case NumberPart():
                    asked.append(self._number(part, rule, key, row, place, is_same_spec))
                case ChoicePart():
                    order = place.variant.options.get(part.id, ())
                    offered = _as_offered(part, key, order)
                    asked.append(
                        AskedPart(offered, key_label=row.label if row and offered.value == key else "")
                    )
        return Posed(place, question, asked)

    def _number(
        self,
        part: NumberPart,
        rule: PartRecord,
        key: Answer,
        row: KeyPart | None,
        place: Place,
        is_same_spec: bool,
    ) -> AskedPart:
        factor = unit_factor(rule, part.unit)
        if not (factor and isinstance(key, float)):
            raise ProbbankError(
                f"{part.id} of {place.section.problem} asks for another kind of answer than when it was exported.",
                f"{AS_EXPORTED}.",
            )
        known, unknown = part.mistakes if is_same_spec else (), []
        if row:
            listed = {name: value * factor / 10**rule.asked.power for name, value in row.mistakes.items()}
            known = tuple(
                each
                for each in known
                if math.isclose(float(each.value), listed.get(each.id, math.inf), rel_tol=_SAME_VALUE)
            )
            for name in listed.keys() - {each.id for each in known}:
                reach = _WIDER * float(part.tolerance.half_width(listed[name]))
                unknown.append(Range(listed[name] - reach, listed[name] + reach))
        accept = Range(*map(float, part.tolerance.bounds(key * factor)))
        as_set = replace(part, value=key * factor, accept=accept, mistakes=known)
        return AskedPart(as_set, factor / 10 ** self._power(rule, place), unknown_credit=tuple(unknown))

    def _power(self, rule: PartRecord, place: Place) -> int:
        """The unit that was asked is ten to this power smaller than the record's."""
        if self.export.record.format.startswith(self._lms.lower()):
            return rule.asked.power
        # The same quiz was also exported for another LMS, and that export's key was given.
        if self._lms == "Moodle" or not rule.tolerance:
            return 0
        keys = [each.keys[place.section.parts.index(rule)] for each in place.section.variants]
        lows, highs = rule.tolerance.bounds(keys)
        return power_for(list(map(Range, lows.tolist(), highs.tolist()))) or 0


def _as_offered(part: ChoicePart, key: Answer, order: tuple[str, ...]) -> ChoicePart:
    """The choice with the export's key and order of options, as far as today's spec still has those."""
    by_value = {str(option.value): option for option in part.options}
    options = tuple(by_value[each] for each in order) if set(order) == by_value.keys() else part.options
    return replace(
        part, options=options, value=by_value[str(key)].value if str(key) in by_value else part.value
    )
