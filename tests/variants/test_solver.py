import math

import pytest

import probbank
from tests.support import run, run_json, spec_of

SECANT = """\
format: 1
id: secant
title: Eccentric column
given:
  I: {from: 200000, to: 900000, step: 10000, unit: mm^4}
  L: {from: 1.5, to: 3.5, step: 0.25, unit: m}
  E: 200 GPa
  limit: 1.8
statement: Which load amplifies the moment {{ limit }} times, with {{ I }}, {{ L }} and {{ E }}?
steps:
  P_cr: pi^2 * E * I / L^2
  P: {solve: 1 / cos(L / 2 * sqrt(P / (E * I))) == limit, between: [0, 0.99999 * P_cr]}
parts:
  P: Find the load.
"""


def test_rounding_a_bracket_past_a_pole_rejects_nothing(write):
    path = write(SECANT)
    assert run_json("check", path)["problems"][0]["systems"][0]["rejected"] == 0
    load = probbank.solve(path, {"I": 500000, "L": 2})["values"]["P"]["value"]
    assert load == pytest.approx(100 * math.acos(1 / 1.8) ** 2)


def test_a_bracket_with_a_pole_is_explained(write):
    path = write(SECANT.replace("0.99999", "2"))
    assert "no pole" in run("solve", path, "--set", "I=500000", "--set", "L=2", status=1).stderr


@pytest.mark.parametrize(("also", "expected"), [("", [-4]), ("R: R", []), ("R: 3 * R", [-12])])
def test_a_mistake_goes_on_into_later_steps_unless_it_keeps_them(also, expected, write):
    mistake = f"mistakes: {{m: {{instead: {{M: -M, {also}}}, feedback: No.}}}}"
    spec = spec_of({"P": "[1 kN, 5 kN]"}, {"M": "2 * P", "R": "2 * M"}, ["M", "R"], mistake)
    (variant,) = probbank.generate(write(spec), 1)["variants"]
    load = variant["given"]["P"]["value"]
    assert [each["value"] / load for each in variant["parts"][1]["mistakes"]] == pytest.approx(expected)
