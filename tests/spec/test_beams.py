import json
import random

import numpy as np
import pytest
from lxml import etree

import probbank
from probbank.compose.build import generate
from probbank.spec.bank import Bank
from probbank.variants.solver import with_derived, work
from tests.spec.stiffness import Solved
from tests.support import grid, run, run_json

CURVES = ("shear", "moment", "slope", "deflection")
PEAKS = {
    "max_moment": ("moment", lambda v: v),
    "min_moment": ("moment", lambda v: -v),
    "peak_moment": ("moment", abs),
    "max_shear": ("shear", abs),
    "max_slope": ("slope", abs),
    "max_deflection": ("deflection", abs),
}
SUPPORTS = [
    ["pin", "roller"], ["fixed"], ["fixed", "roller"], ["roller", "fixed"], ["fixed", "fixed"],
    ["pin", "roller", "roller"], ["fixed", "roller", "fixed"], ["roller", "pin", "roller", "roller"],
]  # fmt: skip


def random_beam(seed):
    """Each place is an end, written as such, or a given that moves past the others from draw to draw."""
    chance = random.Random(seed)
    given, kinds = {"L": "10 m", "EI": "3 N*m^2", "x": "1 m"}, SUPPORTS[seed % len(SUPPORTS)]

    def named(letter, unit):
        given[name := f"{letter}_{len(given)}"] = f"1 {unit}"
        return name

    def place():
        return chance.choice(["0 m", "L"]) if chance.random() < 0.3 else named("a", "m")

    ends = [chance.choice([end, None]) for end in ("0 m", "L")]
    places = [ends[0], *[None] * (len(kinds) - 2), ends[1]] if len(kinds) > 1 else [chance.choice(ends)]
    supports = {
        name: {kind: at or named("s", "m")} for name, kind, at in zip("ABCD", kinds, places, strict=False)
    }
    first, last = named("w", "N/m"), named("w", "N/m")
    loads = [
        {"force": named("P", "N"), "at": place()},
        {"force": "-" + named("P", "N"), "at": place(), "when": "x > 3 m"},
        {"couple": named("C", "N*m"), "at": place()},
        {"line": first, **chance.choice([{}, {"from": named("b", "m")}, {"to": named("c", "m")}])},
        {
            "line": chance.choice([[first, last], ["0", last], [last, "0"]]),
            "from": named("b", "m"),
            "to": named("c", "m"),
        },
    ]
    steps = {f"R_{name}": f"beam.reaction({name})" for name in chance.sample(list(supports), len(supports))}
    steps |= {
        f"M_{name}": f"beam.reaction_moment({name})" for name, each in supports.items() if "fixed" in each
    }
    steps |= {f"{curve}_{at}": f"beam.{curve}({at})" for curve in CURVES for at in ("x", "L", "A")}
    steps |= {member: f"beam.{member}" for peak in PEAKS for member in (peak, f"{peak}_at")}
    beam = {
        "length": "L",
        "rigidity": "EI",
        "supports": supports,
        "loads": chance.sample(loads, chance.randint(2, 4)),
    }
    return {
        "format": 1,
        "id": "b",
        "title": "B",
        "statement": "S.",
        "given": given,
        "beams": {"beam": beam},
        "steps": steps,
        "parts": {"R_A": "Find it."},
    }


def random_values(spec, seed, rows):
    """On a coarse grid, so that loads, supports and x often coincide."""
    chance, values = np.random.default_rng(seed), {"L": np.full(rows, 10.0), "EI": np.full(rows, 3.0)}
    inner = np.array([chance.permutation(9) + 1.0 for _ in range(rows)])
    for index, name in enumerate(name for name in spec["given"] if name[0] == "s"):
        values[name] = inner[:, index]
    for name in spec["given"].keys() - values.keys():
        low, high = {"a": (0, 11), "x": (0, 11), "b": (0, 5), "c": (5, 11)}.get(name[0], (-9, 10))
        values[name] = chance.integers(low, high, rows).astype(float)
    return dict(sorted(values.items()))


def oracle(spec, own, places):
    def number(text):
        return 0.0 if text[0] == "0" else -own[text[1:]] if text[0] == "-" else own[text]

    beam, loads = spec["beams"]["beam"], []
    for load in (each for each in beam["loads"] if "when" not in each or own["x"] > 3):
        if "line" in load:
            sizes = load["line"] if isinstance(load["line"], list) else [load["line"]] * 2
            loads.append(("line", *map(number, [*sizes, load.get("from", "0"), load.get("to", "L")])))
        else:
            kind = "force" if "force" in load else "couple"
            loads.append((kind, number(load[kind]), number(load["at"])))
    supports = {
        name: (kind, number(at)) for name, each in beam["supports"].items() for kind, at in each.items()
    }
    return Solved(10, 3, supports, loads, places), supports["A"][1]


@pytest.mark.parametrize(
    "seed", [*range(8), *(pytest.param(each, marks=pytest.mark.slow) for each in range(8, 48))]
)
def test_random_beams_agree_with_finite_elements(seed, write):
    spec, rows = random_beam(seed), 12
    problem = Bank([]).load(str(write(json.dumps(spec))))
    values = work(problem.steps, with_derived(problem, "si", random_values(spec, seed, rows), rows), rows)
    for row in range(rows):
        own = {name: column[row] for name, column in values.items()}
        solved, first_support = oracle(spec, own, np.linspace(0, 10, 41))
        for (name, is_moment), reaction in solved.reactions.items():
            assert own[f"{'RM'[is_moment]}_{name}"] == pytest.approx(reaction, rel=1e-6, abs=1e-5)
        for curve in CURVES:
            for at, x in (("x", own["x"]), ("L", 10), ("A", first_support)):
                assert own[f"{curve}_{at}"] == pytest.approx(solved.at(curve, x), rel=1e-6, abs=1e-4)
        for peak, (curve, height) in PEAKS.items():
            # Nowhere is it higher, and where it is said to be, it is that high.
            found, x = height(own[peak]), own[f"{peak}_at"]
            assert found >= height(solved.curves[curve]).max() - 1e-4 - 1e-6 * abs(found)
            x = round(x) if abs(x - round(x)) < 1e-9 else x
            if x == round(x) or abs(x - round(x)) > 0.05:  # a very short element would spoil the oracle
                there, _ = oracle(spec, own, [x])
                assert found == pytest.approx(
                    max(height(there.at(curve, x, side)) for side in (-1, 1)), rel=1e-6, abs=1e-4
                )


def beam_spec(supports, loads, steps, more="", parts=None):
    return f"""format: 1
id: b
title: A beam
given:
  L: {grid(3, 9, 0.5, "m")}
  a: {grid(1, 8, 0.25, "m")}
  P: {grid(10, 90, 1, "kN")}
  w: {grid(2, 20, 0.5, "kN/m")}
  EI: 8000 kN*m^2
statement: '{{{{ L }}}} {{{{ a }}}} {{{{ P }}}} {{{{ w }}}}'
figure: {{beam: beam}}
beams:
  beam:
    length: L
    rigidity: EI
    supports: {supports}
    loads: {loads}
steps: {steps}
parts: {parts or "{y: Find it.}"}
{more}"""


SIMPLE, WALL = "{A: {pin: 0 m}, B: {roller: L}}", "{A: {fixed: 0 m}}"
PROPPED, CLAMPED = "{A: {fixed: 0}, B: {roller: L}}", "{A: {fixed: 0}, B: {fixed: L}}"
SET = {"L": 6, "a": 2, "P": 30, "w": 5}


@pytest.mark.parametrize(
    ("supports", "loads", "member", "value", "unit"),
    [  # The closed forms of any table of beams.
        (SIMPLE, "{line: w}", "max_deflection", 5 * 5 * 6**4 / 384 / 8, "mm"),
        (SIMPLE, "{line: [0, w]}", "max_moment", 5 * 36 / (9 * 3**0.5), "kN*m"),
        (SIMPLE, "{line: [0, w]}", "max_moment_at", 6 / 3**0.5, "m"),
        (SIMPLE, "{force: P, at: a}", "max_deflection_at", 6 - (32 / 3) ** 0.5, "m"),
        (SIMPLE, "{force: P, at: a}", "shear(a)", -10, "kN"),
        (SIMPLE, "{couple: P * a, at: a}", "reaction(A)", 10, "kN"),
        (SIMPLE, "{couple: P * a, at: a}", "max_moment", 20, "kN*m"),
        (WALL, "{force: P, at: L}", "reaction_moment(A)", 180, "kN*m"),
        (WALL, "{force: P, at: L}", "slope(L)", -30 * 36 / 2 / 8000, "rad"),
        (WALL, "{force: P, at: L}", "deflection(L)", -30 * 216 / 3 / 8, "mm"),
        (PROPPED, "{line: w}", "reaction(B)", 3 * 30 / 8, "kN"),
        (PROPPED, "{line: w}", "max_moment", 9 * 5 * 36 / 128, "kN*m"),
        (CLAMPED, "{force: P, at: a}", "moment(0 m)", -30 * 2 * 16 / 36, "kN*m"),
        (CLAMPED, "{line: w}", "moment(L)", -5 * 36 / 12, "kN*m"),
    ],
)
def test_textbook_cases_with_their_signs(supports, loads, member, value, unit, write):
    path = write(beam_spec(supports, loads, f"{{y: beam.{member}}}"))
    assert probbank.solve(path, SET)["values"]["y"] == {"value": pytest.approx(value), "unit": unit}


@pytest.mark.parametrize(
    ("supports", "loads", "step", "line", "message"),
    [
        ("{A: {pin: 0 m}}", "{line: w}", "beam.max_moment", 16, "unstable"),
        ("{A: {pin: L}, B: {roller: L}}", "{line: w}", "beam.max_moment", 16, "at the same place"),
        ("{A: {pin: 0 m}, B: {roller: 6}}", "{line: w}", "beam.max_moment", 16, "must be a length"),
        (SIMPLE, "{line: P}", "beam.max_moment", 17, "must be a force per length"),
        (SIMPLE, "{force: P}", "beam.max_moment", 17, "with at:"),
        (SIMPLE, "{force: P, at: L + a}", "beam.max_moment", 17, "load 1 between its ends"),
        (SIMPLE, "{line: w, from: L, to: L / 2}", "beam.max_moment", 17, "left to right"),
        (SIMPLE, "{force: beam.reaction(A), at: a}", "beam.max_moment", 17, "before it is defined"),
        (SIMPLE, "{line: w}", "beam.moment(L + a)", 18, "between its ends"),
        (SIMPLE, "{line: w}", "beam.moment(P)", 18, "must be a length"),
        (SIMPLE, "{line: w}", "beam.reaction(C)", 18, "no support 'C'"),
        (SIMPLE, "{line: w}", "beam.reaction_moment(A)", 18, "takes no moment"),
        (SIMPLE, "{line: w}", "beam.max_momnet", 18, "Did you mean 'max_moment'"),
        (SIMPLE, "{line: w}", "beam.moment", 18, "takes one argument"),
        (SIMPLE, "{line: w}", "bean.max_moment", 18, "Did you mean 'beam'"),
    ],
)
@pytest.mark.slow
def test_a_faulty_beam_is_one_error_at_its_line(supports, loads, step, line, message, write):
    (error,) = run_json("check", write(beam_spec(supports, loads, f"{{y: {step}}}")), status=1)["problems"][
        0
    ]["errors"]
    assert error["line"] == line
    assert message in error["message"] + error["remedy"]


def test_draws_with_a_load_off_the_end_are_rejected(write):
    path = write(beam_spec(SIMPLE, "{force: P, at: a}", "{y: beam.max_moment}"))
    assert all(
        each["given"]["a"]["value"] < each["given"]["L"]["value"]
        for each in probbank.generate(path, 50)["variants"]
    )
    assert (
        "between its ends"
        in run("solve", path, *(f"--set={k}={v}" for k, v in (SET | {"a": 7}).items()), status=1).stderr
    )


def test_a_position_that_is_asked_for_is_never_one_of_two(write):
    path = write(beam_spec(SIMPLE, "[{force: P, at: a}, {force: P, at: L - a}]", "{y: beam.max_moment_at}"))
    for variant in probbank.generate(path, 20)["variants"]:
        assert variant["given"]["a"]["value"] == variant["given"]["L"]["value"] / 2


def test_a_wrong_reaction_carries_into_the_other_and_into_the_moment(write, tmp_path):
    steps = "{R: beam.reaction(A), S: beam.reaction(B), y: beam.moment(a)}"
    path = write(beam_spec(SIMPLE, "{force: P, at: a}", steps, parts="{R: Left., S: Right., y: Moment.}"))
    variant = probbank.generate(path, 1)["variants"][0]
    wrong, given = float(f"{variant['parts'][0]['value'] * 1.13:.4g}"), variant["given"]
    answers = {"R": wrong, "S": given["P"]["value"] - wrong, "y": wrong * given["a"]["value"]}
    grades = probbank.grade(
        variant["id"], {name: f"{each:.5g}" for name, each in answers.items()}, bank=tmp_path
    )
    assert [each["status"] for each in grades["parts"]] == ["incorrect", "carried", "carried"]


def test_a_mistake_may_replace_a_reaction_that_no_step_names(write):
    more = "mistakes:\n  half: {instead: {beam.reaction(A): P / 2}, feedback: No.}\n  mid: {instead: {y: beam.moment(L / 2)}, feedback: No.}"
    variant = probbank.generate(
        write(beam_spec(SIMPLE, "{force: P, at: a}", "{y: beam.moment(a)}", more)), 1
    )["variants"][0]
    span, a, load = (variant["given"][name]["value"] for name in "LaP")
    expected = {"half": load / 2 * a, "mid": load * min(a, span - a) / 2}
    assert {each["id"]: each["value"] for each in variant["parts"][0]["mistakes"]} == pytest.approx(expected)


def test_a_zero_does_not_choose_the_units(write):
    path = write(beam_spec(SIMPLE, "{line: [0 kip/ft, w]}", "{y: beam.reaction(A)}"))
    assert probbank.solve(path, SET)["values"]["y"] == {"value": pytest.approx(5), "unit": "kN"}


def test_a_place_is_dimensioned_whichever_load_is_there(write):
    loads = "[{force: P, at: a, when: P > 50 kN}, {couple: P * L, at: a, when: P <= 50 kN}]"
    questions = generate(Bank([]).load(str(write(beam_spec(SIMPLE, loads, "{y: beam.reaction(A)}")))), 10, 1)
    assert {each.given["P"].value > 50 for each in questions} == {True, False}
    assert all("a" in map(str.strip, etree.fromstring(each.figure.data).itertext()) for each in questions)


def test_a_reaction_that_is_far_too_large_still_gives_the_peak_in_the_span(write):
    steps = "{R: beam.reaction(A), y: beam.max_moment}"
    more = "mistakes: {large: {instead: {R: 0.9 * w * a}, feedback: No.}}\nrequire: L > 2 * a"
    spec = beam_spec(
        "{A: {pin: 0}, B: {roller: a}}", "[{line: w, to: a}, {force: P / 50, at: L}]", steps, more
    )
    for variant in probbank.generate(write(spec), 5)["variants"]:
        a, w = (variant["given"][name]["value"] for name in "aw")
        assert variant["parts"][0]["mistakes"][0]["value"] == pytest.approx((0.9 * w * a) ** 2 / (2 * w))


@pytest.mark.parametrize(("load", "way"), [("F", "down"), ("-F", "up")])
def test_a_statement_does_not_give_away_the_sign_of_a_load_that_is_a_step(load, way, write):
    spec = beam_spec(SIMPLE, f"[{{force: {load}, at: a}}]", "{F: P - 50 kN, y: beam.reaction(A)}")
    questions = generate(Bank().load(str(write(spec))), 20, 1)
    assert len({each.given["P"].value > 50 for each in questions}) == 2
    assert all(f"points {way}" in each.figure.alt for each in questions)


def test_mistakes_are_worked_rightly_with_a_redundant_moment(write):
    """For a central force on a fixed-ended beam, each wall takes P/2 and PL/8."""
    steps = "{R: beam.reaction(B), M: beam.reaction_moment(B)}"
    mistakes = "mistakes: {central: {instead: {a: L / 2}, feedback: No.}}"
    spec = beam_spec(
        "{A: {fixed: 0 m}, B: {fixed: L}}", "[{force: P, at: a}]", steps, mistakes, "{R: Find., M: Find.}"
    )
    for variant in probbank.generate(write(spec), 5)["variants"]:
        load, span = (variant["given"][name]["value"] for name in "PL")
        assert [part["mistakes"][0]["value"] for part in variant["parts"]] == pytest.approx(
            [load / 2, -load * span / 8]
        )
