"""Each spec here is unfair on purpose, in one way."""

import numpy as np
import pytest

import probbank
from probbank.compose.build import source_of
from probbank.model.tolerance import Tolerance
from probbank.variants.audit import wrong_answers
from tests.spec.test_beams import SIMPLE, beam_spec
from tests.support import BANK, rod, run, spec_of

UNFAIR = {
    "three-figure working misses sigma": rod(
        ("  sigma: P / A", "  a: P / A\n  b: a * 1.00001\n  sigma: b - a")
    ),
    "the mistake tiny lands too near the key": rod(
        more="mistakes:\n  tiny: {instead: {sigma: 1.015 * sigma}, feedback: No.}"
    ),
    "ok is borderline": rod(("parts:", "  ok: sigma < 1.015 * P / A\nparts:\n  ok: Safe?")),
    "sigma is not finite": rod(("P / A", "sqrt(-P * P) / A")),
    "sigma has no root": rod(("P / A", "{solve: sigma * A == P, between: [1 Pa, 2 Pa]}")),
    "the key of sigma is zero": rod(("P / A", "(P - P) / A")),
    "No fair draw is in the case 'never'": rod(more="cases: {always: P > 0, never: P < 0}"),
    "require: sigma < 1 MPa": rod(more="require: [P > 20 kN, sigma < 1 MPa]"),
}


@pytest.mark.parametrize("reason", UNFAIR)
def test_an_unfair_spec_fails_its_check_and_cannot_be_exported(reason, write, tmp_path):
    spec = write(UNFAIR[reason])
    assert reason in run("check", spec, status=1).stderr
    assert reason in run("export", spec, "--to", "moodle", "--out", tmp_path / "out", status=1).stderr
    assert not list(tmp_path.glob("out/*"))


def test_only_the_borderline_draws_are_dropped(write):
    spec = write(
        rod(("parts:", "  ok: sigma < 100 MPa\nparts:\n  ok: Safe?"), more="cases: {safe: ok, fails: not ok}")
    )
    variants = probbank.generate(spec, 1000)["variants"]
    gaps = [abs(each["parts"][1]["value"] / 100 - 1) for each in variants]
    assert 0.02 < min(gaps) < 0.025
    assert sum(each["parts"][0]["value"] for each in variants) == 500


def rejections(write, spec, units=None):
    """Why the one draw of a spec with constant givens is rejected."""
    source = source_of(BANK.load(str(write(spec))), 1, units)
    result = source.audit(source.picks(np.zeros(1, dtype=np.uint64)))
    return [reason for reason, failed in result.rejections.items() if failed[0]]


def reasons(*arguments):
    return [reason.text for reason in rejections(*arguments)]


def fixed(load, *changes, more=""):
    """Its stress is `load` MPa."""
    givens = (
        ("{from: 10, to: 90, step: 1, unit: kN}", f"{load} kN"),
        ("{from: 100, to: 900, step: 10, unit: mm^2}", "1000 mm^2"),
    )
    return rod(*givens, *changes, more=more)


@pytest.mark.parametrize(("load", "expected"), [(110.4, ["three-figure working misses sigma"]), (190.4, [])])
def test_honest_work_keeps_three_figures(load, expected, write):
    """110 - 100 misses 10.4 by 4%, and 190 - 100 misses 90.4 by 0.4%. Four figures would hit both."""
    assert reasons(write, fixed(load, ("  sigma: P / A", "  a: P / A\n  sigma: a - 100 MPa"))) == expected


def test_a_verdict_that_rounding_flips_is_rejected(write):
    """0.4 MPa is far from the limit of 0.2 MPa, but 100.4 rounds to 100."""
    spec = fixed(100.4, ("parts:", "  a: P / A\n  ok: a - 100 MPa > 0.2 MPa\nparts:\n  ok: Safe?"))
    assert reasons(write, spec) == ["three-figure working misses ok"]


@pytest.mark.parametrize(
    ("factor", "is_rejected"), [(1, False), (1.0001, True), (1.02, True), (1.021, False)]
)
def test_a_mistake_is_too_near_however_little_it_changes(factor, is_rejected, write):
    spec = fixed(200, more=f"mistakes:\n  m: {{instead: {{sigma: {factor} * sigma}}, feedback: No.}}")
    assert reasons(write, spec) == ["the mistake m lands too near the key of sigma"] * is_rejected


@pytest.mark.parametrize(("load", "is_rejected"), [(108, True), (112, False), (92, True), (90, False)])
def test_a_verdicts_margin_follows_the_tolerance_behind_it(load, is_rejected, write):
    spec = fixed(
        load,
        ("parts:", "  ok: sigma < 100 MPa\nparts:\n  ok: Safe?"),
        ("Find the stress.", "{ask: S., tolerance: 5%}"),
    )
    assert reasons(write, spec) == ["ok is borderline"] * is_rejected


@pytest.mark.parametrize(
    ("labels", "is_rejected"),
    [
        (("'{{ P }}'", "'{{ 2 * P - 100 kN }}'"), True),
        (("'{{ P }}'", "100 kN"), True),
        (("'{{ P }}'", "'{{ 2 * P }}'"), False),
        (("Same", "Same"), True),
        (("mN", "MN"), False),
    ],
)
def test_options_that_read_the_same_are_rejected(labels, is_rejected, write):
    part = "  pick: {{ask: Which., options: {{a: {}, b: {}}}}}".format(*labels)
    spec = fixed(100, ("parts:", f"  pick: '\"a\"'\nparts:\n{part}"))
    assert reasons(write, spec) == ["two options of pick read the same"] * is_rejected


@pytest.mark.parametrize(
    ("load", "tests", "is_rejected"),
    [
        (101, "a < 100 MPa", True),
        (99, "a < 100 MPa", True),
        (103, "a < 100 MPa", False),
        (101, "a != 7 MPa and a < 100 MPa", True),
        (101, "a < 100 MPa or a > 50 MPa", False),  # near, but it decides nothing
        (101, "a < 100 MPa or a > 101.5 MPa and a < 50 MPa", True),
        (101, "0 * a < 0 MPa", False),
    ],
)
def test_a_threshold_counts_also_where_its_number_is_not_asked(load, tests, is_rejected, write):
    steps = f"  a: P / A\n  low: {tests}\n  ok: not low\nparts:\n  ok: Safe?"
    assert reasons(write, fixed(load, ("parts:", steps))) == ["ok is borderline"] * is_rejected


def test_a_mistake_that_gives_zero_has_a_narrow_range_and_round_off_is_no_mistake():
    wrong = wrong_answers(np.array([200.0, 2e12]), np.array([0.0, 2e12 + 1]), Tolerance())
    assert (wrong.low[0], wrong.high[0], wrong.applies.tolist()) == (-0.2, 0.2, [True, False])


def with_step(step, part="", load=100):
    return fixed(load, ("parts:", f"  {step}\nparts:" + f"\n  {part}" * bool(part)))


def mistake(formula, more=""):
    return f"mistakes:\n  m: {{instead: {{{formula}}}, feedback: No.{more}}}"


def picking(needed, parts=("pick",)):
    """From a table whose rows hold 100 and 200 kN."""
    steps = {"F": "1 * P", "pick": "{from: bars, where: capacity >= F, least: capacity}"}
    return spec_of({"P": f"{needed} kN"}, steps, parts, "tables: {bars: {file: bars.csv}}")


@pytest.fixture
def bars(write):
    write("name,capacity (kN)\nsmall,100\nlarge,200\n", "bars.csv")


@pytest.mark.parametrize(
    ("spec", "rule", "text", "remedy", "line"),
    [
        (fixed(100, more="assume: [P > 1 MN]"), "assume", "assume: P > 1 MN", "relax it", "assume:"),
        (fixed(100, more="require: [P > 1 MN]"), "require", "require: P > 1 MN", "relax it", "require:"),
        (fixed(100, more="require: [1 > 2]"), "require", "require: 1 > 2", "relax it", "require:"),
        (fixed(100, more="cases: {a: P < 0, b: P > 1 MN}"), "case", "no case holds", "Add a case", "cases:"),
        (with_step("x: ln(-1 * P / 1 kN)"), "finite", "x is not finite", "away from where it fails", "x:"),
        (with_step("x: {solve: x == P, between: [1 N, 2 N]}"), "finite", "x has no root", "between:", "x:"),
        (picking(300), "finite", "pick has no value", "row", "pick: {from"),
        (picking(99), "borderline", "the row for pick is borderline", "fewer rows", "pick: {from"),
        (with_step("x: P - P", "x: Find."), "zero-key", "key of x is zero", "absolute tolerance", "x: Find"),
        (with_step("x: sigma - 100 MPa", "x: Find.", 110.4), "rounding", "misses x", "Widen its", "x: Find"),
        (with_step("x: P < 101 kN", "x: Safe?"), "borderline", "x is borderline", "threshold", "x: Safe"),
        (fixed(100, more=mistake("sigma: 1.01 * sigma")), "mistake", "mistake m", "matters more", "m:"),
        (
            with_step("x: '\"a\"'", "x: {ask: Which., options: {a: Same, b: Same}}"),
            "twins", "options of x read the same", "different labels", "x: {ask",
        ),
        (
            beam_spec(SIMPLE, "[{line: w}]", "{y: beam.moment_diagram}", mistake("w: 2 * w")),
            "twins", "too few options of y look different", "change its shape", "y",
        ),
    ],
)  # fmt: skip
def test_a_rejection_names_its_rule_its_remedy_and_its_line(spec, rule, text, remedy, line, write, bars):
    found = [each for each in rejections(write, spec) if text in each.text]
    assert [(each.rule, remedy in each.remedy, line in each.where.text) for each in found] == [
        (rule, True, True)
    ]


@pytest.mark.parametrize(
    ("needed", "parts", "is_rejected"),
    [
        (98.5, ["pick"], True),
        (97.5, ["pick"], False),
        (93, ["pick", "F: {ask: Find., tolerance: 4%}"], True),
        (91, ["pick", "F: {ask: Find., tolerance: 4%}"], False),
    ],
)
def test_a_rows_margin_is_twice_the_tolerance_behind_it(needed, parts, is_rejected, write, bars):
    assert ("the row for pick is borderline or tied" in reasons(write, picking(needed, parts))) == is_rejected


@pytest.mark.parametrize(("offset", "is_rejected"), [(4, True), (4.1, False), (-4, True), (-4.1, False)])
def test_a_mistakes_range_must_not_even_touch_the_keys(offset, is_rejected, write):
    absolute = ("Find the stress.", "{ask: S., tolerance: 2 MPa}")
    spec = fixed(100, absolute, more=mistake(f"sigma: sigma + {offset} MPa"))
    assert bool(reasons(write, spec)) == is_rejected


@pytest.mark.parametrize(
    ("load", "is_rejected"), [(100.4, False), (100.45, True), (100.6, False), (100.55, True)]
)
def test_an_honest_answer_on_the_end_of_the_range_passes(load, is_rejected, write):
    assert (
        bool(reasons(write, fixed(load, ("Find the stress.", "{ask: S., tolerance: 0.4 MPa}"))))
        == is_rejected
    )


def test_a_mistake_of_one_unit_system_counts_only_there(write):
    given = {"P": "{si: 100 kN, us: 20 kip}"}
    spec = spec_of(given, {"F": "2 * P"}, ["F"], mistake("F: 1.01 * F", ", units: us"))
    assert [len(reasons(write, spec, units)) for units in ("si", "us")] == [0, 1]


@pytest.mark.parametrize(("part", "is_rejected"), [("t", False), ("t: {ask: Find., direction: true}", True)])
def test_a_mistake_a_turn_away_is_near_a_direction(part, is_rejected, write):
    spec = spec_of({"a": "50 deg"}, {"t": "2 * a"}, [part], mistake("t: t + 360.5 deg"))
    assert bool(reasons(write, spec)) == is_rejected


def test_a_verdict_of_equality_is_not_borderline(write):
    assert reasons(write, with_step("x: sigma == 100 MPa", "x: Equal?")) == []


def test_a_verdicts_own_tolerance_sets_its_margin(write):
    assert reasons(write, with_step("x: P < 105 kN", "x: {ask: Safe., tolerance: 3%}")) == ["x is borderline"]
