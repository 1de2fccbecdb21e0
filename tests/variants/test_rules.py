import json

import pytest

from probbank.commands.sources import load_source
from probbank.variants.rules import BUNDLED_RULES, bundled_rules
from tests.support import BANK, ROOT, every_problem
from tests.variants.bundled_rules import as_bundled, calibrated

STORED = json.loads(BUNDLED_RULES.read_bytes())
SPHERE = (ROOT / "problems/pressure-vessels/vessel-sphere.yaml").read_text(encoding="utf-8")


@pytest.mark.slow
def test_every_bundled_problem_comes_with_its_rules():
    assert STORED.keys() == as_bundled().keys(), "run: make rules"


@every_problem
def test_the_stored_rules_are_those_that_calibration_finds(problem):
    for key in (key for key in STORED if key.startswith(f"{problem}.")):
        found = json.loads(calibrated(*as_bundled()[key]))
        # The last figures of a risk may differ between machines.
        expected = {case: [share, pytest.approx(risk), *rest] for case, (share, risk, *rest) in found.items()}
        assert STORED[key] == expected, "run: make rules"


@pytest.mark.parametrize(
    ("change", "holds"),
    [
        ("", True),
        ("points: 7", True),
        ("tolerance: 2%", False),
        ("parts: [sigma_hoop]", False),
        ("given: {p: {from: 1, to: 2, step: 0.1, unit: MPa}}", False),
    ],
)
def test_they_do_not_hold_once_a_quiz_changes_what_is_asked(change, holds, write):
    quiz = write(f"format: 1\ntitle: Q\nproblems:\n  - {{problem: vessel-sphere, {change}}}", "quiz.yaml")
    problem = load_source(str(quiz), BANK, None).entries[0].problem
    assert bool(bundled_rules(problem, problem.setup())) == holds


@pytest.mark.parametrize(("more", "holds"), [("# A copy.", True), ("prefer: [p > 1 MPa]", False)])
def test_they_do_not_hold_for_an_edited_copy(more, holds, write):
    problem = BANK.load(str(write(SPHERE + more)))
    assert bool(bundled_rules(problem, problem.setup())) == holds
