"""Quizzes with questions from elsewhere, and what Moodle's slots are worth."""

import pytest

from tests.classroom.invented_class import imported, save
from tests.classroom.simulated_lms import Canvas, Moodle
from tests.support import run, run_json


def class_of(lms):
    lms.sit("1", essay=1.5)
    lms.sit("2", "commas", essay=0.5, version=1)
    lms.sit("3", "carried", "wrong", essay=2)
    return lms


def rescaled(rows, maximum, out_of=5):
    """Moodle's download if the quiz's maximum grade is not the sum of its slots' marks."""

    def scaled(text):
        return f"{float(text) * maximum / out_of:.2f}"

    header = [
        f"{cell.partition('/')[0]}/{scaled(cell.partition('/')[2])}" if "/" in cell else cell
        for cell in rows[0]
    ]
    is_mark = ["/" in cell for cell in header]
    return [
        header,
        *(
            [scaled(cell) if own else cell for cell, own in zip(row, is_mark, strict=False)]
            for row in rows[1:]
        ),
    ]


def test_canvas_keeps_the_essays_marks_and_says_so_once(course, tmp_path):
    canvas = class_of(Canvas(course, has_essay=True))
    said = run(*course.command(tmp_path, canvas.download()))
    assert imported(tmp_path, "canvas") == {"1": 4.5, "2": 3.5, "3": 3}
    assert (said.output.count("not from probbank"), "by hand" in said.output) == (1, False)


def test_moodle_asks_once_for_what_is_missing_and_only_where_a_mark_would_change(course, tmp_path):
    moodle = class_of(Moodle(course, has_essay=True))
    said = run(*course.command(tmp_path, moodle.download()), status=1)
    assert imported(tmp_path) == {"1": 4.5}
    assert (said.stderr.count("question 3"), said.stderr.count("--grades FILE")) == (1, 1)
    assert "(2@example.invalid), Invented Student (3@example.invalid)" in said.stderr


@pytest.mark.parametrize("maximum", [5, 3, 19, 3.33])
@pytest.mark.parametrize("told_by", ["--grades", "its name", "--slot-marks"])
def test_moodle_keeps_the_essays_marks_once_it_is_told_the_slots(course, tmp_path, told_by, maximum):
    moodle = class_of(Moodle(course, has_essay=True))
    command = list(course.command(tmp_path, rescaled(moodle.download(), maximum)))
    report = rescaled(moodle.grades_rows(), maximum)
    if told_by == "its name":
        command[2] = command[2].rename(tmp_path / "class-responses.csv")
        save(tmp_path / "class-grades.csv", report)
    else:
        command += [told_by, "2,1,2" if told_by == "--slot-marks" else save(tmp_path / "marks.csv", report)]
    students = run_json(*command)["students"]
    assert [each["lms"]["mark"] for each in students] == pytest.approx(
        [each * maximum / 5 for each in (4.5, 3.5, 3)], abs=0.0051 if told_by == "--slot-marks" else 1e-4
    )
    assert [each["out_of"] for each in students] == [5] * 3


def test_a_total_that_two_languages_explain_is_pointed_out(course, tmp_path):
    moodle = Moodle(course, has_essay=True)
    moodle.sit("1", "blank", "comma", essay=1)  # or 0 for the essay, on a site with decimal commas
    said = run(*course.command(tmp_path, moodle.download()), "--slot-marks", "2,1,2").stderr
    assert ("taken to use decimal points" in said, imported(tmp_path)) == (True, {"1": 2})
    moodle.sit("2", "commas", "wrong", essay=2).points[0] = 2  # which only such a site explains
    moodle.sit("3", "commas", "wrong", essay=1).points[0] = 2
    said = run(*course.command(tmp_path, moodle.download()), "--slot-marks", "2,1,2").stderr
    assert ("taken to use decimal commas" in said, imported(tmp_path)["1"]) == (True, 1)


@pytest.mark.parametrize("options", [(), ("--slot-marks", "2,1")])
def test_deleting_the_essays_columns_gives_no_wrong_mark(course, tmp_path, options):
    moodle = Moodle(course, has_essay=True)
    moodle.sit("1", essay=1.5)
    moodle.sit("2", "commas", "comma", essay=0)  # a total of 0 fits any quiz
    moodle.sit("3", "commas", essay=1)
    results = course.regrade(tmp_path, [row[:-2] for row in moodle.download()], *options, status=1)
    assert imported(tmp_path) == {"1": 4.5}
    assert "columns were deleted" in results["2"]["note"]


def test_deleted_columns_before_the_last_are_refused(course, tmp_path):
    rows = [row[:10] + row[12:] for row in class_of(Moodle(course, has_essay=True)).download()]
    assert "question 2 have been added or deleted" in run(*course.command(tmp_path, rows), status=1).stderr


def test_a_quiz_with_no_question_of_the_key_is_refused(course, tmp_path):
    rows = [row[:8] + row[12:] for row in class_of(Moodle(course, has_essay=True)).download()]
    rows[0][8:] = "Question 1", "Response 1"
    assert (
        "No question in this download is from that key"
        in run(*course.command(tmp_path, rows), status=1).stderr
    )


def test_an_essay_that_awaits_marking_is_not_called_unfinished(course, tmp_path):
    rows = class_of(Moodle(course, has_essay=True)).download()[:2]
    rows[1][7] = "Not yet graded"
    said = run(*course.command(tmp_path, rows), status=1).stderr
    assert ("has not marked this attempt" in said, "unfinished" in said) == (True, False)


@pytest.mark.parametrize(
    ("row", "column", "cell", "says"),
    [
        (1, 7, "4.00", "has another grade"),
        (2, 4, "2 May 2027  1:05 PM", "does not have the attempt"),
        (1, 10, "1.00", "marks.csv:2: This row's marks do not add up"),
        (3, 9, "n/a", "marks.csv:4: This row's marks do not add up"),
        (0, 10, "Essay", "not those of"),
        (0, 10, "Q. 3 /4.00", "not those of"),
        (0, 7, "Total", "not a quiz's Grades report"),
    ],
)
def test_a_grades_report_that_is_not_of_this_download_is_refused(course, tmp_path, row, column, cell, says):
    moodle = class_of(Moodle(course, has_essay=True))
    report = moodle.grades_rows()
    report[row][column] = cell
    options = "--grades", save(tmp_path / "marks.csv", report)
    assert says in run(*course.command(tmp_path, moodle.download()), *options, status=1).stderr


def test_slots_that_the_totals_cannot_confirm_are_pointed_out_or_asked_for(own_course, tmp_path):
    moodle = Moodle(own_course)
    moodle.sit("1", "commas", "wrong")
    assert "totals too. To be sure" in run(*own_course.command(tmp_path, moodle.download())).stderr
    own_course.export("moodle-backup")
    key = own_course.folder / "week-moodle-backup-key.csv"
    assert own_course.regrade(tmp_path, moodle.download(), key=key)["1"]["lms"]["mark"] == 2
    edited = rescaled(moodle.download(), 8, out_of=3)
    assert "--grades FILE" in run(*own_course.command(tmp_path, edited, key), status=1).stderr
    moodle.sit("1", "commas", "comma", version=1)  # which gains alike in every slot
    assert (
        own_course.regrade(tmp_path, rescaled(moodle.download(), 8, 3)[::2], key=key)["1"]["lms"]["mark"] == 8
    )


def test_equal_slot_marks_are_found_and_a_quiz_files_points_reweigh_only_our_own(course, tmp_path, write):
    moodle = Moodle(course)
    moodle.worths = [1, 1]
    moodle.sit("1", "right", "comma").points[0] = 1
    moodle.sit("2", "carried")
    moodle.regrade(tmp_path)
    assert imported(tmp_path) == {"1": 2, "2": 1.5}
    quiz = write(
        "format: 1\ntitle: Q\nproblems: [{problem: bar, points: 1}, {problem: rod, points: 5}]", "q.yaml"
    )
    class_of(Canvas(course, has_essay=True)).regrade(tmp_path, "--quiz", quiz)
    assert imported(tmp_path, "canvas") == {"1": 4.5, "2": 3.5, "3": 2.25}  # 3 × 0.5/6 + 2


def test_canvas_takes_no_options_that_are_for_moodle(course, tmp_path):
    command = course.command(tmp_path, class_of(Canvas(course)).download())
    assert "its own points" in run(*command, "--slot-marks", "1,2", status=1).stderr
    command = course.command(tmp_path, class_of(Moodle(course)).download())
    assert "this quiz has 2 slots" in run(*command, "--slot-marks", "1,2,3", status=1).stderr
