"""What each LMS gives an answer by its own rules, and what a question is worth there."""

import random
import re

import pytest

from tests.classroom.invented_class import ENGLISH, HALVED, Course, comma, imported, save
from tests.classroom.invented_class import ROD as SPEC_OF_ROD
from tests.classroom.simulated_lms import BAR, ROD, Canvas, Moodle
from tests.classroom.test_touched_files import numerical
from tests.support import read_csv, run, run_json, spec_of

# The stress is 1250 MPa, so the rod yields.
VERDICT = spec_of(
    {"P": "500 kN", "A": "400 mm^2"},
    {"sigma": "P / A", "yields": "sigma > 1000 MPa"},
    ["sigma: {ask: Stress., points: 3}", "yields"],
    "mistakes: {twice: {instead: {A: A / 2}, feedback: Twice., credit: 50%}}",
)
TOTALS = ["n correct", "n incorrect", "score"]


@pytest.fixture(scope="module")
def verdict(tmp_path_factory):
    """Regrades rows of that problem, in which TAG stands for its tag. Gives each student's new mark, or None."""
    home = tmp_path_factory.mktemp("verdict")
    (home / "own.yaml").write_text(VERDICT)
    for to in ("moodle", "canvas"):
        run("export", home / "own.yaml", "--to", to, "-n", 1, "--out", home)
    tag = read_csv(home / "own-moodle-key.csv")[0]["tag"]

    def regraded(out, rows, *options, is_first_release=False):
        lms = "canvas" if rows[0][0] == "name" else "moodle"
        text = (
            "Given 500 kN and 400 mm². Tolerance: ±1%. All parts count equally." if is_first_release else None
        )
        rows = [[str(cell).replace("Variant TAG", text or f"Variant {tag}") for cell in row] for row in rows]
        places = ("--key", home / f"own-{lms}-key.csv", "--bank", home, "--out", out)
        results = run_json(
            "grade", "--responses", save(out / "class.csv", rows), *places, *options, status=None
        )
        return [each["lms"]["mark"] for each in results["students"]]

    return regraded


def canvas(question, worth, *answers):
    header = [
        "name",
        "id",
        "section",
        "section_id",
        "submitted",
        f"1: Variant TAG {question}",
        worth,
        *TOTALS,
    ]
    return [header, *(["Invented", at, "A", 7, "-", *own, 0, 0, own[1]] for at, own in enumerate(answers, 1))]


@pytest.mark.parametrize(
    ("typed", "paid", "mark", "in_first_release"),
    [
        ("1250,Yes", 2, 2, 2),  # each of these was listed, so the teacher took the points
        ("1250,YES", 0, 0, 0),
        ("1\\,250,Yes", 4, 4, 4),
        ("1250.0,No", 0, 0, 0),
        ("7,yes", 0, 0, 0),
        ("1251,Yes", 2, 2, 4),  # which the first release did not list
        ("1.25e3,Yes", 2, 4, 4),
        ("1250.001,y", 0, 4, 4),
        ("1.25e3,Yes", 4, 4, 4),
        ("1.25e3,No", 0, 2, 2),
        ("7,No", 2, 2, 2),
        ("2500,Yes", 2, 3, 3),
        ("2500,Yes", 0, None, None),
        (",", 0, 0, 0),
    ],
)
def test_a_blank_that_canvas_had_to_accept_was_lowered_by_a_person(
    verdict, tmp_path, typed, paid, mark, in_first_release
):
    rows = canvas("of this problem.", "4.0", (typed, paid))
    assert verdict(tmp_path, rows) == [mark]
    assert verdict(tmp_path, rows, is_first_release=True) == [in_first_release]


def test_so_was_a_choice_or_a_number_in_range(verdict, tmp_path):
    choices = canvas("of this problem, part b.", "1.0", ("Yes", 1), ("Yes", 0), ("No", 0), ("No", 1), ("", 0))
    assert verdict(tmp_path, choices, "--allow-lower") == [1, 0, 0, 1, 0]
    numbers = [("1,250", 3), ("1.250", 3), ("1,250.04", 0), ("1.250", 0), ("1,250.1", 1), ("2,500.1", 0)]
    assert verdict(tmp_path, canvas("of this problem, part a.", "3.0", *numbers), "--allow-lower") == [
        3,
        3,
        0,
        0,
        1,
        1.5,
    ]


@pytest.mark.parametrize(
    ("paid", "mark"), [((8, 8), 4), ((8, 8, 8), 4), ((2,), 1.5), ((2, 3), 1.5), ((2, 2, 3), 1.5), ((), 1.5)]
)
def test_a_groups_points_are_those_that_right_answers_all_earned(verdict, tmp_path, paid, mark):
    answers = [("2,500.1", 0), ("7", 1), ("1,250.1", 0), *(("1,250.1", each) for each in paid)]
    assert verdict(tmp_path, canvas("of this problem, part a.", "3.0", *answers)) == [mark, 1, 0, *paid]


def test_marks_are_imported_at_two_decimals_and_never_rounded_past_the_maximum(verdict, tmp_path):
    verdict(tmp_path, canvas("of this problem.", "6.667", ("1.25e3,Yes", 3.3335), ("2500,Yes", 3.3335)))
    assert imported(tmp_path, "canvas") == {"1": 6.667, "2": 5}
    verdict(tmp_path, canvas("of this problem.", "1.111", ("2500,Yes", 0.5555)))
    assert imported(tmp_path, "canvas") == {"1": 0.83}


@pytest.mark.parametrize("has_record", [True, False])
def test_a_mended_verdict_pays_those_who_chose_the_new_key(write, tmp_path, has_record):
    run("export", write(VERDICT, "bank/own.yaml"), "--to", "canvas", "-n", 1, "--out", tmp_path)
    write(VERDICT.replace("> 1000", "> 2000"), "bank/own.yaml")
    if not has_record:
        (tmp_path / "own-canvas-record.json").unlink()
    key = tmp_path / "own-canvas-key.csv"
    rows = canvas("of this problem, part b.", "1.0", ("Yes", 1), ("No", 0))
    rows[0][5] = rows[0][5].replace("TAG", read_csv(key)[0]["tag"])
    options = ("--key", key, "--bank", tmp_path / "bank", "--out", tmp_path, "--mended", "--allow-lower")
    run("grade", "--responses", save(tmp_path / "class.csv", rows), *options)
    assert imported(tmp_path, "canvas") == {"1": 0, "2": 1}


def test_a_question_that_is_worth_nothing_changes_no_mark(course, tmp_path):
    for lms in (Canvas(course), Moodle(course)):
        lms.worths = [2, 0]
        lms.sit("1", "commas").points[1] = 0
        lms.regrade(tmp_path, *lms.grades(tmp_path) if isinstance(lms, Moodle) else ())
        assert lms.changed(tmp_path) == {"1": 2}


def test_an_attempt_that_lacks_a_question_needs_review(course, tmp_path):
    lms = Canvas(course)
    for student in "123":
        lms.sit(student, "commas", "wrong")
    rows = lms.download()
    rows[1][8:10] = "", ""
    assert "add up to 2 points, but the quiz has 3" in course.regrade(tmp_path, rows, status=1)["3"]["note"]
    assert lms.changed(tmp_path) == {"1": 2, "2": 2}


def test_points_that_a_spreadsheet_rounded_are_not_fudge_points(course, tmp_path):
    rows = numerical(course, (f"{course.rods[0].stress * 1000:.0f} kPa", "0.0"))
    rows[1][-1] = "0.004"
    assert course.regrade(tmp_path, rows)["1"]["lms"]["mark"] == 1
    rows[1][-1] = "0.01"
    assert course.regrade(tmp_path, rows, status=1)["1"]["lms"]["mark"] is None


def moodle(*answers):
    header = [*ENGLISH[:-1], "Grade/4.00", "Question 1", "Response 1", "Right answer 1"]
    text, right = "Variant TAG of this problem. Find the stress.", "part 1: 1250; part 2: Yes"
    start = ["Student", "Invented"]
    return [
        header,
        *(
            [
                *start,
                f"{at}@example.invalid",
                "Finished",
                "-",
                "-",
                "-",
                mark,
                text,
                f"part 1: {a}; part 2: {b}",
                right,
            ]
            for at, (a, b, mark) in enumerate(answers)
        ),
    ]


def test_moodle_pays_for_listed_mistakes_and_reads_commas_by_the_students_language(verdict, tmp_path):
    answers = {
        ("1,250", "Yes", 4): 4,  # an English site
        ("1.25 GPa", "No", 0): 3,
        ("2.5 GPa", "Yes", 1): 2.5,
        ("2500", "", 1.5): 1.5,
        ("1250,0", "Yes", 4): 4,  # a German one
        ("1250,0", "No", 0): 3,
        ("1250 kPa", "Yes", 4): 1,
        ("1250", "No", 1): 1,
        ("1,250", "No", 3): 3,
    }
    assert verdict(tmp_path, moodle(*answers), "--allow-lower") == list(answers.values())
    rows = moodle(("1250", "Yes", 4), ("1250", "No", 3))
    rows[2][-1] = "part 1: 1250; part 2: No"
    assert verdict(tmp_path, rows) == [4, None]


def test_the_grades_report_shows_each_students_language_and_blank_questions(course, tmp_path):
    lms = Moodle(course)
    lms.sit("english", "commas", "comma")
    lms.sit("german", "commas", "wrong").points[0] = 2
    lms.sit("german", "commas", "comma").points[:] = 2, 0  # and marked down by hand
    lms.sit("blank", "blank", "comma")
    report = lms.grades_rows()
    report[4][8] = "-"
    lms.regrade(tmp_path, "--grades", save(tmp_path / "marks.csv", report), "--attempt", "first")
    assert imported(tmp_path) == {"english": 3, "german": 2, "blank": 1}


def sat_at(course, worths, size, by_hand):
    """A class whose slots Moodle weighs so, with each student's fair mark out of 10. The first few were given 0.37."""
    rng, lms, fair = random.Random(size), Moodle(course), {}
    for student in map(str, range(size)):
        attempt = lms.sit(student, rng.choice(list(BAR)), rng.choice(list(ROD)))
        fair[student], attempt.fudge = (
            10 * (worths[0] * each[0] / 2 + worths[1] * each[1]) / sum(worths)
            - sum(attempt.points) * (each is attempt.points)
            for each in (attempt.fair, attempt.points)
        )
        attempt.fudge += 0.37 * (int(student) < by_hand)
    lms.worths = [5, 5]
    return lms, fair


@pytest.mark.parametrize("by_hand", [0, 2])
@pytest.mark.parametrize(
    ("worths", "said"), [((3, 4), "ratio 3 : 4"), ((1, 1), "all equal"), ((2, 1), "key's points")]
)
def test_slot_marks_are_found_exactly_in_spite_of_a_few_changed_totals(
    course, tmp_path, worths, said, by_hand
):
    lms, fair = sat_at(course, worths, 40, by_hand)
    assert said in run(*course.command(tmp_path, lms.download()), status=None).stdout
    marks = {student: mark for student, mark in imported(tmp_path).items() if int(student) >= by_hand}
    assert marks == pytest.approx({each: fair[each] for each in list(fair)[by_hand:]}, abs=1e-5)


@pytest.mark.parametrize("options", [(), ("--slot-marks", "3,4")])
def test_but_not_where_most_totals_were_changed(course, tmp_path, options):
    lms, _ = sat_at(course, (3, 4), 40, by_hand=30)
    results = lms.regrade(tmp_path, *options, status=1)
    assert lms.changed(tmp_path) == {}
    assert any(re.search("rules; Moodle holds .*do not confirm", each["note"]) for each in results.values())


def test_one_odd_total_does_not_change_the_slots_marks(course, tmp_path):
    lms = Moodle(course)
    lms.sit("fits", "commas")
    lms.sit("odd", "right", "wrong").fudge = 0.4  # which other slot marks would give
    lms.regrade(tmp_path)
    assert imported(tmp_path) == {"fits": 3, "odd": 2.4}


def test_slot_marks_that_are_no_round_ratio_come_from_the_grades_report(course, tmp_path):
    lms = Moodle(course)
    lms.worths = [7.37, 2.64]
    lms.sit("1", "commas", "wrong")
    assert lms.regrade(tmp_path, *lms.grades(tmp_path))["1"]["lms"]["mark"] == pytest.approx(7.37, abs=0.0051)


def test_a_blank_lists_its_spellings_in_the_unit_that_was_asked(tmp_path):
    course = Course(tmp_path, rod=SPEC_OF_ROD.replace("P / A", "{is: P / A, unit: GPa}"))
    lms = Canvas(course)
    lms.sit("1", "blank").points[1] = 0
    lms.sit("2", "blank", "wrong").typed[1] = [f"{course.rods[0].stress:.7f}"]
    lms.regrade(tmp_path)
    assert imported(tmp_path, "canvas") == {"1": 0, "2": 1}


def test_moodle_is_taken_to_have_asked_in_the_exports_unit_and_paid_what_it_listed(tmp_path):
    listed = SPEC_OF_ROD + HALVED.replace("0%", "50%")
    course = Course(tmp_path, rod=listed)
    (tmp_path / "bank/rod.yaml").write_text(listed.replace("P / A", "{is: P / A, unit: kPa}"))
    bar = course.bars[0].stress
    course.moodle(tmp_path, [course.row("a", "5.00", comma(bar), third=2), course.row("b", "6.67", third=7)])
    assert imported(tmp_path) == {"a": 8.33333, "b": 6.66667}


@pytest.mark.parametrize(("unit", "paid", "mark"), [("MPa", 1, 1), ("N/mm^2", 1, None), ("MPa", 0, None)])
def test_moodles_mark_settles_a_comma_only_in_the_unit_that_was_asked(course, tmp_path, unit, paid, mark):
    lms = Moodle(course)
    attempt = lms.sit("1", "blank")
    attempt.typed[1], attempt.points[1] = [f"{comma(course.rods[0].stress, 3)} {unit}"], paid
    assert lms.regrade(tmp_path, status=int(not mark))["1"]["lms"]["mark"] == mark


def test_two_doubtful_commas_that_matter_only_together_need_review(write, tmp_path):
    """Read as decimals, the second answer follows from the first. Neither does alone."""
    spec = write(spec_of({"P": "2.6"}, {"a": "P", "b": "a^2"}, ["a", "b"]), "bank/own.yaml")
    run("export", spec, "--to", "canvas", "-n", 1, "--out", tmp_path)
    rows = canvas("of this problem.", "2.0", ("3\\,141,9\\,866", 0), ("3\\,141,1\\,234", 0))
    rows[0][5] = rows[0][5].replace("TAG", read_csv(tmp_path / "own-canvas-key.csv")[0]["tag"])
    options = ("--bank", spec.parent, "--out", tmp_path)
    results = run_json("grade", "--responses", save(tmp_path / "class.csv", rows), *options, status=1)
    assert [each["status"] for each in results["students"]] == ["needs review", "graded"]
    assert "Cannot read '3,141' for a. 3,141 could mean" in results["students"][0]["note"]


@pytest.mark.parametrize("has_grades", [True, False])
def test_one_student_whose_moodle_reads_commas_is_not_paid_for_them_twice(course, tmp_path, has_grades):
    lms = Moodle(course)
    for student in "123":
        lms.sit(student, "commas")
    lms.sit("german", "carried", "comma").points[1] = 1
    said = run(*course.command(tmp_path, lms.download()), *lms.grades(tmp_path) if has_grades else ())
    assert (imported(tmp_path)["german"], said.stderr) == (2, "")


def test_right_answers_in_place_of_responses_are_noticed_in_any_language(course, tmp_path):
    rows = [course.row(who, mark) for who, mark in zip("abc", ("10.00", "3.33", "0.00"), strict=True)]
    german = [*ENGLISH, "Frage 1", "Richtige Antwort 1", "Frage 2", "Richtige Antwort 2"]
    assert "in place of responses" in run(*course.command(tmp_path, [german, *rows]), status=1).stderr
    course.moodle(tmp_path, rows)  # under English headings, these are a teacher's penalties
    assert imported(tmp_path) == {"a": 10, "b": 3.33, "c": 0}


def test_zeros_confirm_no_slot_marks(course, tmp_path):
    bar, rod = course.bars[0].stress, course.rods[0].stress
    rows = [course.row("a", "0.00", comma(bar), comma(2 * bar), comma(rod))]
    rows += [course.row(who, "0.00", "", "", "-") for who in "cd"]
    students = course.moodle(tmp_path, [*rows, course.row("e", "8.00")], status=1)
    assert [students[who]["status"] for who in "ace"] == ["needs review", "no answers", "graded"]


def test_given_slot_marks_stand_against_the_totals_only_on_the_teachers_word(course, tmp_path):
    lms = Moodle(course)
    lms.sit("1", "one unit").fudge = -0.5
    assert "With --slot-marks, these" in lms.regrade(tmp_path, "--slot-marks", "2,1", status=1)["1"]["note"]
    lms.regrade(tmp_path, "--slot-marks", "2,1", "--keep-adjustments")
    assert lms.changed(tmp_path) == {"1": 2.5}


def test_slots_that_were_changed_and_rescaled_come_exactly_from_the_grades_report(course, tmp_path):
    lms = Moodle(course)
    lms.worths = [10 * 3 / 7, 10 * 4 / 7]
    lms.sit("1", "commas", "wrong")
    student = lms.regrade(tmp_path, *lms.grades(tmp_path))["1"]
    assert (imported(tmp_path), student["out_of"]) == ({"1": 4.28571}, 3)
