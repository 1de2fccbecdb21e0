import pytest
from lxml import etree

import probbank
from tests.export import moodle_stand_in
from tests.support import spec_of

# tau = 125 and phi = 50. Both mistakes double tau, and only one of them doubles phi too.
SPEC = spec_of(
    {"T": "1000 kN", "J": "8"},
    {"tau": "T / J", "phi": "0.4 * T / J", "area": "(T + 7 kN) / 7"},
    ["tau", "phi", "area"],
    """mistakes:
  both: {instead: {J: J / 2}, feedback: Both., credit: 50%}
  one: {instead: {tau: 2.01 * tau}, feedback: One., credit: 25%}
""",
)


@pytest.fixture
def grade(write, tmp_path):
    variant = probbank.generate(write(SPEC), 1)["variants"][0]["id"]
    return lambda part, **answers: next(
        each for each in probbank.grade(variant, answers, bank=tmp_path)["parts"] if each["id"] == part
    )


@pytest.mark.parametrize(
    ("phi", "mistake", "also", "credit", "feedback"),
    [
        ("100", "both", [], 0.5, "Both."),
        ("50", "one", [], 0.25, "One."),
        ("", "both", ["one"], 0.5, "More than one slip gives this number. Both. Or else: One."),
    ],
)
def test_other_parts_tell_mistakes_apart(grade, phi, mistake, also, credit, feedback):
    part = grade("tau", tau=250, phi=phi)
    assert (part["mistake"], part["also"], part["credit"], part["feedback"]) == (
        mistake,
        also,
        credit,
        feedback,
    )


def test_moodle_merges_the_feedback_where_ranges_overlap(write, tmp_path):
    path = probbank.export_files(write(SPEC), "moodle", n=1, out=tmp_path)[-1]
    box = moodle_stand_in.boxes(etree.parse(path).getroot()[1])[0]
    assert [moodle_stand_in.matching(box, value)[2:] for value in (247.6, 250, 253.5)] == [
        (0.5, "Both."),
        (0.5, "More than one slip gives this number. Both. Or else: One."),
        (0.25, "One."),
    ]


def test_one_derived_slip_names_its_step_and_earns_nothing(grade):
    part = grade("area", area=1007)
    assert (part["status"], part["credit"], part["mistake"]) == ("incorrect", 0, None)
    assert "a slip in the formula for area" in part["feedback"]
    assert "slip" not in grade("area", area=777)["feedback"]


def test_slips_in_two_steps_name_neither_until_another_part_decides(write, tmp_path):
    path = write(spec_of({"P": "370 kN"}, {"a": "P / 3", "b": "a / 3"}, ["a", "b"]))
    variant = probbank.generate(path, 1)["variants"][0]["id"]
    for a, is_named in (("", False), ("123", True)):
        feedback = probbank.grade(variant, {"a": a, "b": 123.3}, bank=tmp_path)["parts"][1]["feedback"]
        assert ("formula for b" in feedback) == is_named


@pytest.mark.parametrize(("typed", "is_told"), [("140", True), ("140.0", False)])
def test_only_who_typed_too_few_figures_is_told_so(grade, typed, is_told):
    assert ("rounded too far" in grade("area", area=typed)["feedback"]) == is_told


def test_a_range_that_holds_zero_gives_no_number_the_right_digits(write, tmp_path):
    spec = spec_of({"a": "0.255"}, {"x": "a", "y": "2 * x + 1"}, ["x: {ask: X., tolerance: 0.6}", "y"])
    variant = probbank.generate(write(spec), 1)["variants"][0]["id"]
    x, y = probbank.grade(variant, {"x": "1000", "y": "2001"}, bank=tmp_path)["parts"]
    assert ("digits are right" in x["feedback"], y["credit"]) == (False, 0)
