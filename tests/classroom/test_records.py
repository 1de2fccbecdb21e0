"""Sheets that come with the record of their export."""

import csv
import shutil

import pytest

from tests.support import ROOT, read_csv, rod, run, run_json

TWO_PARTS = rod(("parts:", "  n: 1000 MPa / sigma\nparts:"), more="  n: Factor.")
QUIZ = "format: 1\ntitle: Q\nproblems:\n- {problem: rod, points: 1.25}\n- {problem: vessel-sphere, points: 6}"
IDS = ["001234", "1234", "12E3"]


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    (folder / "bank").mkdir()
    (folder / "bank/rod.yaml").write_text(TWO_PARTS)
    (folder / "q.yaml").write_text(QUIZ)
    (folder / "roster.csv").write_text("id,name\n001234,Student A\n1234,Student B\n12E3,Student C\n")
    options = ("--roster", folder / "roster.csv", "--bank", folder / "bank", "--out", folder / "exports")
    run("export", folder / "q.yaml", "--to", "pdf", *options)
    return folder


@pytest.fixture
def rows(exported, tmp_path, monkeypatch):
    """Every answer is right. Each student has five rows, worth 7.25 points."""
    shutil.copytree(exported, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    keys = read_csv(tmp_path / "exports/q-pdf-key.csv")
    blank = read_csv(tmp_path / "exports/q-responses-blank.csv")
    return [row | {"answer": key["key"]} for row, key in zip(blank, keys, strict=True)]


def save(rows, path="sheet.csv"):
    with open(path, "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)
    return ("grade", "--responses", path, "--bank", "bank")


def totals(rows, *options, status=0):
    students = run_json(*save(rows), *options, status=status)["students"]
    return {each["student"]: (each["points"], each["out_of"]) for each in students}


FULL, REVIEW = (7.25, 7.25), (None, None)


@pytest.mark.slow
def test_what_a_german_spreadsheet_does_changes_no_mark(rows):
    for row in rows:
        row["student"] = {"001234": "1234", "12E3": "1,20E+04"}.get(row["student"], row["student"])
        row["points"] = row["points"].replace("0.625", "625")
        row["carried credit"] = "1000"
    assert totals(rows) == dict.fromkeys(IDS, FULL)


def test_an_answer_that_may_have_lost_its_point_needs_review(rows):
    rows[1]["answer"] = f"{float(rows[1]['answer']):.3f}".replace(".", "")
    assert totals(rows)["001234"] == (6.625, 7.25)
    rows[1]["carried credit"] = "1000"
    assert totals(rows, status=1)["001234"] == REVIEW


@pytest.mark.parametrize(("deleted", "points"), [(slice(3, 5), 3.25), (slice(0, 2), 6)])
def test_deleted_rows_are_unanswered(deleted, points, rows):
    del rows[deleted]
    assert totals(rows)["001234"] == (points, 7.25)
    assert "unanswered for: 001234" in run(*save(rows)).stderr


def test_rules_typed_into_the_sheet_are_reported_and_not_used(rows):
    rows[0] |= {"points": "5", "tolerance": "±40%", "answer": float(rows[0]["answer"]) * 1.3}
    assert totals(rows)["001234"] == (6.625, 7.25)
    assert "other points or tolerances" in run(*save(rows)).stderr


def test_a_dragged_id_is_restored_unless_it_is_somebody_elses(rows):
    rows[6]["student"] = "1235"
    assert totals(rows) == dict.fromkeys(IDS, FULL)
    rows[6]["student"] = "12E3"
    assert totals(rows, status=1) == {"001234": FULL, "1234": REVIEW, "12E3": FULL}


def test_variants_of_two_papers_need_review(rows):
    for own, other in zip(rows[:2], rows[5:7], strict=True):
        own["variant"] = other["variant"]
    assert totals(rows, status=1)["001234"] == REVIEW


def test_a_sheet_that_is_parted_from_its_record_says_so(rows, tmp_path):
    (tmp_path / "exports/q-pdf-record.json").rename("elsewhere.json")
    assert "was not found" in run(*save(rows)).stderr
    assert totals(rows) == dict.fromkeys(IDS, FULL)
    assert totals(rows[:3], "--record", "elsewhere.json") == {"001234": (3.25, 7.25)}


def test_a_sheet_with_other_points_and_no_tag_is_not_from_this_record(rows):
    released = [{name: row[name] for name in list(row)[:9]} | {"points": "1"} for row in rows]
    assert totals(released) == dict.fromkeys(IDS, (5, 5))


def test_a_reworded_spec_is_reported_and_grades(rows, write):
    write(TWO_PARTS.replace("A rod", "A bar"), "bank/rod.yaml")
    assert "was exported" in run(*save(rows)).stderr
    assert totals(rows) == dict.fromkeys(IDS, FULL)


@pytest.mark.parametrize("strength", ["2000 MPa", "-1000 MPa"])
@pytest.mark.parametrize("has_record", [True, False])
def test_other_keys_grade_only_on_request(has_record, strength, rows, write, tmp_path):
    write(TWO_PARTS.replace("1000 MPa", strength), "bank/rod.yaml")
    if not has_record:
        (tmp_path / "exports/q-pdf-record.json").unlink()
    assert totals(rows, status=1) == dict.fromkeys(IDS, REVIEW)
    assert totals(rows, "--mended") == dict.fromkeys(IDS, (6.625, 7.25))


def test_a_bare_number_keeps_the_unit_that_was_asked(rows, write):
    write(TWO_PARTS.replace("P / A", "{is: P / A, unit: kPa}"), "bank/rod.yaml")
    assert totals([row | {"unit": ""} for row in rows]) == dict.fromkeys(IDS, FULL)


def test_a_changed_quiz_is_followed_and_reported(rows, write):
    write(QUIZ.replace("6", "3"), "q.yaml")
    assert totals(rows, "--quiz", "q.yaml")["1234"] == (4.25, 4.25)
    assert "The marks follow the quiz" in run(*save(rows), "--quiz", "q.yaml").stderr


def test_the_quiz_takes_the_seed_and_units_of_the_export(write, tmp_path):
    quiz = write("format: 1\ntitle: Q\nproblems: [vessel-sphere, vessel-sphere]", "q.yaml")
    run("export", quiz, "--to", "pdf", "-n", 1, "--seed", 9, "--units", "us", "--out", tmp_path)
    sheet = tmp_path / "q-responses-blank.csv"
    (student,) = run_json("grade", "--responses", sheet, "--quiz", quiz, "--out", tmp_path)["students"]
    assert student["out_of"] == 6


def test_an_id_from_a_changed_copy_of_a_bundled_problem_is_reported(write, tmp_path):
    original = next(ROOT.glob("problems/*/pipe-bending-torsion.yaml")).read_text(encoding="utf-8")
    copy = write(original.replace("is: S_y / sigma_vm", "is: 0.8 * S_y / sigma_vm"))
    assert "an id of its own" in run("export", copy, "--to", "moodle", "-n", 1, "--out", tmp_path).stderr
    key = read_csv(tmp_path / "pipe-bending-torsion-moodle-key.csv")[1]
    assert (
        f"n_de was {float(key['key']):.4g} and is now"
        in run("grade", key["variant"], "--out", tmp_path).stderr
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"record": 1', '"record": 2', "later release"),
        ('"keys": [', '"keys": [1, ', "damaged"),
        ("{", "", "damaged"),
    ],
)
def test_a_record_that_cannot_be_trusted_is_refused(old, new, message, rows, write, tmp_path):
    record = write(
        (tmp_path / "exports/q-pdf-record.json").read_text(encoding="utf-8").replace(old, new), "r.json"
    )
    assert message in run(*save(rows), "--record", record, status=1).stderr
