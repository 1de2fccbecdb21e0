"""Which export a download is graded by, once a quiz has been exported more than once."""

import shutil

import pytest

from tests.classroom.invented_class import QUIZ, ROD, Course, comma, imported, save
from tests.classroom.simulated_lms import Canvas, Moodle
from tests.support import read_csv, run, run_json, spec_of


def sat(lms):
    lms.sit("1", "commas")
    lms.sit("2", "half", "wrong", version=1)
    return lms


@pytest.mark.parametrize(("kind", "to"), [(Moodle, "moodle"), (Canvas, "canvas")])
def test_a_download_finds_its_own_export_after_one_with_another_seed(own_course, tmp_path, kind, to):
    lms, key = sat(kind(own_course)), own_course.folder / f"week-{to}-key.csv"
    for seed in (4, 5, 6):
        own_course.export(to, "--seed", seed)
    said = run(*own_course.command(tmp_path, lms.download(), key))
    assert f"questions are from {own_course.folder / 'kept-1' / key.name}." in said.stderr
    assert imported(tmp_path, to) == {"1": 3, "2": 1}
    options = ("--bank", own_course.folder / "bank", "--out", own_course.folder, "--attempt", "last")
    run("grade", "--responses", tmp_path / "class.csv", *options)
    assert imported(own_course.folder, to) == {"1": 3, "2": 1}


def test_with_no_export_nearby_the_key_is_asked_for(course, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    command = course.command(tmp_path, sat(Moodle(course)).download())
    assert "Add --key" in run(*command[:3], status=1).stderr
    run(*command[:3], *command[5:], "--record", course.folder / "week-moodle-record.json")
    assert imported(tmp_path) == {"1": 3, "2": 1}


def test_a_quiz_may_hold_questions_of_two_exports(own_course, tmp_path):
    moodle = sat(Moodle(own_course))
    (own_course.folder / "other.yaml").write_text(QUIZ.replace("seed: 4", "seed: 9"))
    run(
        "export",
        own_course.folder / "other.yaml",
        "--to",
        "moodle",
        "--bank",
        own_course.folder / "bank",
        "--out",
        own_course.folder,
    )
    own_course.read_variants(own_course.folder / "other-moodle-key.csv")
    moodle.sit("3", "carried")
    moodle.regrade(tmp_path)
    assert imported(tmp_path) == {"1": 3, "2": 1, "3": 2}


@pytest.mark.parametrize(("kind", "to"), [(Moodle, "moodle"), (Canvas, "canvas")])
def test_after_a_key_was_mended_the_lmss_marks_show_which_export_it_has(tmp_path, kind, to):
    """The first export took the stress in the rod for seven times what it is."""
    course = Course(tmp_path, rod=ROD.replace("P / A", "7 * P / A"))
    course.export(to)
    old, new, key = kind(course), kind(course), tmp_path / f"week-{to}-key.csv"
    old.sit("1").points[1] = 0
    old.sit("2", rod="wrong").points[1] = 1
    new.sit("1", "commas")
    (tmp_path / "bank/rod.yaml").write_text(ROD)
    course.export(to)
    assert "add --mended" in run(*course.command(tmp_path, old.download(), key), status=1).stderr
    results = course.regrade(tmp_path, old.download(), "--mended", key=key)
    assert [results[each]["lms"]["change"] for each in "12"] == ["raised", "not lowered"]
    assert old.changed(tmp_path) == {"1": 3}
    said = run(*course.command(tmp_path, new.download(), tmp_path / "kept-1" / key.name)).stderr
    assert (f"questions are from {key}." in said, imported(tmp_path, to)) == (True, {"1": 3})


def test_where_two_exports_fit_the_downloads_name_decides_or_the_other_is_named(own_course, tmp_path):
    canvas, key = sat(Canvas(own_course)), own_course.folder / "week-canvas-key.csv"
    own_course.export("canvas")
    (own_course.folder / "week.yaml").write_text(QUIZ.replace("Week 1", "'Week 1: again'"))
    own_course.export("canvas")
    command = list(own_course.command(tmp_path, canvas.download(), key))
    assert "fits both" in run(*command).stderr
    for name, title in (("Week 1", "Week 1"), ("Week 1_ again", "Week 1: again")):
        command[2] = shutil.copy(
            tmp_path / "class.csv", tmp_path / f"{name} Quiz Student Analysis Report.csv"
        )
        said = run(*command)
        assert ("fits both" in said.stderr, f"know '{title}'" in said.stdout) == (False, True)


def test_the_record_is_followed_where_the_key_was_changed(own_course, tmp_path):
    rows = read_csv(own_course.key)
    changed = [row | {"key": row["key"].replace(".", ""), "points": "9", "low": "x"} for row in rows]
    save(own_course.key, [list(rows[0]), *(row.values() for row in changed)], ";")
    said = run(*own_course.command(tmp_path, sat(Moodle(own_course)).download())).stderr
    assert ("has been changed since the export" in said, imported(tmp_path)) == (True, {"1": 3, "2": 1})
    (own_course.folder / "week-moodle-record.json").unlink()
    assert (
        "as the export wrote it"
        in run(*own_course.command(tmp_path, sat(Moodle(own_course)).download()), status=1).stderr
    )


@pytest.mark.parametrize("key", ["canvas", "moodle", "canvas with no record", "moodle with no record"])
def test_a_number_in_canvas_is_in_the_unit_that_was_asked(write, tmp_path, key):
    """The rod's 1 to 9 MPa are too narrow a range in GPa, so Canvas asks for MPa."""
    course, to = Course(tmp_path, rod=ROD.replace("P / A", "{is: P / A, unit: GPa}")), key.split()[0]
    course.export("canvas", "--out", tmp_path if to == "canvas" else tmp_path / "far")
    if "no record" in key:
        (tmp_path / f"week-{to}-record.json").unlink()
    canvas = Canvas(course)
    canvas.sit("1", "blank", "comma")
    canvas.sit("2", "blank").points[1] = 0
    results = course.regrade(tmp_path, canvas.download(), key=tmp_path / f"week-{to}-key.csv")
    assert [results[each]["lms"]["mark"] for each in "12"] == [1, 0]


def test_a_tolerance_and_points_are_worked_back_from_a_key_with_no_record(own_course, tmp_path):
    (own_course.folder / "week.yaml").write_text(
        QUIZ.replace("rod]", "{problem: rod, tolerance: 4%, points: 6}]")
    )
    own_course.export()
    (own_course.folder / "week-moodle-record.json").unlink()
    rod = own_course.rods[0].stress
    rows = [
        own_course.row(who, "2.50", third=comma(each * rod)) for who, each in (("a", 1.035), ("b", 1.045))
    ]
    own_course.moodle(tmp_path, rows)
    assert imported(tmp_path) == {"a": 10, "b": 2.5}


def test_a_typo_that_was_mended_leaves_a_mistakes_credit_open(tmp_path):
    """Moodle paid half for the doubled stress, which today's spec cannot vouch for."""
    listed = ROD + "mistakes: {half: {instead: {A: A / 2}, feedback: Half., credit: 50%}}"
    course = Course(tmp_path, rod=listed)
    (tmp_path / "bank/rod.yaml").write_text(listed.replace("50%", "75%"))
    rows = [course.row("a", "8.33", third=2), course.row("b", "6.67", third=7)]
    course.moodle(tmp_path, rows)
    assert imported(tmp_path) == {"a": pytest.approx(10 * 2.75 / 3), "b": 6.66667}


def test_a_numbered_option_keeps_its_meaning_when_the_options_are_reordered(write, tmp_path):
    labels = {
        "yields": "It yields before anything else can happen",
        "buckles": "It buckles before anything else can happen",
    }

    def spec(order):
        options = ", ".join(f"{each}: {labels[each]}" for each in order)
        steps = {"mode": """'"yields" if P > 0 else "buckles"'"""}
        return write(
            spec_of({"P": "50 kN"}, steps, [f"mode: {{ask: How?, options: {{{options}}}}}"]), "bank/own.yaml"
        )

    run(
        "export",
        spec(["yields", "buckles"]),
        "--to",
        "canvas",
        "--canvas-layout",
        "blanks",
        "-n",
        1,
        "--out",
        tmp_path,
    )
    spec(["buckles", "yields"])
    (key,) = read_csv(tmp_path / "own-canvas-blanks-key.csv")
    text = f"1: Variant {key['tag']} of this problem. Type one of Option 1 / Option 2:"
    rows = [
        ["name", "id", "section", "section_id", "submitted", text, "1.0", "n correct", "n incorrect", "score"]
    ]
    rows += [
        ["Invented", at, "A", "7", "-", typed, paid, 0, 0, paid]
        for at, typed, paid in ((1, "1", 1), (2, "Option 2", 0))
    ]
    options = ("--bank", tmp_path / "bank", "--out", tmp_path, "--mended", "--allow-lower")
    students = run_json("grade", "--responses", save(tmp_path / "class.csv", rows), *options)["students"]
    assert [each["variants"][0]["score"] for each in students] == [1, 0]
