"""One variant for each person on a roster. It follows from their id, whoever else is on the list."""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from probbank.errors import ProbbankError
from probbank.files.hashing import hashed
from probbank.variants.draws import DRAWS_TO_JUDGE, FIRST_BATCH, LARGEST_BATCH, Candidate, Sampler, Source
from probbank.variants.select import Chosen, check_supply, fell_short
from probbank.variants.standards import standards_of

_PATIENCE = 600  # fair draws to look through for one that meets the standards


@dataclass
class _Person:
    id: str
    start: int  # of their own run of draws
    case: int
    tried: int = 0
    looked_at: int = 0
    waiting: deque[Candidate] = field(default_factory=deque)  # in order of preference
    passed_over: list[Candidate] = field(default_factory=list)


def choose_personal_draws(source: Source, ids: Sequence[str]) -> Chosen:
    check_supply(source, len(ids))
    cases, search = source.cases, _Search(source)
    people = [
        _Person(each, hashed("person", each) % 10**12, cases[hashed(source.stream.prefix, each) % len(cases)])
        for each in ids
    ]
    while pending := [person for person in people if not person.waiting][:FIRST_BATCH]:
        search.draw_more(pending, min(LARGEST_BATCH // len(pending), FIRST_BATCH))
    holders: dict[int, str] = {}
    chosen: dict[str, Candidate] = {}
    clashes: dict[str, ProbbankError] = {}
    for person in sorted(people, key=lambda person: (person.start, person.id)):
        while person.id not in chosen:
            if not person.waiting:
                search.draw_more([person], max(min(person.tried, LARGEST_BATCH), FIRST_BATCH))
            elif (candidate := person.waiting.popleft()).identity in holders:
                clash = f"{person.id} drew the same numbers as {holders[candidate.identity]}, and was given others."
                clashes.setdefault(person.id, ProbbankError(f"{source.problem.id}: {clash}"))
            else:
                holders[candidate.identity], chosen[person.id] = person.id, candidate
    short = sum(search.shortfalls[each.identity] > 0 for each in chosen.values())
    return Chosen(
        [chosen[each].draw for each in ids], [*fell_short(source, short, len(ids)), *clashes.values()]
    )


class _Search:
    def __init__(self, source: Source) -> None:
        self.source, self.sampler = source, Sampler(source)
        self.shortfalls: dict[int, float] = {}  # by identity

    def draw_more(self, group: Sequence[_Person], each: int) -> None:
        runs = [range(person.start + person.tried, person.start + person.tried + each) for person in group]
        draws = np.array([draw for run in runs for draw in run], dtype=np.uint64)
        fair = {candidate.draw: candidate for candidate in self.sampler.fair_among(draws)}
        # When a small case is used up, any case will do.
        found = [
            [
                fair[draw]
                for draw in run
                if draw in fair and (fair[draw].case == person.case or draw - person.start > DRAWS_TO_JUDGE)
            ]
            for person, run in zip(group, runs, strict=True)
        ]
        self._judge([candidate for own in found for candidate in own])
        for person, own in zip(group, found, strict=True):
            person.tried += each
            for candidate in own:
                self._offer(person, candidate)

    def _judge(self, candidates: Sequence[Candidate]) -> None:
        standards = standards_of(self.source.problem, self.source.setup)
        for case in self.source.cases:
            new = {
                each.identity: each.draw
                for each in candidates
                if each.case == case and each.identity not in self.shortfalls
            }
            if new:
                shortfalls = standards.shortfall(self.source.solve(list(new.values())), case, ranked=True)
                self.shortfalls.update(zip(new, shortfalls.tolist(), strict=True))

    def _offer(self, person: _Person, candidate: Candidate) -> None:
        person.looked_at += 1
        is_poor = self.shortfalls[candidate.identity] > 0 and person.looked_at <= _PATIENCE
        (person.passed_over if is_poor else person.waiting).append(candidate)
        if person.looked_at == _PATIENCE:
            person.waiting.extend(sorted(person.passed_over, key=lambda each: self.shortfalls[each.identity]))
