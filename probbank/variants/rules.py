"""Which of the standards a problem is held to, as plain data.

Finding them takes longer than the rest of an export, so those of the bundled problems come with the package.
`make rules` writes that file, and the tests hold it equal to what `calibration` finds.
"""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from probbank.files.hashing import hashed
from probbank.spec.problem.loaded import Problem, Setup

BUNDLED_RULES = Path(__file__).with_name("bundled_rules.json")


class Rules(NamedTuple):
    """Those that hold in one case."""

    share_met: float  # of the fair draws, as far as the sample tells
    most_risk: float
    preferences: list[int]  # positions in the problem's
    # A position in `possible_slips`, and for each part the `Nearness` that is too near. Those that drop most are first.
    slips: list[tuple[int, dict[str, int]]]


def rules_key(problem: Problem, setup: Setup) -> str:
    """Covers the spec, and all that a quiz can change but for the marks."""
    asked = [(part.id, setup.tolerances[part.id]) for part in problem.parts]
    narrowed = [axis.tokens for axis in setup.axes]
    digest = hashed(problem.spec_revision, setup.fingerprint, repr((asked, narrowed, problem.only_case)))
    return f"{problem.id}.{setup.system}.{digest:016x}"


def bundled_rules(problem: Problem, setup: Setup) -> dict[int, Rules]:
    """By case. Empty for any other problem, and for a bundled one that was changed."""
    stored = _stored().get(rules_key(problem, setup), {})
    return {int(case): Rules(*fields) for case, fields in stored.items()}


@cache
def _stored() -> Any:
    return json.loads(BUNDLED_RULES.read_bytes())
