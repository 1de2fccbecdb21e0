"""Wrong numbers that many students share, and that the spec does not list."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from statistics import median
from typing import NamedTuple

from probbank.classroom.report.responses import Response, by_place
from probbank.model.question import NumberPart
from probbank.text.plain import plain_text

_FEWEST = 3
_WIDTH, _AROUND = 0.012, 0.25  # of a cluster and of its neighbourhood, in the logarithm of the ratio
_BY_CHANCE = 0.05
_SLIPS_SHARE = 0.1  # of a part's unexplained answers; so many slips are tried that some always fit a few
_KNOWN_RATIOS = {
    -1.0: "the sign",
    2.0: "a factor of 2",
    4.0: "a factor of 4",
    8.0: "a factor of 8",
    16.0: "a factor of 16",
    12.0: "feet and inches",
    math.pi: "a factor of π",
    math.tau: "a factor of 2π",
    math.sqrt(2): "a factor of √2",
    math.sqrt(3): "a factor of √3",
    math.degrees(1): "degrees and radians",
    **{10.0**power: "a power of ten, as from units" for power in range(1, 13)},
}


class Pattern(NamedTuple):
    problem: str
    part: str  # as it was asked
    responses: list[Response]
    wrong: int  # all the part's unexplained answers
    variants: int
    ratio: float | None  # to the key, if they share one
    cause: str  # a possible one


def find_patterns(responses: Sequence[Response]) -> list[Pattern]:
    found = []
    for own in by_place([each for each in responses if each.is_unexplained]).values():
        slips = {id(each): _slips(each) for each in own}
        groups: list[tuple[list[Response], float | None]] = list(_clusters(own))
        clustered = {id(each) for group, _ in groups for each in group}
        rest = [each for each in own if id(each) not in clustered]
        while commonest := Counter(slip for each in rest for slip in slips[id(each)]).most_common(1):
            slip, count = commonest[0]
            if count < max(2, _SLIPS_SHARE * len(own)):
                break
            groups.append(([each for each in rest if slip in slips[id(each)]], None))
            rest = [each for each in rest if slip not in slips[id(each)]]
        for group, ratio in groups:
            shared = Counter(slip for each in group for slip in slips[id(each)]).most_common(1)
            causes = [
                _known(ratio) if ratio else "",
                *(slip for slip, count in shared if count > 0.75 * len(group)),
            ]
            variants = len({each.question.id for each in group})
            title, part = group[0].question.problem.title, plain_text(group[0].part.ask)
            found.append(
                Pattern(title, part, group, len(own), variants, ratio, "; or ".join(filter(None, causes)))
            )
    return sorted(found, key=lambda each: -len(each.responses))


def _slips(response: Response) -> list[str]:
    reworker = response.question.reworker
    return list(dict.fromkeys(reworker.slips(response.part.id, response.numbers))) if reworker else []


def _known(ratio: float) -> str:
    return next(
        (
            words
            for known, words in _KNOWN_RATIOS.items()
            if any(math.isclose(each, known, rel_tol=0.006) for each in (ratio, 1 / ratio))
        ),
        "",
    )


def _clusters(responses: Sequence[Response]) -> Iterator[tuple[list[Response], float | None]]:
    ratios = [
        (each.numbers[each.part.id] / each.part.value, each)
        for each in responses
        if isinstance(each.part, NumberPart) and each.part.value and each.numbers[each.part.id]
    ]
    for sign in (1, -1):
        left = sorted(
            ((math.log(sign * ratio), each) for ratio, each in ratios if 0 < sign * ratio < math.inf),
            key=lambda each: each[0],
        )
        while left:
            logs = [each for each, _ in left]
            start = max(range(len(logs)), key=lambda at: bisect_right(logs, logs[at] + _WIDTH) - at)
            end = bisect_right(logs, logs[start] + _WIDTH)
            # In a large class, scattered answers also fall close together here and there.
            around = (
                bisect_right(logs, logs[start] + _AROUND)
                - bisect_left(logs, logs[start] - _AROUND)
                - (end - start)
            )
            expected = (around + 1) * _WIDTH / (2 * _AROUND)
            if end - start < _FEWEST or len(logs) * _at_least(end - start - 1, expected) > _BY_CHANCE:
                break
            yield [each for _, each in left[start:end]], sign * math.exp(median(logs[start:end]))
            del left[start:end]


def _at_least(count: int, mean: float) -> float:
    """The upper tail of a Poisson distribution."""
    return 1 - sum(math.exp(each * math.log(mean) - mean - math.lgamma(each + 1)) for each in range(count))
