"""Downloads that somebody opened: columns added or moved, rows repeated, and numbers changed by a spreadsheet."""

import pytest

from tests.classroom.invented_class import HALVED, ROD, Course, imported, save
from tests.classroom.simulated_lms import Canvas, Moodle
from tests.files.test_workbook import workbook
from tests.support import run, run_json

GERMAN = {
    "name": "Name",
    "id": "Kennung",
    "section": "Abschnitt",
    "submitted": "abgegeben",
    "attempt": "Versuch",
}
GERMAN |= {"n correct": "richtig", "n incorrect": "falsch", "score": "Punkte"}
GERMAN |= {
    "Last name": "Nachname",
    "First name": "Vorname",
    "Email address": "E-Mail",
    "Started on": "Begonnen",
}
GERMAN |= {"Completed": "Beendet", "Time taken": "Dauer", "Grade/3.00": "Bewertung/3,00"}
GERMAN |= {
    f"{en} {slot}": f"{de} {slot}"
    for en, de in [("Question", "Frage"), ("Response", "Antwort")]
    for slot in "12"
}
FAIR = {"11": 3, "12": 2, "13": 3}


def download(lms, language="en"):
    lms.sit("11", "commas")
    lms.sit("12", "half", "wrong", version=1)
    lms.sit("12", "carried", version=2)
    lms.sit("13")
    header, *rows = lms.download()
    return [[GERMAN.get(cell, cell) for cell in header] if language == "de" else header, *rows]


def with_column(rows, at, heading):
    return [
        [*row[:at], heading if not line else str(line % 3 + 1), *row[at:]] for line, row in enumerate(rows)
    ]


def marks_or_refusal(course, tmp_path, rows, lms):
    """The imported marks, or None after a message that names the header's line."""
    result = run(*course.command(tmp_path, rows), status=None)
    if result.exit_code:
        assert "class.csv:1: " in result.stderr
        return None
    return imported(tmp_path, lms)


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("kind", [Canvas, Moodle])
@pytest.mark.slow
def test_a_column_that_was_added_anywhere_gives_the_right_marks_or_is_refused(
    course, tmp_path, kind, language
):
    rows, lms = download(kind(course), language), kind.__name__.lower()
    assert marks_or_refusal(course, tmp_path, rows, lms) == FAIR
    for at in range(len(rows[0]) + 1):
        if (kind, language) == (
            Moodle,
            "de",
        ) and at < 2:  # it is taken for a name, which differs between attempts
            assert (
                "is both"
                in run(*course.command(tmp_path, with_column(rows, at, "days late")), status=1).stderr
            )
            assert imported(tmp_path) == {"11": 3, "13": 3}
            continue
        marks = marks_or_refusal(course, tmp_path, with_column(rows, at, "days late"), lms)
        is_in_a_pair = kind is Canvas and 0 < at <= len(rows[0]) and ": Variant" in rows[0][at - 1]
        assert marks == FAIR or (marks is None and (is_in_a_pair or (kind, language) == (Canvas, "de"))), at


@pytest.mark.parametrize(
    ("kind", "language", "at", "heading", "is_read"),
    [
        (Moodle, "en", 7, "Bonus/2", True),
        (Moodle, "en", 10, "Comment 1", True),
        (Moodle, "en", 10, "Response 1", False),
        (Moodle, "de", 7, "Bonus/2", False),
        (Moodle, "de", 9, "Kommentar 1", False),
        (Canvas, "en", 99, "score", False),
    ],
)
def test_so_does_one_with_a_heading_like_the_lmss_own(course, tmp_path, kind, language, at, heading, is_read):
    rows = with_column(download(kind(course), language), at, heading)
    assert marks_or_refusal(course, tmp_path, rows, kind.__name__.lower()) == (FAIR if is_read else None)


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("deleted", [1, 7, -1])
def test_a_canvas_report_without_its_ids_points_or_score_is_refused(course, tmp_path, language, deleted):
    rows = download(Canvas(course), language)
    for row in rows:
        del row[deleted]
    assert marks_or_refusal(course, tmp_path, rows, "canvas") is None


def test_moodles_columns_are_found_by_their_headings_in_any_order(course, tmp_path):
    rows = [[row[at] for at in (2, 1, 0, 3, 4, 5, 6, 7, 9, 8, 10, 11)] for row in download(Moodle(course))]
    assert course.regrade(tmp_path, rows)["11"]["name"] == "Invented Student"
    assert imported(tmp_path) == FAIR


def new_quizzes(course):
    """One attempt with the rod right but for its comma, and an essay that earned 1.5 of 2."""
    rod, header = (
        course.rods[0],
        ["Name", "ID", "SectionIDs", "SectionNames", "Submitted", "ElapsedTime", "Attempt"],
    )
    row = ["Invented", "1", "7", "A", "-", "-", "1"]
    for text, answer, points in ((rod.text(), f"{rod.stress * 1000:.0f} kPa", "0"), ("Why?", "So.", "1.5")):
        header += ["ItemID", "ItemType", text, "EarnedPoints", "Status"]
        row += ["5", "rich-fill-blank", answer, points, "Graded"]
    header += ["NumberOfCorrect", "NumberOfIncorrect", "NoResponse", "PointsPossible", "OverallScore"]
    return [header, [*row, "1", "1", "0", "3", "1.5"]]


def test_new_quizzes_likewise(course, tmp_path):
    rows = new_quizzes(course)
    assert course.regrade(tmp_path, rows)["1"]["lms"]["maximum"] == 3
    for at in range(len(rows[0]) + 1):
        marks = marks_or_refusal(course, tmp_path, with_column(rows, at, "days late"), "canvas")
        assert marks == (None if 7 < at < 17 and at != 12 else {"1": 2.5}), at


@pytest.mark.parametrize("kind", [Canvas, Moodle])
def test_an_attempt_that_stands_twice_counts_once_unless_its_rows_differ(course, tmp_path, kind):
    lms = kind(course, counting="average")
    lms.sit("1", "commas")
    lms.sit("1", "blank", "wrong", version=1)
    rows = lms.download()
    said = run(*course.command(tmp_path, [*rows, rows[1]]), "--attempt", "average").stderr
    assert ("the same attempt as line" in said, lms.changed(tmp_path)) == (True, {"1": 1.5})
    other = list(rows[1])
    other[7 if kind is Moodle else -1] = "2.00"
    note = course.regrade(tmp_path, [*rows, other], "--attempt", "average", status=1)["1"]["note"]
    assert "another name, answer or mark" in note


@pytest.fixture(scope="module")
def halves(tmp_path_factory):
    """A course whose rod, at 1 to 9 MPa, has a mistake that doubles the stress and earns half."""
    return Course(tmp_path_factory.mktemp("halves"), rod=ROD + HALVED.replace("0%", "50%"))


def numerical(course, *answers):
    """Canvas's rows for the rod as a numerical question: for each student, the cell and its points."""
    header = [
        "name",
        "id",
        "section",
        "section_id",
        "submitted",
        "attempt",
        f"1: {course.rods[0].text(part='a')}",
        "1.0",
    ]
    rows = [
        ["Invented", str(at), "A", "7", "-", "1", *own, "0", "1", own[1]] for at, own in enumerate(answers, 1)
    ]
    return [[*header, "n correct", "n incorrect", "score"], *rows]


def graded(course, tmp_path, rows, delimiter=","):
    """Each student's mark, or None in review, and the warnings."""
    command = course.command(tmp_path, rows)
    save(tmp_path / "class.csv", rows, delimiter)
    marks = [each["lms"]["mark"] for each in run_json(*command, status=None)["students"]]
    return marks, run(*command, status=None).stderr


def test_a_number_that_lost_its_point_is_in_doubt_where_the_file_shows_a_spreadsheet(halves, tmp_path):
    stress = halves.rods[0].stress
    right, doubled = f"{stress:.3f}", f"{2 * stress:.3f}"
    lost = (doubled.replace(".", ""), "0.0")
    assert graded(halves, tmp_path, numerical(halves, (doubled, "0.0"), (right, "1.0")), ";")[0] == [0.5, 1]
    marks, said = graded(halves, tmp_path, numerical(halves, lost, (right.replace(".", ""), "1.0")))
    assert (marks, f"made {lost[0]} of the student's {float(doubled):g}" in said) == ([None, 1], True)
    assert graded(halves, tmp_path, numerical(halves, lost), ";")[0] == [None]
    assert graded(halves, tmp_path, numerical(halves, (f"{2 * stress:.6f}".replace(".", ""), "0.0")), ";")[
        0
    ] == [None]
    marks, said = graded(halves, tmp_path, numerical(halves, lost))
    assert (marks, "graded as it stands" in said) == ([0], True)


@pytest.mark.parametrize("delimiter", [",", ";"])
def test_a_students_own_slip_by_a_thousand_is_not_in_doubt(halves, tmp_path, delimiter):
    stress = halves.rods[0].stress
    slip, doubled = (f"{1000 * stress:.0f}", "0.0"), (f"{2000 * stress:.0f}", "0.0")
    assert graded(halves, tmp_path, numerical(halves, slip), delimiter) == ([0], "")  # Canvas would have paid
    assert graded(halves, tmp_path, numerical(halves, doubled, (f"{stress:.3f}", "1.0")), delimiter) == (
        [0, 1],
        "",
    )


@pytest.mark.parametrize("column", [(0, 7), (1, 7), (1, 10)])
def test_points_that_lost_their_point_are_noticed(course, tmp_path, column):
    rows = numerical(course, ("7", "0.0"))
    rows[column[0]][column[1]] = "1125"
    assert "dropped a decimal point" in course.regrade(tmp_path, rows, status=1)["1"]["note"]


def test_moodles_right_answer_shows_a_spreadsheet_or_an_edited_question(course, tmp_path):
    rod, bar = course.rods[0].stress, course.bars[0].stress
    header, *rows = download(Moodle(course))[:2]
    header = [*header[:10], "Right answer 1", *header[10:], "Right answer 2"]

    def said(right, grade="1.00", status=1):
        row = [*rows[0][:10], f"part 1: {bar:.5g}; part 2: {2 * bar:.5g}", *rows[0][10:], right]
        row[7] = grade
        return run(*course.command(tmp_path, [header, row]), status=status).stderr

    assert said(f"{rod:.3f}", status=0) == ""
    assert "a spreadsheet has changed this file's numbers" in said(f"{rod:.3f}".replace(".", ""))
    assert "edited in Moodle" in said(f"{1.1 * rod:.3f}")
    assert "dropped its decimal point" in said(f"{rod:.3f}", grade="1000")


@pytest.mark.parametrize(
    ("kind", "column"), [(Moodle, 11), (Moodle, 7), (Moodle, 2), (Canvas, 6), (Canvas, -1)]
)
def test_a_formula_with_no_value_is_never_an_empty_cell(course, tmp_path, kind, column):
    lms = kind(course)
    lms.sit("1", "commas")
    lms.sit("2", "commas")
    rows = lms.download()
    rows[1][column] = "=1+1"
    command = list(course.command(tmp_path, rows))
    command[2] = workbook(tmp_path / "class.xlsx", rows)
    assert "formula" in run(*command, status=1).stderr
    assert list(lms.changed(tmp_path).values()) == [3]


def test_a_digit_group_that_became_a_decimal_mark_is_restored_or_in_doubt(tmp_path):
    course = Course(
        tmp_path, rod=ROD.replace("P / A", "{is: P / A, unit: kPa}") + HALVED.replace("0%", "50%")
    )
    right, doubled = (f"{each * course.rods[0].stress:.2f}" for each in (1, 2))  # 1,230 has become 1.23
    assert graded(course, tmp_path, numerical(course, (right, "1.0"), (doubled, "0.0")))[0] == [1, None]
    assert graded(course, tmp_path, numerical(course, (right, "0.0"), (doubled, "0.0")))[0] == [0, 0]
