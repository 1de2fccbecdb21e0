"""Choosing which draws become variants: fair, distinct, balanced over cases and hard to copy.

The choice for each position depends only on those before it, so a longer run starts with a shorter one.
"""

from __future__ import annotations

import bisect
import math
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from probbank.errors import ProbbankError
from probbank.files.hashing import hashed
from probbank.model.tolerance import Tolerance
from probbank.variants.draws import DRAWS_TO_JUDGE, Candidate, Sampler, Source
from probbank.variants.standards import standards_of

COPY_SET = 200
_MOST_COPIES = 9  # of the 199 others: under 5%
_TRIES_TO_AVOID_COPIES = 300
_MOST_DRAWS = 20_000_000
_TO_SPARE = 1.3
_JUDGED_AT_ONCE = 200, 8192  # at least, and at most


class Chosen(NamedTuple):
    draws: list[int]
    warnings: list[ProbbankError]


def choose_draws(source: Source, count: int) -> Chosen:
    supply, cases = _Supply(source, count), source.cases
    first_case = hashed(source.stream.prefix, "first case")
    final = source.final_number
    chosen: list[int] = []
    for position in range(count):
        if position % COPY_SET == 0:
            answers = _Answers(source.setup.tolerances[final.id]) if final else None
        case = cases[(first_case + position) % len(cases)]
        candidate = None
        if answers:
            for _ in range(_TRIES_TO_AVOID_COPIES):
                if (candidate := supply.good(case)) is None or answers.admit(candidate.answer):
                    break
                supply.queues[case].set_aside.append(candidate)
                candidate = None
            if candidate is None:
                answers = None  # the ranges leave no room; `check` reports the copy rate
        chosen.append((candidate or supply.any(case, position)).draw)
    return Chosen(chosen, fell_short(source, supply.poor_ones_used, count))


def check_supply(source: Source, count: int) -> None:
    """Raises what `choose_draws` would, without judging the draws when there are plainly enough."""
    supply = _Supply(source, count)
    if not all(supply.has(case, math.ceil(count / len(source.cases))) for case in source.cases):
        choose_draws(source, count)


def fell_short(source: Source, short: int, count: int) -> list[ProbbankError]:
    """The warnings for a set of which `short` variants do not meet the standards."""
    problem, setup = source.problem, source.setup
    warning = ProbbankError(
        f"{problem.id} ({setup.system}): on {short} of {count} variants, a slip that is not listed can pass or "
        "three-figure working can miss. There are too few better ones.",
        "Widen the ranges or use finer steps, or ask for fewer.",
        problem.where,
    )
    return [*problem.doubts, *standards_of(problem, setup).warnings, *([warning] if short else [])]


@dataclass
class _Queues:
    """The fair, distinct draws of one case, each queue in the order of their numbers."""

    unjudged: list[Candidate] = field(default_factory=list)
    good: deque[Candidate] = field(default_factory=deque)
    set_aside: deque[Candidate] = field(default_factory=deque)  # good, but too like another variant's answer
    poor: list[Candidate] = field(default_factory=list)
    best_of_poor: deque[Candidate] = field(default_factory=deque)
    judged: int = 0


class _Supply:
    def __init__(self, source: Source, wanted: int) -> None:
        self.source, self.sampler, self.wanted = source, Sampler(source), wanted
        self.queues = {case: _Queues() for case in source.cases}
        self.poor_ones_used = 0

    def good(self, case: int) -> Candidate | None:
        """The next that meets the standards."""
        queues = self.queues[case]
        while not queues.good:
            size = int(np.clip(queues.judged // 2 or self._likely_enough(case), *_JUDGED_AT_ONCE))
            self._draw(case, size, min(self.source.last_draw, _MOST_DRAWS))
            if not queues.unjudged:
                break
            batch, queues.unjudged = queues.unjudged[:size], queues.unjudged[size:]
            queues.judged += len(batch)
            for candidate, shortfall in zip(batch, self._shortfalls(batch, case), strict=True):
                (queues.poor if shortfall else queues.good).append(candidate)
        return queues.good.popleft() if queues.good else None

    def has(self, case: int, fair: int) -> bool:
        self._draw(case, fair, min(self.source.last_draw, DRAWS_TO_JUDGE))
        return len(self.queues[case].unjudged) >= fair

    def _likely_enough(self, case: int) -> float:
        """Fair draws. Judging many at once takes little longer than judging a few."""
        share = standards_of(self.source.problem, self.source.setup).rules[case].share_met
        return _TO_SPARE * self.wanted / len(self.queues) / (share or 1)

    def any(self, case: int, chosen_so_far: int) -> Candidate:
        queues = self.queues[case]
        if candidate := queues.set_aside.popleft() if queues.set_aside else self.good(case):
            return candidate
        if not queues.best_of_poor:
            self._draw(case, 0 if queues.poor else 1, self.source.last_draw)
            rest, queues.poor, queues.unjudged = queues.poor + queues.unjudged, [], []
            if not rest:
                raise self.sampler.shortage(self.wanted, chosen_so_far, case)
            ranks = np.argsort(self._shortfalls(rest, case, ranked=True), kind="stable")
            queues.best_of_poor.extend(rest[index] for index in ranks)
        self.poor_ones_used += 1
        return queues.best_of_poor.popleft()

    def _shortfalls(self, candidates: Sequence[Candidate], case: int, *, ranked: bool = False) -> list[float]:
        standards = standards_of(self.source.problem, self.source.setup)
        values = self.source.solve([candidate.draw for candidate in candidates])
        return list(standards.shortfall(values, case, ranked=ranked).tolist())

    def _draw(self, case: int, enough: int, last_draw: int) -> None:
        queues = self.queues[case]
        while len(queues.unjudged) < enough and self.sampler.drawn < last_draw:
            if queues.unjudged and self.sampler.drawn >= DRAWS_TO_JUDGE:
                return  # fair draws are rare, so do not wait for a full batch
            self._give_up_if_hopeless(case)
            found = self.sampler.fair_by_case[case]
            needed = _TO_SPARE * (enough - len(queues.unjudged)) * self.sampler.drawn / found if found else 0
            for candidate in self.sampler.next_batch(int(needed)):
                self.queues[candidate.case].unjudged.append(candidate)

    def _give_up_if_hopeless(self, case: int) -> None:
        sampler = self.sampler
        has_enough = (self.queues[case].judged - 1) * len(self.queues) >= self.wanted
        if sampler.drawn < DRAWS_TO_JUDGE or has_enough or self.source.is_small:
            return
        fair = sampler.fair_by_case[case]
        reachable = min(self.source.setup.combinations, _MOST_DRAWS) * len(self.queues) / sampler.drawn
        generous = fair + 3 * math.sqrt(fair)
        if generous * reachable < self.wanted or sampler.drawn > 2 * _MOST_DRAWS:
            raise sampler.shortage(self.wanted, round(fair * reachable), case)


@dataclass
class _Answers:
    """The final answers in one set, and on how many others each would pass."""

    tolerance: Tolerance
    values: list[float] = field(default_factory=list)
    copies: list[int] = field(default_factory=list)

    def admit(self, value: float) -> bool:
        # Wide enough for the other variant's own range, and for its rounding outward.
        relative, absolute = self.tolerance.relative, self.tolerance.absolute
        reach = 1.1 * max(relative / (1 - relative) * abs(value), absolute)
        near = range(
            bisect.bisect_left(self.values, value - reach), bisect.bisect_right(self.values, value + reach)
        )
        allowed = min(_MOST_COPIES, 2 + len(self.values) // 20)
        if len(near) > allowed or any(self.copies[index] >= allowed for index in near):
            return False
        for index in near:
            self.copies[index] += 1
        position = bisect.bisect(self.values, value)
        self.values.insert(position, value)
        self.copies.insert(position, len(near))
        return True
