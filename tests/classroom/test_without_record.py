"""Sheets in the layout of release 1.0, and home-made ones."""

import pytest

import probbank
from tests.support import read_csv, rod, run, run_json

HEAD = "student,name,variant,part,answer,unit,points,tolerance,carried credit\n"
SPHERE = "vessel-sphere.si.1.951643233018.67907aae4c"
OTHER = "vessel-sphere.si.1.556335741240.67907a006f"
KEYS = {"sigma_hoop": "75.6", "tau_max": "0", "tau_abs": "37.8"}
REVIEW = (None, None)


def paper(student="101", name="Student A", points="2", variant=SPHERE, parts=tuple(KEYS)):
    return "".join(
        f"{student},{name},{variant},{part},{KEYS[part]},MPa,{points},±1% or ±0.1 MPa,1\n" for part in parts
    )


@pytest.fixture
def totals(write, tmp_path):
    def totals(text, *options, status=0):
        results = run_json(
            "grade", "--responses", write(text, "s.csv"), "--out", tmp_path, *options, status=status
        )
        return [(each["points"], each["out_of"]) for each in results["students"]]

    return totals


@pytest.mark.parametrize(
    ("points", "total"), [("0.625", 1.875), ('"0,625"', 1.875), ("25", 75), ("200", 600)]
)
def test_the_released_layout_still_grades(points, total, totals):
    assert totals(HEAD + paper(points=points)) == [(total, total)]


def test_small_points_beside_ordinary_ones_are_plausible(totals):
    assert totals(HEAD + paper(points="5").replace(",5,", ",0.1,", 1)) == [(10.1, 10.1)]


SPLIT = "".join(paper(101 + index, parts=[part]) for index, part in enumerate(KEYS))


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (paper(points="625"), [REVIEW]),
        (paper(points="1125"), [REVIEW]),
        (paper().replace(",2,", ",75,", 1), [REVIEW]),
        (paper("1.20E+04"), [REVIEW]),
        (paper(parts=["sigma_hoop"]) + paper(name="Student B", parts=["tau_max"]), [REVIEW]),
        (paper(parts=["sigma_hoop"]) + paper("102", "Student B"), [REVIEW, (6, 6)]),
        (paper() + paper(variant=OTHER) + paper("102", "Student B"), [REVIEW, (6, 6)]),
        (paper(points="3") + paper("102", "Student B") + paper("103", "Student C"), [REVIEW, (6, 6), (6, 6)]),
        (SPLIT, [REVIEW] * 3),
    ],
    ids=range(9),
)
@pytest.mark.slow
def test_what_cannot_be_known_needs_review(rows, expected, totals):
    assert totals(HEAD + rows, status=1) == expected


def test_a_student_who_lacks_a_problem_needs_review(totals):
    variant = probbank.generate("rod-allowable-load", 1)["variants"][0]["id"]
    rows = paper() + paper("102", "Student B") + f"102,Student B,{variant},P,,,1,±1%,1\n"
    assert totals(HEAD + rows, status=1) == [REVIEW, (6, 7)]


def test_a_quiz_gives_the_points_but_does_not_hide_a_dragged_id(totals, write):
    quiz = write("format: 1\ntitle: Q\nproblems: [{problem: vessel-sphere, points: 1.875}]")
    assert totals(HEAD + paper(points="625"), "--quiz", quiz) == [(1.875, 1.875)]
    assert totals(HEAD + SPLIT, "--quiz", quiz, status=1) == [REVIEW] * 3


@pytest.mark.parametrize(
    ("cells", "points"), [("75600,kPa", 6), ("75.6,psi", 4), ("75600 kPa,MPa", 6), ("75600 kPa,kPa", 6)]
)
def test_the_unit_column_counts(cells, points, totals):
    assert totals(HEAD + paper().replace("75.6,MPa", cells)) == [(points, 6)]


def test_a_forms_export(totals, tmp_path):
    head = "Timestamp,Email Address,Student ID,Variant,sigma_hoop (kPa),Tau max,tau_abs,tau_abs unit\n"
    row = f"2026/09/01 10:00,a@example.com,101,{SPHERE},75600,0,0.0378,GPa"
    assert totals(head + row) == [(3, 3)]
    assert (
        "'Timestamp', 'Email Address'"
        in run("grade", "--responses", tmp_path / "s.csv", "--out", tmp_path).stderr
    )
    assert totals(head.replace("sigma_hoop", "sigma_hop") + row, status=1) == [REVIEW]


@pytest.mark.parametrize(
    ("step", "tolerance", "written", "inside", "outside"),
    [
        ("0.0002", "1% or 0.00001", "±1% or ±10 × 10⁻⁶", "0.000209", "0.000212"),
        ("{is: 0.05, unit: percent}", "0.001", "±0.1%", "5.09", "5.12"),
    ],
)
def test_a_released_tolerance_is_read_as_it_was_meant(
    step, tolerance, written, inside, outside, totals, write, tmp_path
):
    spec = write(
        rod(("P / A", step), ("Find the stress.", f"{{ask: Strain., tolerance: {tolerance}}}")), "bank/r.yaml"
    )
    variant = probbank.generate(spec, 1)["variants"][0]["id"]
    rows = "".join(f"{each},,{variant},sigma,{each},,1,{written},1\n" for each in (inside, outside))
    assert totals(HEAD + rows, "--bank", spec.parent) == [(1, 1), (0, 1)]


def test_results_replace_only_those_of_the_same_sheet(write, tmp_path):
    out = tmp_path / "out"
    names = ["Группа А.csv", "Группа Б.csv", "a/answers.csv", "b/answers.csv", "a/answers.csv"]
    for points, name in enumerate(names, start=1):
        run("grade", "--responses", write(HEAD + paper(points=points), name), "--out", out)
    assert {path.name: read_csv(path)[0]["points"] for path in out.rglob("*-gradebook.csv")} == {
        "группа-а-gradebook.csv": "3",
        "группа-б-gradebook.csv": "6",
        "answers-gradebook.csv": "15",
        "answers-2-gradebook.csv": "12",
    }


def test_an_edited_gradebook_is_kept(totals, write, tmp_path):
    totals(HEAD + paper())
    write("my own marks", "s-gradebook.csv")
    totals(HEAD + paper())
    assert (tmp_path / "kept-1/s-gradebook.csv").read_text() == "my own marks"
    assert read_csv(tmp_path / "s-gradebook.csv")[0]["points"] == "6"


def test_a_part_that_was_not_asked_is_reported_at_its_own_row(write, tmp_path):
    quiz = write(
        "format: 1\ntitle: Q\nproblems: [{problem: vessel-sphere, parts: [sigma_hoop, tau_max]}]", "q.yaml"
    )
    sheet = write(HEAD + paper(), "s.csv")
    said = run("grade", "--responses", sheet, "--quiz", quiz, "--out", tmp_path, status=1).output
    assert f"s.csv:4: {SPHERE} has no part 'tau_abs'" in said
