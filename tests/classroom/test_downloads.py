import csv
import json
import re

import pytest

from tests.classroom.invented_class import ENGLISH, HALVED, ROD, Course, comma, imported, save
from tests.classroom.simulated_lms import Canvas
from tests.support import read_csv, run, run_json


def test_units_commas_and_carried_errors_earn_their_marks(course, tmp_path):
    bar, rod = course.bars[0].stress, course.rods[0].stress
    rows = [
        course.row("units", "6.67", third=f"{rod * 1000:.0f} kPa"),
        course.row("commas", "0.00", comma(bar), comma(2 * bar), comma(rod)),
        course.row("carried", "3.33", 1.171, 2.342),
        course.row("blank", "0.00", "", "", "-"),
    ]
    students = course.moodle(tmp_path, rows)
    assert imported(tmp_path) == pytest.approx(
        {"units": 10, "commas": 10, "carried": 20 / 3, "blank": 0}, abs=1e-5
    )
    assert (students["carried"]["points"], students["carried"]["out_of"]) == (2, 3)
    assert [row["reason"].partition(":")[0] for row in read_csv(tmp_path / "class-changes.csv")] == [
        "unit read",
        "decimal comma read",
        "follows from an earlier answer",
    ]


def test_a_mark_falls_only_on_request(course, tmp_path):
    rows = [course.row("a", "10.00", third=f"{course.rods[0].stress:.4g} kPa")]
    assert course.moodle(tmp_path, rows)["a"]["lms"]["change"] == "not lowered"
    assert imported(tmp_path) == {"a": 10}
    course.moodle(tmp_path, rows, "--allow-lower")
    assert imported(tmp_path) == {"a": 6.66667}


@pytest.mark.parametrize(("counting", "points"), [("highest", 3), ("first", 1), ("last", 2), ("average", 2)])
def test_attempts_count_by_their_dates(course, tmp_path, counting, points):
    rows = [
        course.row("a", "6.67", third=7, day=20),
        course.row("a", "3.33", "", "", day=3),
        course.row("a", "10.00", day=9),
        course.row("a", "-", day=21),
        course.row("b", "-"),
    ]
    students = course.moodle(tmp_path, rows, "--attempt", counting)
    assert [each["points"] for each in students["a"]["attempts"]] == [1, 3, 2, None]
    assert (students["a"]["points"], students["b"]["status"], list(imported(tmp_path))) == (
        points,
        "unfinished",
        ["a"],
    )


@pytest.mark.parametrize(
    "dates",
    [
        ("9 May 2027  11:59 AM", "9 May 2027  12:05 PM", "9 May 2027  1:05 PM"),
        ("9 May 2027  12:05 AM", "9 May 2027  1:05 AM", "9 May 2027  1:06 AM"),
        ("31 December 2026  9:00 PM", "30 April 2027  9:00 PM", "1 May 2027  8:00 AM"),
        ("9. Mai 2027 09:30", "9. Mai 2027 13:05", "10. Mai 2027 00:05"),
    ],
)
def test_a_sorted_table_is_put_back_in_order(course, tmp_path, dates):
    rows = [course.row("a", "3.33", "", ""), course.row("a", "10.00"), course.row("a", "6.67", third=7)]
    for row, date in zip(rows, dates, strict=True):
        row[4] = date
    assert [each["points"] for each in course.moodle(tmp_path, rows[::-1])["a"]["attempts"]] == [1, 3, 2]


@pytest.mark.parametrize(
    ("first", "status"),
    [
        (("0.00", "see my paper", "", 7), "graded"),  # its rod is wrong, so it cannot pass 2 points
        (("3.33", "see my paper", "", 1), "needs review"),
        (("3.33", 1, "see my paper", 7), "graded"),
        (("6.67", 1, 2, "see my paper"), "needs review"),
    ],
)
def test_an_unreadable_answer_matters_only_in_an_attempt_that_could_be_the_highest(
    course, tmp_path, first, status
):
    rows = [course.row("a", *first), course.row("a", "6.67", third=7, day=2)]
    assert course.moodle(tmp_path, rows, status=int(status != "graded"))["a"]["status"] == status
    assert course.moodle(tmp_path, rows, "--attempt", "last")["a"]["status"] == "graded"
    for counting in ("first", "average"):
        assert course.moodle(tmp_path, rows, "--attempt", counting, status=1)["a"]["status"] == "needs review"


def test_a_canvas_mark_falls_only_on_request(course, tmp_path):
    canvas = Canvas(course)
    canvas.sit("1").typed[1] = [f"{1.005 * course.rods[0].stress:.4g}"]
    assert canvas.regrade(tmp_path, "--tolerance", "0.1%")["1"]["lms"]["change"] == "not lowered"
    assert (imported(tmp_path, "canvas"), canvas.changed(tmp_path)) == ({"1": 3}, {})
    canvas.regrade(tmp_path, "--tolerance", "0.1%", "--allow-lower")
    assert imported(tmp_path, "canvas") == canvas.changed(tmp_path) == {"1": 2}


def test_the_attempts_own_answers_settle_a_comma_before_other_attempts_do(course, tmp_path):
    bar, rod = course.bars[0].stress, comma(course.rods[0].stress, 3)
    rows = [course.row("a", "3.33", second="", third=""), course.row("a", "0.00", comma(bar), "", rod, day=2)]
    assert course.moodle(tmp_path, rows)["a"]["points"] == 2


def test_the_feedback_numbers_the_questions_and_says_why_the_mark_rose(course, tmp_path):
    rod = course.rods[0].stress
    rows = [course.row("a", "0.00", 1.171, 2.342, f"{rod:.4f} N/mm^2".replace(".", ","))]
    rows.append(course.row("b", "6.67", third=f"{rod * 100:.4f} N/cm^2"))
    students = course.moodle(tmp_path, rows)
    a, b = (re.sub("<[^>]*>", " ", row["Feedback"]) for row in read_csv(tmp_path / "class-moodle-import.csv"))
    assert (
        "from 0 to 6.67 out of 10. The attempt's own page still shows the old marks. Your mark rose because answers that "
        "follow from an earlier slip earn credit (question 1) and the units that you typed were read (question 2)."
    ) in a
    assert re.search(
        r"Question 1 +\(Rod\) a\) [0-9.]+: Not right.* Credit: 0%. b\) .*Credit: 100%. +All correct: question 2.",
        a,
    )
    assert (b.count("All correct"), "All correct: questions 1 and 2." in b) == (1, True)
    assert students["b"]["lms"]["reason"] == "unit read: rod (sigma)"


def test_a_small_classs_report_has_words_and_the_marks_lost_to_format(tmp_path):
    own_course = Course(tmp_path, rod=ROD + HALVED)
    bar = own_course.bars[0].stress
    rows = [
        own_course.row("a", "0.00", comma(bar), f"{2000 * bar:.0f} kPa", 2),
        own_course.row("b", "3.33", 1.171, 2.342),
        own_course.row("c", "6.67", comma(bar)),
    ]
    own_course.moodle(tmp_path, rows)
    page = (tmp_path / "class-report.html").read_text(encoding="utf-8")
    assert "<b>10 marks were lost to format alone</b> in Moodle, by 2 students" in page
    assert ("Half the area" in page, "half-the-area" in page) == (True, False)
    assert not re.search("Discrimination|siblings|another student|teach again", page)


def test_changed_slot_marks_are_found_from_the_totals(course, tmp_path):
    rows = [  # the bar is worth 2 and the rod 8
        course.row("a", "2.00", third=7),
        course.row("b", "8.00", "", ""),
        course.row("c", "9.00", second=""),
        course.row("d", "1.00", second="", third=comma(course.rods[0].stress)),
    ]
    course.moodle(tmp_path, rows)
    assert imported(tmp_path) == {"a": 2, "b": 8, "c": 9, "d": 9}
    assert course.moodle(tmp_path, rows[3:], status=1)["d"]["status"] == "needs review"
    assert course.moodle(tmp_path, rows[3:], "--slot-marks", "1,4")["d"]["score"] == 0.9


def test_a_mark_set_by_hand_is_not_overwritten(course, tmp_path):
    rows = [course.row(who, "6.67", third=7) for who in "abc"]
    rows += [course.row("kept", "8.00", third=7), course.row("unclear", "4.10", 1.171, 2.342)]
    assert course.moodle(tmp_path, rows, status=1)["unclear"]["points"] is None
    assert imported(tmp_path)["kept"] == 8


def test_other_answers_settle_a_comma(course, tmp_path):
    bar, rod = course.bars[0].stress, comma(course.rods[0].stress, 3)
    rows = [course.row("commas", "0.00", comma(bar), "", rod), course.row("unclear", "0.00", "", "", rod)]
    assert course.moodle(tmp_path, rows, status=1)["unclear"]["status"] == "needs review"
    assert imported(tmp_path) == {"commas": 6.66667}


@pytest.mark.parametrize(
    ("column", "cell"),
    [
        (9, "part 1: 5"),
        (9, "part 1: 5; part 2: 6; part 2: 7"),
        (11, "see my paper"),
        (11, ""),
        (10, "Variant A2A2A-A2A2A of this problem. It is from another export."),
        (10, "Write an essay on the strength of 5 materials of your choice."),
        (7, "Not yet graded"),
    ],
)
@pytest.mark.slow
def test_what_is_unclear_is_left_out_and_never_zero(course, tmp_path, column, cell):
    row = course.row("b", "3.33")
    row[column] = cell
    student = course.moodle(tmp_path, [course.row("a", "10.00"), row], status=1)["b"]
    assert (student["status"], student["points"], imported(tmp_path)) == ("needs review", None, {"a": 10})
    assert "line 5" in student["note"]


def test_an_old_export_in_german_with_its_slots_swapped(course, tmp_path):
    with (tmp_path / "old-key.csv").open("w", encoding="utf-8", newline="") as file:
        key = read_csv(course.key)
        csv.writer(file).writerows([list(key[0])[:12], *(list(row.values())[:12] for row in key)])
    rows = [course.row(f"s{each}", "6,67", second="", version=each, tagged=False) for each in range(4)]
    rows = [[*row[:8], *row[10:], row[8], row[9].replace("part", "Teil")] for row in rows]
    header = ["Nachname", "Vorname", "E-Mail", "Status", "Beginn", "Ende", "Dauer", "Bewertung/10,00"]
    header += ["Frage 1", "Antwort 1", "Frage 2", "Antwort 2"]
    students = course.moodle(tmp_path, rows, header=header, key=tmp_path / "old-key.csv")
    for each in range(4):
        assert [grade["variant"] for grade in students[f"s{each}"]["variants"]] == [
            course.rods[each].id,
            course.bars[each].id,
        ]
        assert students[f"s{each}"]["points"] == 2


def test_a_download_without_question_text_says_what_to_tick(course, tmp_path):
    row = course.row("a", "10.00")
    rows = [[*ENGLISH, "Response 1", "Response 2"], [*row[:8], row[9], row[11]]]
    assert "tick both 'question text'" in run(*course.command(tmp_path, rows), status=1).output


def test_canvas_items_of_one_variant_carry_and_fudge_points_stay_on_request(course, tmp_path):
    bar, rod = course.bars[0], course.rods[0]
    header = ["name", "id", "section", "section_id", "submitted", "attempt"]
    for number, (variant, part) in enumerate([(bar, "a"), (bar, "b"), (rod, "a"), (course.rods[1], "a")]):
        header += [f"{number}: {variant.text(part=part)}", "1.0"]
    wrong = [f"{1.171 * bar.stress:.2f}", "0.0", f"{2.342 * bar.stress:.2f}", "0.0"]
    rows = [
        [*header, "n correct", "n incorrect", "score"],
        ["Invented", "1", "A", "7", "-", "1", *wrong, comma(rod.stress, 3), "1.0", "", "", "1", "2", "1.0"],
        ["Invented", "2", "A", "7", "-", "1", *wrong, "", "", "", "0.0", "0", "3", "0.5"],
    ]
    assert course.regrade(tmp_path, rows, status=1)["2"]["status"] == "needs review"
    assert imported(tmp_path, "canvas") == {"1": 2}
    course.regrade(tmp_path, rows, "--keep-adjustments")
    assert imported(tmp_path, "canvas") == {"1": 2, "2": 1.5}


def test_canvas_blanks_keep_escaped_commas_and_units(course, tmp_path):
    bar = course.bars[0]
    header = [
        "name",
        "id",
        "section",
        "section_id",
        "submitted",
        f"7: {bar.text()}",
        "4.0",
        "a",
        "b",
        "score",
    ]
    typed = comma(bar.stress).replace(",", "\\,") + f",{2000 * bar.stress:.0f} kPa"
    rows = [
        ["Invented", number, "A", "7", "-", cell, "0.0", "0", "1", "0.0"]
        for number, cell in (("1", typed), ("2", "1,2,3"))
    ]
    assert course.regrade(tmp_path, [header, *rows], status=1)["2"]["status"] == "needs review"
    assert imported(tmp_path, "canvas") == {"1": 4}


def test_a_sheet_from_paper_gets_the_report(course, tmp_path):
    bar = course.bars[0]
    (tmp_path / "paper.csv").write_text(f"student,variant,sigma,twice\nInvented,{bar.id},{bar.stress:.4g},\n")
    run("grade", "--responses", tmp_path / "paper.csv", "--bank", course.folder / "bank", "--out", tmp_path)
    assert "The mean is <b>50%</b>." in (tmp_path / "paper-report.html").read_text(encoding="utf-8")


def test_the_report_finds_what_was_planted_and_keeps_names_as_text(course, tmp_path):
    rows = [course.row(f"r{each}", "10.00", version=each % 3) for each in range(9)]
    rows += [course.row(f"w{each}", "6.67", third=1.62, version=3) for each in range(5)]
    other = course.bars[1].stress
    rows.append(course.row("<b>x", "3.33", f"{other:.4g}", f"{2 * other:.4g}"))
    course.moodle(tmp_path, rows)
    page = (tmp_path / "class-report.html").read_text(encoding="utf-8")
    assert "1.62 × the key" in page
    assert re.findall(r"<code>(rod\.si[^<]*)", page) == [course.rods[3].id]
    assert course.bars[1].tag in page
    assert "&lt;b&gt;x@example.invalid" in page
    course.moodle(tmp_path, rows, "--no-names")
    assert not re.search(
        "Invented|example.invalid", (tmp_path / "class-report.html").read_text(encoding="utf-8")
    )


@pytest.mark.slow
@pytest.mark.parametrize(("version", "suffix"), [("4.3", "csv"), ("5.1", "csv"), ("5.1", "xlsx")])
def test_real_moodle_downloads(shared, tmp_path, version, suffix):
    folder = shared / "lms/moodle-results"
    download, key = folder / version / f"responses-full.{suffix}", folder / "homework-4-moodle-key.csv"
    results = run_json("grade", "--responses", download, "--key", key, "--out", tmp_path, status=1)
    students = {each["student"].partition("@")[0]: each for each in results["students"]}
    for box in json.loads((folder / version / "truth.json").read_text(encoding="utf-8")):
        if box["state"] == "finished":
            attempt = students[box["student"].partition("@")[0]]["attempts"][box["attempt"] - 1]
            assert attempt["variants"][box["slot"] - 1]["variant"] == box["variant"]
    points = [students[each]["points"] for each in ("dking", "enowak", "fobrien", "jsmith2", "hsato")]
    assert points == [15, 15, 6, None, None]
    # Those two have every answer right. Moodle's totals for the next three are already what their answers earn.
    changed = read_csv(next(tmp_path.glob("*-import-changed.csv")))
    marks = {row["Email address"].partition("@")[0]: float(row["Grade"]) for row in changed}
    assert (marks["dking"], marks["enowak"]) == (10, 10)
    assert not {"aalvarez", "fobrien", "gnguyen", "jsmith2", "hsato"} & marks.keys()
    report = folder / version / f"grades-default.{suffix}"
    options = ("--key", key, "--grades", report, "--out", tmp_path)
    with_grades = run_json("grade", "--responses", download, *options, status=1)["students"]
    assert [each["points"] for each in with_grades] == [each["points"] for each in results["students"]]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["classic-blanks.csv", "classic-parts.csv"])
def test_the_first_releases_canvas_reports_regrade_alike_after_an_import(shared, tmp_path, name):
    folder = shared / "lms/canvas-results"
    with (folder / name).open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)

    def regraded(out):
        options = ("--key", folder / "homework-canvas-key.csv", "--out", out)
        said = run(
            "grade", "--responses", save(tmp_path / "class.csv", [header, *rows]), *options, status=None
        )
        assert "set by hand" not in said.stderr
        return imported(out, "canvas"), imported(out, "canvas", "-changed")

    marks, changed = regraded(tmp_path / "first")
    assert len(changed) >= 4
    for student, mark in changed.items():
        max((row for row in rows if row[1] == student), key=lambda row: row[7])[-1] = mark
    assert regraded(tmp_path / "second") == (marks, {})


@pytest.mark.slow
def test_classic_and_new_quizzes_agree(shared, tmp_path):
    folder = shared / "lms/canvas-results"
    classic, new = (
        run_json(
            "grade",
            "--responses",
            folder / name,
            "--key",
            folder / "homework-canvas-key.csv",
            "--out",
            tmp_path,
        )
        for name in ("classic-parts.csv", "new-quizzes-parts.csv")
    )
    assert classic == new
    assert {each["out_of"] for each in classic["students"]} == {19}
