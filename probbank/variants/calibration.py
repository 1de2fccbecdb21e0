"""Finding which of the standards a problem can be held to.

Not every problem can meet them all. So they are first tried on a sample that no seed changes, and in each
case those are kept that leave enough draws. A slip that is not kept out is one of the problem's blind spots.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from probbank.errors import ProbbankError
from probbank.formula.evaluate import Column, Values, evaluate_rows
from probbank.mechanics.arrays import Floats
from probbank.spec.problem.loaded import Condition, PartRule, Problem, Setup
from probbank.variants.draws import DRAWS_TO_JUDGE, Sampler, Source
from probbank.variants.ids import Stream
from probbank.variants.mutations import Likelihood
from probbank.variants.rounding import UNSAFE, Working, workings_of, worst_risk
from probbank.variants.rules import Rules
from probbank.variants.slips import Keys, Nearness, derived_slips
from probbank.variants.solver import with_right_values, work

_SAMPLE, _LEAST_FOR_A_CASE = 1500, 500
_FEW = 30  # draws of a sample; if fewer are left, the rules are chosen again on a larger one
_LARGER_SAMPLE = 4  # times
_PLENTY = 1300  # variants, which the lesser rules leave to a problem that has several times as many
_RAREST = 1 / 5000  # of all draws: below this, the search takes too long


class _Threat(NamedTuple):
    slip: int  # its position
    part: str
    nearness: Column


@dataclass
class _Trial:
    """The rules of one case, while they are being chosen."""

    sampled: int
    left: Column  # the draws of the sample that meet them
    preferences: list[int] = field(default_factory=list)
    most_risk: float = np.inf
    slips: dict[int, dict[str, int]] = field(default_factory=dict)

    def limit_risk(self, risk: Floats, wanted: float, fewest: float) -> None:
        """As near to `wanted` as leaves enough draws."""
        ordered = np.sort(risk[self.left])
        self.most_risk = min(self.most_risk, max(wanted, float(ordered[min(int(fewest), len(ordered) - 1)])))
        self.left = self.left & (risk <= self.most_risk)

    def keep_out(self, threats: Iterable[_Threat], too_near: Nearness, fewest: float) -> None:
        """As many as leave enough draws, beginning with those that drop least."""
        for threat in sorted(
            threats, key=lambda each: np.count_nonzero(each.nearness[self.left] >= too_near)
        ):
            left = self.left & (threat.nearness < too_near)
            if np.count_nonzero(left) >= fewest:
                self.slips.setdefault(threat.slip, {})[threat.part] = too_near
                self.left = left

    def rules(self) -> Rules:
        share_met = np.count_nonzero(self.left) / max(self.sampled, 1)
        return Rules(share_met, self.most_risk, self.preferences, list(self.slips.items()))


class Calibration:
    def __init__(self, problem: Problem, setup: Setup, workings: Sequence[Working]) -> None:
        self.problem, self.setup, self.workings = problem, setup, workings
        self.warnings: list[ProbbankError] = []
        source = Source(problem, setup, Stream(problem.id, setup.system, seed=0))
        wanted = max(_SAMPLE // len(source.cases), _LEAST_FOR_A_CASE)
        trials = {
            case: self._affordable(source.solve(draws), draws)
            for case, draws in _sample(source, wanted).items()
        }
        if unsure := [
            case for case, trial in trials.items() if trial.sampled == wanted and trial.left.sum() < _FEW
        ]:
            larger = _sample(source, _LARGER_SAMPLE * wanted)
            trials |= {case: self._affordable(source.solve(larger[case]), larger[case]) for case in unsure}
        self.rules = {case: trial.rules() for case, trial in trials.items()}

    def _check_routes(self, values: Values, rows: int) -> None:
        for route in self.problem.other_routes:
            worked = work(route.steps, values, rows)
            for part in self.problem.parts:
                key, other = values[part.id], worked[part.id]
                if not (
                    np.isclose(other, key, rtol=1e-6, atol=0) if key.dtype.kind == "f" else other == key
                ).all():
                    raise ProbbankError(
                        f"The route {route.id} gives another {part.id} than the steps do.",
                        "Mend its formulas. If it holds only for some draws, keep to those with require:.",
                        route.where,
                    )

    def _affordable(self, values: Values, draws: Sequence[int]) -> _Trial:
        trial = _Trial(len(draws), np.ones(len(draws), dtype=bool))
        if not draws:
            return trial
        self._check_routes(values, len(draws))
        for position, condition in enumerate(self.problem.preferences):
            if (met := trial.left & evaluate_rows(condition.test, values, len(draws))).any():
                trial.preferences.append(position)
                trial.left = met
            else:
                self._warn(f"no fair draw meets prefer: {condition.text}.", "Widen the ranges.", condition)
        values = {name: column[trial.left] for name, column in values.items()}
        risk = worst_risk(self.workings, values)

        trial.left = np.ones(len(risk), dtype=bool)
        # Draws repeat, so the sample is this share of all the distinct ones.
        sampled = -math.expm1(-(draws[-1] + 1) / self.setup.combinations)
        plenty = _PLENTY * sampled / (1 if self.problem.only_case else len(self.problem.cases) or 1)
        plenty = plenty if len(risk) > 3 * plenty else 0

        def fewest(share: float, plenties: float = 0) -> float:
            return max(share * len(risk), plenties * plenty, _RAREST * draws[-1], 1)

        trial.limit_risk(risk, UNSAFE, fewest(0.05))
        if trial.most_risk > UNSAFE:
            part = self._riskiest(values)
            self._warn(
                f"on too few draws is every three-figure route to {part.id} safe, so the safest are used.",
                "Widen its tolerance, or keep the ranges away from where large numbers nearly cancel.",
                part,
            )
        keys = Keys(self.problem, self.setup, with_right_values(values))
        classic, common, usual = (
            self._threats(keys, each) for each in (Likelihood.CLASSIC, Likelihood.COMMON, Likelihood.USUAL)
        )
        threats = [*classic, *common, *usual]
        # In order of importance, each with the share of the fair draws that it must leave.
        trial.limit_risk(risk, 1, fewest(0.3, 8))
        trial.keep_out(classic, Nearness.PASSES, fewest(0.02))
        trial.keep_out(common, Nearness.PASSES, fewest(0.02))
        trial.limit_risk(risk, 1, fewest(0.03, 1.3))
        trial.keep_out(common, Nearness.PASSES, fewest(0.012, 1))
        trial.keep_out(usual, Nearness.PASSES, fewest(0.012, 1))
        trial.limit_risk(risk, 0.8, fewest(0.08, 1.5))
        trial.keep_out(threats, Nearness.CLOSE, fewest(0.08, 1.5))
        if trial.left.sum() > 1.1 * fewest(0.08, 1.5):
            rare = self._threats(keys, Likelihood.RARE)
            trial.keep_out(rare, Nearness.PASSES, fewest(0.08, 1.5))
            threats += rare
        # Those that drop most are tried first, which leaves less to do for the rest.
        dropped = {each.slip: np.count_nonzero(each.nearness > 0) for each in threats}
        trial.slips = dict(sorted(trial.slips.items(), key=lambda each: -dropped[each[0]]))
        return trial

    def _threats(self, keys: Keys, likelihood: Likelihood) -> list[_Threat]:
        return [
            _Threat(position, part, nearness)
            for position, slip in derived_slips(self.problem, self.setup).items()
            if slip.likelihood == likelihood
            for part, nearness in keys.outcomes(slip)
            # Keeping out a slip that never misses would only drop every draw on which it can be made.
            if ((nearness == Nearness.CLEAR) | (nearness == Nearness.CLOSE)).any()
        ]

    def _warn(self, message: str, remedy: str, about: Condition | PartRule) -> None:
        warning = ProbbankError(f"{self.problem.id} ({self.setup.system}): {message}", remedy, about.where)
        if str(warning) not in map(str, self.warnings):
            self.warnings.append(warning)

    def _riskiest(self, values: Values) -> PartRule:
        some = {name: column[:_FEW] for name, column in values.items()}

        def risk_of(part: PartRule) -> float:
            alone = replace(self.problem, parts=(part,))
            return float(np.median(worst_risk(workings_of(alone, self.setup), some)))

        return max(self.problem.parts, key=risk_of)


def _sample(source: Source, wanted: int) -> dict[int, list[int]]:
    """The first fair draws of each case."""
    sampler = Sampler(source)
    found: dict[int, list[int]] = {case: [] for case in source.cases}
    while min(map(len, found.values())) < wanted and sampler.drawn < min(source.last_draw, DRAWS_TO_JUDGE):
        for candidate in sampler.next_batch(4 * wanted):
            found[candidate.case].append(candidate.draw)
    return {case: draws[:wanted] for case, draws in found.items()}
