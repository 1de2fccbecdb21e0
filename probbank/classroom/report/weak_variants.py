"""Variants on which students did worse than on the problem's others."""

from __future__ import annotations

import math
from collections.abc import Sequence
from statistics import fmean
from typing import NamedTuple

from probbank.classroom.report.responses import Response, by_place, section_of

FEWEST = 3
_GAP = 0.25  # of the problem's marks


class WeakVariant(NamedTuple):
    problem: str
    id: str
    tag: str
    students: int
    score: float
    others: float
    chance: float  # that some variant of the quiz looks as bad, if all are equally hard


def weak_variants(responses: Sequence[Response]) -> list[WeakVariant]:
    """By Fisher's exact test on who scored below the class, times the number of variants that were compared."""
    means = {place: fmean(each.result.credit for each in own) for place, own in by_place(responses).items()}
    sections: dict[str, dict[str, dict[int, list[Response]]]] = {}
    for each in responses:
        variants = sections.setdefault(section_of(each.question.id), {})
        variants.setdefault(each.question.id, {}).setdefault(each.student, []).append(each)
    compared = sum(len(own) >= FEWEST for variants in sections.values() for own in variants.values())
    found = []
    for variants in sections.values():
        # Against each part's mean, since Canvas may ask a student only some parts of a variant.
        gaps = {
            name: [fmean(each.result.credit - means[each.place] for each in own) for own in students.values()]
            for name, students in variants.items()
        }
        everyone = [gap for own in gaps.values() for gap in own]
        total, below = sum(everyone), sum(gap < 0 for gap in everyone)
        credits = {
            name: [each.result.credit for own in students.values() for each in own]
            for name, students in variants.items()
        }
        credit, parts = sum(map(sum, credits.values())), sum(map(len, credits.values()))
        for name, own in gaps.items():
            others = len(everyone) - len(own)
            if min(len(own), others) < FEWEST or (total - sum(own)) / others - fmean(own) < _GAP:
                continue
            alone = _at_least(sum(gap < 0 for gap in own), len(own), below, len(everyone))
            if alone <= 0.1:
                question = next(iter(variants[name].values()))[0].question
                rest = (credit - sum(credits[name])) / (parts - len(credits[name]))
                found.append(
                    WeakVariant(
                        question.problem.title,
                        name,
                        question.tag,
                        len(own),
                        fmean(credits[name]),
                        rest,
                        min(1.0, alone * compared),
                    )
                )
    return sorted(found, key=lambda each: (each.chance, each.score))


def _at_least(hits: int, drawn: int, marked: int, size: int) -> float:
    """The upper tail of a hypergeometric distribution."""
    ways = sum(
        math.comb(marked, each) * math.comb(size - marked, drawn - each) for each in range(hits, drawn + 1)
    )
    return ways / math.comb(size, drawn)
