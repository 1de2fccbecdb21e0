"""The stricter rules by which fair draws are preferred: kind to any honest route, and strict with slips."""

from __future__ import annotations

import statistics
from functools import lru_cache

import numpy as np

from probbank.errors import ProbbankError
from probbank.formula.evaluate import Column, Values, evaluate_rows
from probbank.mechanics.arrays import Floats
from probbank.spec.problem.loaded import Problem, Setup
from probbank.variants.calibration import Calibration
from probbank.variants.mutations import Likelihood
from probbank.variants.rounding import workings_of, worst_risk
from probbank.variants.rules import bundled_rules
from probbank.variants.slips import Keys, possible_slips
from probbank.variants.solver import with_right_values

# What a draw is charged for each broken rule, when the best of the rest must be found.
_FOR_PREFERENCE, _FOR_ROUNDING = 1000.0, 100.0
_FOR_SLIP = {Likelihood.CLASSIC: 10.0, Likelihood.COMMON: 3.0, Likelihood.USUAL: 1.0, Likelihood.RARE: 0.1}


class Standards:
    def __init__(self, problem: Problem, setup: Setup) -> None:
        self.problem, self.setup = problem, setup
        self.warnings: list[ProbbankError] = []
        self._workings = workings_of(problem, setup)
        self.rules = bundled_rules(problem, setup)
        if not self.rules:
            calibration = Calibration(problem, setup, self._workings)
            self.rules, self.warnings = calibration.rules, calibration.warnings

    @property
    def share_met(self) -> float:
        return statistics.fmean(each.share_met for each in self.rules.values())

    def shortfall(self, values: Values, case: int, *, ranked: bool = False) -> Floats:
        """Zero for a draw that meets every rule. Only with `ranked` do the others' numbers say how far they fall short."""
        rules, total = self.rules[case], np.zeros(len(values[self.problem.givens[0]]))
        for position in rules.preferences:
            total += _FOR_PREFERENCE * ~evaluate_rows(
                self.problem.preferences[position].test, values, len(total)
            )

        def undecided() -> tuple[Column, Values]:
            rows = np.flatnonzero(ranked | (total == 0))
            return rows, {name: column[rows] for name, column in values.items()}

        keys = None
        for position, parts in rules.slips:
            slip = possible_slips(self.problem, self.setup)[position]
            if not keys:
                rows, own = undecided()
                keys = Keys(self.problem, self.setup, with_right_values(own))
            for part, nearness in keys.outcomes(slip):
                if part in parts:
                    total[rows] += _FOR_SLIP[slip.likelihood] * nearness**2 * (nearness >= parts[part])
            if not ranked and np.count_nonzero(total[rows]) > len(rows) / 4:
                keys = None
        rows, own = undecided()
        risk = worst_risk(self._workings, own)
        total[rows] += np.where(risk > rules.most_risk, _FOR_ROUNDING + np.minimum(risk, _FOR_ROUNDING), 0)
        return total


@lru_cache(maxsize=256)
def standards_of(problem: Problem, setup: Setup) -> Standards:
    return Standards(problem, setup)
