"""Going round the loop again: regrade, import, download and regrade, with teachers and late attempts in between."""

import hashlib
import random
import re

import pytest

from tests.classroom.invented_class import imported
from tests.classroom.simulated_lms import BAR, COUNT, ROD, Canvas, Moodle
from tests.support import run

ANY = None  # exit status


def folder(tmp_path, name):
    (tmp_path / name).mkdir(exist_ok=True)
    return tmp_path / name


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("remembers", [True, False])
@pytest.mark.parametrize("kind", [Moodle, Canvas])
@pytest.mark.slow
def test_a_second_regrade_changes_nothing_and_no_teachers_change_is_undone(
    course, tmp_path, kind, remembers, seed
):
    rng = random.Random(seed)
    lms = kind(course, has_essay=bool(seed % 2), counting=list(COUNT)[seed % 3])
    students, count, maximum = list(map(str, range(1, 41))), COUNT[lms.counting], sum(lms.worths)
    touched, by_hand = (
        set(),
        {},
    )  # by_hand: the marks that a teacher gave to questions, by attempt and position
    overridden = set()  # those whose mark in the gradebook is one that the teacher typed there

    # An average that equals the latest attempt's own score leaves no fudge points, so it is written again.
    is_exact = remembers or kind is Moodle or lms.counting != "average"

    def sit(student):
        how = rng.choice(list(BAR)), rng.choice(list(ROD))
        lms.sit(student, *how, essay=rng.choice([0, 0.5, 2]), version=rng.randrange(4))
        overridden.intersection_update(lms.overrides)

    def teach(student):
        touched.add(student)
        attempt, change = rng.choice(lms.attempts[student]), rng.choice([-0.37, 0.29])
        if rng.random() < 0.5:
            position = rng.randrange(2)
            attempt.points[position] += change if 0 < attempt.points[position] + change < 1 else -change
            attempt.points[position] = abs(attempt.points[position])
            by_hand[id(attempt), position] = attempt.points[position]
            if kind is Canvas:
                lms.overrides.pop(student, None)
                overridden.discard(student)
        else:
            lms.override(student, abs(lms.mark(student) + change))
            overridden.add(student)

    def regrade(name):
        out = folder(tmp_path, "out" if remembers else name)
        extras = [*lms.grades(out), *lms.gradebook(out)] if kind is Moodle else []
        results = lms.regrade(out, *extras, status=ANY)
        lms.take(out)
        return results, lms.changed(out)

    for student in students:
        sit(student)
    raised = 0
    for round_ in range(3):
        for student in rng.sample(students, 10):
            sit(student)
        for student in rng.sample(students, 5):
            teach(student)
        before = lms.marks
        results, changed = regrade(f"first-{round_}")
        after, raised = lms.marks, raised + len(changed)
        for student in students:
            marks = [
                sum(by_hand.get((id(each), at), fair) for at, fair in enumerate(each.fair))
                for each in lms.attempts[student]
            ]
            assert before[student] <= after[student] <= max(maximum, before[student])
            assert (student in changed) == (after[student] != before[student]) or not is_exact
            if student not in touched:
                if results[student]["status"] == "needs review":  # an import and an override can look alike
                    assert (len(lms.attempts[student]) > 2, kind, remembers) == (True, Moodle, False)
                else:
                    assert after[student] == pytest.approx(max(count(marks), before[student]), abs=0.0051)
            elif student in overridden:
                assert after[student] == before[student]
            elif student in changed:
                # Only where each question's mark is the teacher's or the fair one, and no bonus or penalty counts.
                fudges = [each.fudge for each in lms.attempts[student]]
                assert kind is Canvas or after[student] == pytest.approx(
                    min(count(marks), maximum), abs=0.0051
                )
                assert kind is Moodle or after[student] <= count(marks) + max(0.0051, *fudges)
        assert regrade(f"second-{round_}")[1] == {} or not is_exact
        assert lms.marks == after
    assert raised > 10


def test_canvas_does_not_pay_a_raise_twice(course, tmp_path):
    canvas = Canvas(course)
    canvas.sit("1", "commas", "comma")
    canvas.sit("2", "carried")
    canvas.sit("2", "blank")  # on which the import lands
    for name in ("first", "second", "third"):
        results = canvas.regrade(out := folder(tmp_path, name))
        assert canvas.changed(out) == ({"1": 3, "2": 2} if name == "first" else {})
        assert imported(out, "canvas") == {"1": 3, "2": 2}
        canvas.take(out)
    assert [results[each]["lms"]["change"] for each in "12"] == ["same", "same"]


def test_a_wider_tolerance_builds_on_an_import_only_where_that_is_remembered(course, tmp_path):
    canvas = Canvas(course)
    canvas.sit("1", "commas", "wrong").typed[1] = [f"{1.03 * course.rods[0].stress:.4g}"]
    canvas.regrade(tmp_path)
    canvas.take(tmp_path)
    assert canvas.marks == {"1": 2}
    (student,) = canvas.regrade(folder(tmp_path, "other"), "--tolerance", "5%", status=1).values()
    assert "rules the answers earn 0, Canvas holds 2, and regraded they earn 3, out of 3" in student["note"]
    canvas.regrade(tmp_path, "--tolerance", "5%")
    assert canvas.changed(tmp_path) == {"1": 3}


@pytest.mark.parametrize(("fudge", "mark"), [(-0.5, 1.5), (0.25, 2.25), (1.5, 3), (-1, 1)])
def test_fudge_points_are_kept_on_request_and_only_once(course, tmp_path, fudge, mark):
    canvas = Canvas(course)
    canvas.sit("1", "carried").fudge = fudge  # 1 by Canvas's rules, and 2 regraded
    said = run(*course.command(tmp_path, canvas.download()), status=1).stderr
    assert f"earn 1, Canvas holds {1 + fudge:g}, and regraded they earn 2" in said
    assert f"{fudge:+g} is your own bonus or penalty, the mark is {mark:g}" in said
    assert canvas.changed(tmp_path) == imported(tmp_path, "canvas") == {}
    for options in (["--keep-adjustments"], ["--keep-adjustments"], []):
        canvas.regrade(tmp_path, *options)
        canvas.take(tmp_path)
        assert canvas.marks == {"1": mark}


def test_a_mark_that_was_entered_as_the_review_proposed_leaves_review(course, tmp_path):
    canvas = Canvas(course)
    canvas.sit("1", "carried").fudge = -0.5
    canvas.regrade(tmp_path, status=1)
    canvas.override("1", 1.5)
    assert canvas.regrade(tmp_path)["1"]["lms"]["mark"] == 1.5


def test_a_penalty_after_an_import_is_not_taken_for_one_before_it(course, tmp_path):
    canvas = Canvas(course)
    canvas.sit("1", "commas")
    canvas.regrade(tmp_path)
    canvas.take(tmp_path)
    canvas.override("1", 2.5)
    for _ in range(2):
        said = run(*course.command(tmp_path, canvas.download()), "--keep-adjustments", status=1).stderr
        assert "+1.5 may hold an earlier import" in said
        assert canvas.changed(tmp_path) == {}


@pytest.mark.parametrize("mark", [0.5, 1.25])
def test_a_mark_typed_into_canvass_gradebook_is_about_all_attempts(course, tmp_path, mark):
    canvas = Canvas(course)
    canvas.sit("1", "commas")  # 1, and 3 regraded
    canvas.sit("1", "blank", "wrong")
    canvas.override("1", mark)
    note = canvas.regrade(tmp_path, "--keep-adjustments", status=1)["1"]["note"]
    assert f"earn 1, Canvas holds {mark:g}, and regraded they earn 3" in note


def test_fudge_points_need_no_review_where_the_regrade_changes_nothing_that_counts(course, tmp_path):
    canvas = Canvas(course)
    canvas.sit("1").fudge = 2  # above the maximum
    canvas.sit("2", "half").fudge = -0.5
    canvas.sit("3", "carried", "wrong").fudge = 0.25
    canvas.sit("3", "commas")
    canvas.sit("4", "blank", "wrong").fudge = 0.5
    canvas.sit("4", "carried", "wrong")
    results = canvas.regrade(tmp_path)
    assert imported(tmp_path, "canvas") == {"1": 5, "2": 1.5, "3": 3, "4": 1}
    assert canvas.changed(tmp_path) == {"3": 3, "4": 1}
    assert "-0.5 points" in results["2"]["note"]


def test_an_attempt_with_fudge_points_is_in_doubt_if_it_could_become_the_highest(course, tmp_path):
    canvas = Canvas(course)
    canvas.sit("1", "carried", "wrong").fudge = 1.5  # 2.5 if that is a bonus
    canvas.sit("1", "half")
    assert canvas.regrade(tmp_path, status=1)["1"]["status"] == "needs review"
    canvas.regrade(tmp_path, "--keep-adjustments")
    assert canvas.changed(tmp_path) == {"1": 2.5}


@pytest.mark.parametrize("kind", [Moodle, Canvas])
def test_a_question_that_was_marked_by_hand_keeps_its_mark(course, tmp_path, kind):
    lms = kind(course)
    for student, points in {"1": 2, "2": 1, "3": 0, "4": 0.5}.items():
        lms.sit(student, "right", "comma").points[0] = points
    lms.sit("5", "carried", "comma").points[0] = 1.5  # more than the regrade's 1
    extras = lms.grades(tmp_path) if kind is Moodle else ()
    said = run(*course.command(tmp_path, lms.download()), *extras).stderr
    assert lms.changed(tmp_path) == {"1": 3, "2": 2, "3": 1, "4": 1.5, "5": 2.5}
    assert ("kept as set by hand" in said, "(1" in said, "(2" in said) == (True, False, True)


@pytest.mark.parametrize(("points", "mark"), [(0, 2), (0.5, 2.5), (1.5, 3)])
@pytest.mark.parametrize("kind", [Moodle, Canvas])
def test_unless_the_regrade_would_raise_that_question_further(course, tmp_path, kind, points, mark):
    lms = kind(course)
    lms.sit("1", "one unit").points[0] = points  # 1 by the LMS's rules, and 2 regraded
    extras = lms.grades(tmp_path) if kind is Moodle else ()
    note = lms.regrade(tmp_path, *extras, status=1)["1"]["note"]
    assert f"earn 2, {kind.__name__} holds {points + 1:g}, and regraded they earn 3" in note
    lms.regrade(tmp_path, *extras, "--keep-adjustments")
    assert lms.changed(tmp_path) == {"1": mark}


def test_a_moodle_total_that_was_changed_by_hand_gives_three_numbers_and_keeps_the_point(course, tmp_path):
    moodle = Moodle(course)
    for student in "abc":
        moodle.sit(student, "half")
    moodle.sit("bonus", "carried", "wrong").points[1] = 0.5
    moodle.sit("corrected", "one unit").points[0] = 2
    for options in ([], ["--slot-marks", "2,1"]):
        results = moodle.regrade(tmp_path, *options, status=1)
        assert "earn 0, Moodle holds 0.5, and regraded they earn 1, out of 3" in results["bonus"]["note"]
        assert (results["corrected"]["status"], moodle.changed(tmp_path)) == ("graded", {})
    moodle.regrade(tmp_path, "--keep-adjustments")
    assert moodle.changed(tmp_path) == {"bonus": 1.5}


def test_an_import_freezes_no_mark_that_did_not_change_and_the_next_thaws_one_that_did(course, tmp_path):
    moodle = Moodle(course)
    moodle.sit("same", "blank")
    moodle.sit("raised", "carried")
    said = run(*course.command(tmp_path, moodle.download())).stdout
    assert "upload class-moodle-import-changed.csv" in said
    assert "'Quiz: Week 1'" in said
    assert (moodle.changed(tmp_path), imported(tmp_path)) == ({"raised": 2}, {"same": 1, "raised": 2})
    moodle.take(tmp_path)
    for student in ("same", "raised"):
        moodle.sit(student)
    elsewhere = run(*course.command(folder(tmp_path, "other"), moodle.download()))
    assert "hiding a later attempt by Invented Student (raised@example.invalid)." in elsewhere.stderr
    assert "nothing to import" in elsewhere.stdout
    assert "wrote 2, so the import sets 3" in run(*course.command(tmp_path, moodle.download())).stdout
    assert moodle.changed(tmp_path) == {"raised": 3}


def test_moodles_gradebook_shows_overrides(course, tmp_path):
    moodle = Moodle(course)
    for student in ("imported", "frozen", "penalised"):
        moodle.sit(student, "carried")  # 1, and 2 regraded
    for student in ("bonus", "frozen by all marks"):
        moodle.sit(student, "blank")
    moodle.overrides = {"imported": 2, "frozen": 2, "penalised": 0.5, "bonus": 1.5, "frozen by all marks": 1}
    moodle.sit("frozen")
    moodle.sit("frozen by all marks")
    results = moodle.regrade(tmp_path, *moodle.gradebook(tmp_path), status=1)
    assert (moodle.changed(tmp_path), imported(tmp_path)) == (
        {"frozen": 3},
        {"imported": 2, "frozen": 3, "bonus": 1.5},
    )
    assert "earn 1, Moodle holds 0.5, and regraded they earn 2" in results["penalised"]["note"]
    assert "earn 3, Moodle holds 1" in results["frozen by all marks"]["note"]
    results = moodle.regrade(tmp_path, *moodle.gradebook(tmp_path), "--keep-adjustments", status=1)
    assert moodle.changed(tmp_path) == {"frozen": 3, "penalised": 1.5}
    moodle.take(tmp_path)
    moodle.regrade(tmp_path, *moodle.gradebook(tmp_path), "--keep-adjustments", status=1)
    assert moodle.changed(tmp_path) == {}
    assert "had an override of yours" in moodle.regrade(tmp_path, status=1)["penalised"]["note"]


@pytest.mark.parametrize(
    ("headings", "says"),
    [
        (("Quiz: Week 0 (Real)", "Quiz: Renamed (Real)", "Notes"), "Cannot tell which column"),
        (("Notes", "测验：Renamed（实数）", "Notes too"), None),
        (("Notes", "Total", "Notes too"), "not an export of Moodle's gradebook"),
    ],
)
def test_the_quizs_column_in_a_gradebook_is_never_guessed_among_several(course, tmp_path, headings, says):
    moodle = Moodle(course)
    moodle.sit("1", "commas")
    option, path = moodle.gradebook(tmp_path)
    usual = "Quiz: Week 0 (Real),Quiz: Week 1 (Real),Quiz: Week 1 (Feedback)"
    path.write_text(path.read_text("utf-8").replace(usual, ",".join(headings)), "utf-8")
    result = run(*course.command(tmp_path, moodle.download()), option, path, status=int(bool(says)))
    assert (says or f"under '{headings[1]}'") in result.output


def test_a_gradebook_that_lacks_a_student_is_refused(course, tmp_path):
    moodle = Moodle(course)
    moodle.sit("1")
    options = moodle.gradebook(tmp_path)
    moodle.sit("2")
    assert "no row for 2@" in run(*course.command(tmp_path, moodle.download()), *options, status=1).stderr


def test_a_stored_note_of_earlier_marks_is_read(course, tmp_path):
    """A failure here is a break for teachers: mend the code, never the pin. The student's id is 1."""
    code = hashlib.sha256(b"student\x001").hexdigest()[:16]
    entry = '{"held": [0.5], "mark": 1.5, "adjustment": -0.5, "is_written": true}'
    (tmp_path / ".week-canvas-regrades.json").write_text(
        f'{{"format": 1, "students": {{"{code}": [{entry}]}}}}'
    )
    canvas = Canvas(course)
    canvas.sit("1", "carried")
    canvas.override("1", 1.5)
    assert canvas.regrade(tmp_path)["1"]["lms"]["mark"] == 1.5


def test_a_damaged_note_of_earlier_marks_is_reported_and_kept(course, tmp_path):
    moodle = Moodle(course)
    moodle.sit("a", "commas")
    moodle.regrade(tmp_path)
    (note,) = tmp_path.glob(".*-regrades.json")
    assert "example.invalid" not in note.read_text()
    note.write_text("{")
    assert "cannot be read" in run(*course.command(tmp_path, moodle.download())).stderr
    assert (tmp_path / "kept-1" / note.name).read_text() == "{"


@pytest.mark.parametrize(("year", "warns"), [(2199, True), (2020, False)])
def test_a_quiz_that_has_not_closed_is_pointed_out(own_course, tmp_path, year, warns):
    quiz = own_course.folder / "week.yaml"
    quiz.write_text(quiz.read_text() + f"closes: {year}-02-08 23:59+01:00")
    own_course.export()
    moodle = Moodle(own_course)
    moodle.sit("a")
    said = run(*own_course.command(tmp_path, moodle.download())).stderr
    assert ("has not closed" in said and "8 February 2199 at 23:59 (UTC+01:00)" in said) == warns


def test_an_import_is_remembered_only_while_the_earlier_attempts_are_as_they_were(course, tmp_path):
    canvas = Canvas(course)
    first = canvas.sit("1", "commas", "wrong")
    first.typed[1] = [f"{1.03 * course.rods[0].stress:.4g}"]
    canvas.sit("1", "blank", "wrong")
    canvas.regrade(tmp_path)
    canvas.take(tmp_path)
    assert canvas.regrade(tmp_path, "--tolerance", "5%")["1"]["lms"]["mark"] == 3
    first.fudge = -1
    assert canvas.regrade(tmp_path, "--tolerance", "5%", status=1)["1"]["lms"]["mark"] is None


def test_a_lowered_mark_that_was_imported_is_not_lowered_again(course, tmp_path):
    canvas = Canvas(course)
    canvas.sit("1").typed[1] = [f"{1.005 * course.rods[0].stress:.4g}"]
    canvas.sit("1", "blank", "wrong")
    for name, changed in (("first", {"1": 2}), ("second", {})):
        canvas.regrade(out := folder(tmp_path, name), "--tolerance", "0.1%", "--allow-lower")
        assert canvas.changed(out) == changed
        canvas.take(out)


def test_a_penalty_on_a_late_attempt_is_not_undone_by_an_earlier_attempts_import(course, tmp_path):
    canvas = Canvas(course)
    canvas.sit("1", "commas")
    canvas.override("1", 3)
    canvas.sit("1", "half")
    canvas.override("1", 1.5)
    said = run(*course.command(tmp_path, canvas.download()), "--keep-adjustments", status=1).stderr
    assert re.search(
        r"class.csv:\d+: .* earn 2, Canvas holds 1.5, and regraded they earn 3.*\n.*by hand", said
    )
    assert "--keep-adjustments" not in said


def test_a_question_marked_by_hand_in_an_attempt_that_cannot_count_needs_no_review(course, tmp_path):
    canvas = Canvas(course)
    canvas.sit("1", "commas")
    canvas.sit("1", "one unit", "wrong").points[0] = 0.5
    canvas.regrade(tmp_path)
    assert canvas.changed(tmp_path) == {"1": 3}


@pytest.mark.parametrize("in_gradebook", [True, False])
def test_a_mark_that_was_entered_in_moodles_gradebook_as_proposed_leaves_review(
    course, tmp_path, in_gradebook
):
    moodle = Moodle(course)
    attempt = moodle.sit("1", "carried")
    if in_gradebook:
        moodle.override("1", 0.5)
    else:
        attempt.fudge = -0.5
        moodle.sit("2", "half")
    said = run(*course.command(tmp_path, moodle.download()), *moodle.gradebook(tmp_path), status=1).stderr
    assert re.search(r"class.csv:\d+: .*Moodle holds 0.5.*\n.*( is 1.5:|enter 1.5 by hand)", said)
    moodle.override("1", 1.5)
    assert moodle.regrade(tmp_path, *moodle.gradebook(tmp_path))["1"]["lms"]["mark"] == 1.5
    assert moodle.changed(tmp_path) == {}


@pytest.mark.parametrize("cell", ["part 1: 5", "an essay"])
def test_an_attempt_that_cannot_be_read_at_all_could_be_the_highest(course, tmp_path, cell):
    moodle = Moodle(course)
    moodle.sit("1", "half", "wrong")
    moodle.sit("1", "half")
    rows = moodle.download()
    rows[1][9 if ":" in cell else 8] = cell
    rows[1][11] = rows[2][11]
    assert course.regrade(tmp_path, rows, status=1)["1"]["status"] == "needs review"


def test_so_could_one_with_a_variant_that_is_in_no_key(course, tmp_path):
    moodle = Moodle(course)
    moodle.sit("1", "blank", "wrong").texts[0] = (
        "Variant A2A2A-A2A2A of this problem. It is from another export."
    )
    moodle.sit("1", "half")
    assert moodle.regrade(tmp_path, status=1)["1"]["status"] == "needs review"
    moodle.sit("1")
    assert moodle.regrade(tmp_path)["1"]["lms"]["mark"] == 3


def test_several_questions_marked_by_hand_are_all_adjusted_within_their_points(course, tmp_path):
    canvas = Canvas(course)
    canvas.sit("1", "commas", "comma").points[:] = 0.5, 0.25
    canvas.sit("2", "commas", "wrong").points[0] = 1
    canvas.sit("3", "one unit", "wrong").fudge = -2.5
    canvas.sit("4", "commas", "wrong").fudge = -1.5
    for _ in range(2):
        canvas.regrade(tmp_path, "--keep-adjustments")
        canvas.take(tmp_path)
        assert canvas.marks == {"1": 3, "2": 2, "3": -0.5, "4": 0.5}


def test_a_question_that_is_marked_by_hand_after_an_import_is_not_adjusted(course, tmp_path):
    canvas = Canvas(course)
    attempt = canvas.sit("1", "commas", "comma")
    canvas.regrade(tmp_path)
    canvas.take(tmp_path)
    attempt.points[1] = 0.5
    assert (
        "Settle the mark"
        in run(*course.command(tmp_path, canvas.download()), "--keep-adjustments", status=1).stderr
    )


def test_a_mark_that_moodle_was_given_before_is_not_called_another(course, tmp_path):
    moodle = Moodle(course)
    moodle.sit("1", "commas")
    first, second = (run(*course.command(tmp_path, moodle.download())).stdout for _ in range(2))
    assert first == second
    assert all(each in first for each in ("to 'Email address'", "--gradebook FILE", "After a late attempt"))
    assert (
        "--gradebook"
        not in run(*course.command(tmp_path, moodle.download()), *moodle.gradebook(tmp_path)).stdout
    )


def test_one_id_with_two_names_needs_review_and_an_absent_student_does_not(course, tmp_path):
    rows = [course.row("a", "10.00"), course.row("a", "10.00", day=2), [*course.row("b", "-")[:8], *"----"]]
    rows[1][0] = "Other"
    students = course.moodle(tmp_path, rows, status=1)
    assert [each["status"] for each in students.values()] == ["needs review", "no attempt"]


@pytest.mark.parametrize("kind", [Moodle, Canvas])
def test_a_worse_later_attempt_is_not_the_mark_to_change(course, tmp_path, kind):
    lms = kind(course)
    lms.sit("1")
    lms.sit("1", "blank")
    assert (lms.regrade(tmp_path)["1"]["lms"]["before"], lms.changed(tmp_path)) == (3, {})
