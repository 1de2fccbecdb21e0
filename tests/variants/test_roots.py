import numpy as np
import pytest

import probbank
from tests.support import grid, run, spec_of

GIVEN = {"a": grid(100, 190, 1, "MPa"), "b": grid(-50, 60, 1, "MPa"), "c": grid(-190, -100, 1, "MPa")}


def cubic(more="", between="-500 MPa, 500 MPa"):
    return spec_of(
        GIVEN,
        {"s": f"{{solve: (s - a) * (s - b) * (s - c) == 1000 MPa^3, between: [{between}]{more}}}"},
        ["s"],
    )


def test_several_roots_are_an_error(write):
    for command in (["check"], ["generate"], ["solve", "--set=a=150", "--set=b=0", "--set=c=-150"]):
        error = run(command[0], write(cubic()), *command[1:], status=1).stderr
        assert "spec.yaml:10: The equation for s can have several roots" in error


@pytest.mark.parametrize("between", ["-500 MPa, 500 MPa", "-80 MPa, 500 MPa"])
@pytest.mark.parametrize(("root", "pick"), [("largest", max), ("smallest", min)])
@pytest.mark.slow
def test_the_spec_can_ask_for_the_largest_or_smallest(root, pick, between, write):
    for variant in probbank.generate(write(cubic(f", root: {root}", between)), 20)["variants"]:
        roots = np.roots(np.poly([each["value"] for each in variant["given"].values()]) - [0, 0, 0, 1000])
        assert variant["parts"][0]["value"] == pytest.approx(pick(roots[roots > float(between.split()[0])]))


def test_a_pole_is_not_counted_as_a_root(write):
    path = write(
        spec_of(GIVEN, {"s": "{solve: a / (s - 200 MPa) == 1, between: [0, 500 MPa], root: smallest}"}, ["s"])
    )
    assert probbank.solve(path, {"a": 130, "b": 0, "c": 0})["values"]["s"]["value"] == pytest.approx(330)


def test_two_unknowns_that_need_each_other_get_a_remedy(write):
    steps = {
        name: f"{{solve: {name} * {other} == a * c, between: [-1 GPa, 1 GPa]}}"
        for name, other in ("xy", "yx")
    }
    assert (
        "Each unknown needs the other" in run("check", write(spec_of(GIVEN, steps, ["x"])), status=1).stderr
    )


@pytest.mark.parametrize("second", [310, 300.5])
def test_two_roots_within_one_step_of_the_search_are_found(second, write):
    def spec(more):
        step = f"{{solve: (x - a) * (x - {second}) * (x - 1400) == 0, between: [0, 10000]{more}}}"
        return write(spec_of({"a": "300"}, {"x": step}, ["x"]))

    assert probbank.solve(spec(", root: smallest"), {})["values"]["x"]["value"] == pytest.approx(300)
    assert "several roots" in run("solve", spec(""), status=1).stderr
