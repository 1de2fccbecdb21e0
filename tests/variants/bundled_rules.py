"""Rewrites the rules that come with the bundled problems and quizzes: make rules"""

import json
from functools import cache, partial

from probbank.commands.sources import load_source
from probbank.files.processes import in_parallel
from probbank.spec.catalogue import bundled
from probbank.variants.calibration import Calibration
from probbank.variants.rounding import workings_of
from probbank.variants.rules import BUNDLED_RULES, rules_key
from tests.support import BANK, PROBLEMS, SYSTEMS


@cache
def as_bundled():
    """Each problem with each of its setups, as it stands and as the bundled quizzes set it. By key."""
    problems = [BANK.load(name) for name in PROBLEMS]
    for path in bundled("quiz").values():
        problems += [
            entry.problem for units in SYSTEMS for entry in load_source(str(path), BANK, units).entries
        ]
    return {rules_key(each, setup): (each, setup) for each in problems for setup in each.setups.values()}


def calibrated(problem, setup):
    calibration = Calibration(problem, setup, workings_of(problem, setup))
    assert not calibration.warnings, "Warnings are not stored, so a bundled problem must have none."
    return json.dumps(calibration.rules, separators=(",", ":"))


if __name__ == "__main__":
    keys = sorted(as_bundled())
    found = in_parallel([partial(calibrated, *as_bundled()[key]) for key in keys])
    lines = (f'"{key}":{rules}' for key, rules in zip(keys, found, strict=True))
    BUNDLED_RULES.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
