"""The derived slips that still pass on the chosen variants."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from probbank.errors import Location
from probbank.variants.draws import Source
from probbank.variants.mutations import Likelihood
from probbank.variants.slips import Keys, Nearness, derived_slips
from probbank.variants.solver import with_right_values

_MOST_PASSES = 0.02


class BlindSpot(NamedTuple):
    slip: str
    passes: dict[str, float]  # for each part, the share of variants
    remedy: str
    where: Location

    def __str__(self) -> str:
        shares = " and ".join(f"{part} on {share:.0%}" for part, share in self.passes.items())
        return f"{self.slip}: passes {shares} of variants (line {self.where.line}). {self.remedy}"

    def as_json(self) -> dict[str, Any]:
        return {"slip": self.slip, "passes": self.passes, "remedy": self.remedy, "line": self.where.line}


def blind_spots(source: Source, draws: Sequence[int]) -> list[BlindSpot]:
    """The worst first. Far-fetched slips are left out."""
    problem = source.problem
    keys = Keys(problem, source.setup, with_right_values(source.solve(draws)))
    spots: dict[str, BlindSpot] = {}
    asked = {part.id for part in problem.parts}
    for slip in derived_slips(problem, source.setup).values():
        shares = {part: float((nearness == Nearness.PASSES).mean()) for part, nearness in keys.outcomes(slip)}
        passes = {part: share for part, share in shares.items() if share > _MOST_PASSES}
        if passes and slip.likelihood < Likelihood.RARE:
            changed = [step.name for step in slip.steps if step.name not in problem.givens]
            if shown_in := [name for name in changed if name in asked and name not in passes]:
                remedy = f"It loses the marks for {shown_in[0]}."
            elif changed[0] in asked:
                remedy = "Choose ranges in which it matters more, or tighten the tolerance."
            elif "." in changed[0]:  # a step of a beam or a section
                remedy = "Choose ranges in which it matters more."
            else:
                remedy = f"Ask for {changed[0]} too, or choose ranges in which it matters more."
            text = slip.describe(problem.symbols)
            spots.setdefault(text, BlindSpot(text, passes, remedy, slip.where))
    return sorted(spots.values(), key=lambda spot: -max(spot.passes.values()))
