"""Exporting again in the middle of a semester: one quiz alone, copies of bundled problems, and what is kept."""

import io
import os
import re

import pytest
from PIL import Image

from probbank.model.record import read_record
from probbank.spec.bank import Bank, yaml_files
from tests.export.canvas_stand_in import read_package
from tests.export.test_moodle_backup import quizzes, unpacked
from tests.support import grid, read_csv, rod, run, run_json, spec_of

COURSE = "format: 1\ntitle: C\nseed: 77\nvariants: 2\nquizzes: [one.yaml, two.yaml, Week 3.yaml]"
TABLED = spec_of(
    {"c": "{row: T}", "P": grid(10, 90, 1, "kN")},
    {"F": """'P * (1 if c.ends == "pinned" else 4)'"""},
    ["F"],
    "tables: {T: {file: data/cols.csv}}",
)
COLUMNS = "name,ends,L (m)\nA,pinned,1\nB,pinned,2\n"


@pytest.fixture
def course(write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(rod(), "rod.yaml")
    for name in ("one", "two", "Week 3"):
        write(f"format: 1\ntitle: Quiz {name}\nproblems: [rod.yaml]", f"{name}.yaml")
    return write(COURSE, "c.yaml")


def test_one_quiz_keeps_its_variants_and_section_and_stands_hidden_beside_the_old(course, tmp_path, write):
    run("export", course, "--to", "moodle-backup")
    out = tmp_path / "exports"
    whole, key = (out / "c-moodle-backup.mbz").read_bytes(), read_csv(out / "c-week-3-moodle-backup-key.csv")
    titles = []
    for statement in ("A bar", "A tie"):
        write(rod(("A rod", statement)), "rod.yaml")
        said = run("export", course, "--to", "moodle-backup", "--only", "Week 3").stdout
        files = unpacked(out / "c-only-week-3-moodle-backup.mbz")
        (quiz,) = quizzes(files)
        module = files[f"activities/quiz_{quiz.get('moduleid')}/module.xml"]
        section = files[f"sections/section_{module.findtext('sectionid')}/section.xml"]
        assert [module.findtext("sectionnumber"), module.findtext("visible")] == ["3", "0"]
        assert [section.findtext("number"), section.findtext("name")] == ["3", "Quiz Week 3"]
        assert files["questions.xml"].xpath("//question_bank_entry/idnumber/text()") == [
            row["variant"] for row in key
        ]
        titles.append(quiz[0].findtext("name"))
        assert re.fullmatch(r"Quiz Week 3 \(update \w{4}\)", titles[-1])
        assert titles[-1] in said
    assert titles[0] != titles[1]
    assert (out / "c-moodle-backup.mbz").read_bytes() == whole
    assert read_csv(out / "kept-1/c-week-3-moodle-backup-key.csv") == key


def test_in_canvas_an_update_cannot_overwrite_a_quiz_that_has_attempts(course, tmp_path):
    run("export", course, "--to", "canvas")
    run("export", course, "--to", "canvas", "--only", "two.yaml", "--only", "one")
    whole, some = (
        {
            each.get("ident"): each.get("title")
            for name, root in read_package(tmp_path / "exports" / package).items()
            if name.endswith(".xml")
            for each in root.iter("assessment")
        }
        for package in ("c-canvas.zip", "c-only-one-two-canvas.zip")
    )
    assert [title.partition(" (update")[0] for title in some.values()] == ["Quiz one", "Quiz two"]
    assert not whole.keys() & some.keys()
    assert not set(whole.values()) & set(some.values())


def test_one_scorm_package_is_the_one_that_the_course_gives(course, tmp_path):
    assert "QUIZ" not in run("export", course, "--to", "scorm").stdout
    said = run("export", course, "--to", "scorm", "--only", "two", "--out", "alone").stdout
    assert "upload c-two-scorm.zip" in said
    assert [path.read_bytes() for path in (tmp_path / "alone").glob("*.zip")] == [
        (tmp_path / "exports/c-two-scorm.zip").read_bytes()
    ]


@pytest.mark.parametrize(
    ("source", "says"),
    [("c.yaml", "Did you mean 'two'"), ("two.yaml", "no course"), ("rod.yaml", "no course")],
)
def test_only_needs_a_quiz_of_a_course(course, source, says):
    assert says in run("export", source, "--to", "moodle", "--only", "twoo", status=1).stderr


def test_the_file_to_upload_is_printed_first(course):
    written = re.findall(r"Wrote (.*)", run("export", course, "--to", "moodle-backup").stdout)
    assert (written[0].endswith("c-moodle-backup.mbz"), len(written)) == (True, 7)


def test_a_teachers_new_question_is_not_filed_in_a_pool(course, tmp_path):
    run("export", "one.yaml", "--to", "moodle-backup", "-n", 1)
    categories = unpacked(tmp_path / "exports/one-moodle-backup.mbz")["questions.xml"]
    first = min(categories.xpath("*[parent != 0]"), key=lambda each: int(each.get("id")))
    assert (first.findtext("name"), first.find(".//question")) == ("Your own questions", None)


@pytest.mark.parametrize(
    ("change", "is_kept"),
    [
        ("seed: 2", True),
        ("carried_credit: 50%", True),  # which the key does not show
        ("variants: 1", True),
        ("variants: 3", False),
        ("closes: 2027-02-08 23:59+01:00", False),
    ],
)
def test_the_earlier_key_and_record_are_kept_if_grading_needs_them(course, tmp_path, write, change, is_kept):
    quiz, out = "format: 1\ntitle: Q\nproblems: [rod.yaml]\n", tmp_path / "exports"
    run("export", write(quiz, "q.yaml"), "--to", "moodle", "-n", 2)
    before = {name: (out / name).read_bytes() for name in ("q-moodle-key.csv", "q-moodle-record.json")}
    count = [] if "variants" in change else ["-n", 2]
    said = run("export", write(quiz + change, "q.yaml"), "--to", "moodle", *count).stderr
    assert {path.name: path.read_bytes() for path in out.glob("kept-1/*")} == (before if is_kept else {})
    assert ("kept-1" in said) == is_kept


@pytest.mark.slow
def test_a_sheet_is_graded_by_its_own_record_after_a_new_export(course, tmp_path, write):
    quiz = "format: 1\ntitle: Q\nvariants: 1\nproblems: [{problem: rod.yaml, points: %d}]"
    run("export", write(quiz % 3, "q.yaml"), "--to", "pdf")
    (key,) = read_csv(tmp_path / "exports/q-pdf-key.csv")
    sheet = write((tmp_path / "exports/q-responses-blank.csv").read_bytes(), "sheet.csv")
    sheet.write_bytes(sheet.read_bytes().replace(b",sigma,,", f",sigma,{key['key']},".encode()))
    run("export", write(quiz % 5, "q.yaml"), "--to", "pdf")
    result = run("grade", "--responses", sheet, "--bank", ".")
    assert ("kept-1" in result.stdout, result.stderr) == (True, "")
    assert read_csv(tmp_path / "exports/sheet-gradebook.csv")[0]["points"] == "3"


def test_a_copy_that_is_not_used_says_why_and_how(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    export = ("export", "vessel-sphere", "--to", "moodle", "-n", 1, "--seed", 5)
    copy, xml = tmp_path / "mine/vessel-sphere.yaml", tmp_path / "exports/vessel-sphere-moodle.xml"
    assert '"id: vessel-sphere"' in run("new", "mine/vessel-sphere.yaml", "--from", "vessel-sphere").stdout
    copy.write_text(copy.read_text("utf-8").replace("\ntitle: ", "\ntitle: Mended "), "utf-8")
    assert "set id: vessel-sphere" in run(*export, "--bank", "mine").stderr
    copy.write_text(copy.read_text("utf-8").replace("id: my-", "id: "), "utf-8")
    assert '--bank "mine"' in run(*export).stderr
    assert "Mended" not in xml.read_text("utf-8")
    said = run(*export, "--bank", "mine").stderr
    assert ("takes the place" in said, "not used" in said) == (True, False)
    assert "Mended" in xml.read_text("utf-8")


def test_a_bank_or_a_quiz_of_ones_own_that_is_not_used_is_named(course, write):
    write(rod(), "mine/rod.yaml")
    write("format: 1\ntitle: Mine\nproblems: [rod.yaml]", "buckling.yaml")
    said = run(
        "export", write(COURSE.replace("one.yaml", "buckling"), "c.yaml"), "--to", "moodle", "--bank", "mine"
    )
    assert "No problem in mine is used" in said.stderr
    assert "buckling.yaml is not used" in said.stderr
    assert "used" not in run("export", "rod", "--to", "moodle", "-n", 1, "--bank", "mine").stderr


def test_a_tables_words_are_in_the_revision_and_an_edit_in_place_is_seen(write, tmp_path):
    write(TABLED)
    write(COLUMNS, "data/cols.csv")
    bank = Bank([tmp_path])
    first = bank.load("own")
    write("\ufeff" + COLUMNS.replace(",", ";").replace("\n", "\r\n"), "data/cols.csv")
    assert bank.load("own").info.revision == first.info.revision
    write(COLUMNS.replace("B,pinned", "B,fixed"), "data/cols.csv")
    second = bank.load("own")
    assert second.info.revision != first.info.revision
    assert second.setup("si").fingerprint == first.setup("si").fingerprint  # which is in stored ids


def test_an_image_is_in_the_revision_and_is_found_once_it_is_added(write, tmp_path):
    write(rod(more="figure: {file: art/rod.png, alt: A rod.}"))
    bank, revisions = Bank([tmp_path]), set()
    (tmp_path / "art").mkdir()
    assert "no file" in bank.scan()[1][0].message
    for colour in ("white", "black"):
        Image.new("RGB", (8, 8), colour).save(data := io.BytesIO(), "png")
        write(data.getvalue(), "art/rod.png")
        revisions.add(bank.load("rod").info.revision)
    assert len(revisions) == 2


def test_a_sheet_notices_a_tables_new_words_and_one_from_release_1_1_still_grades(write, tmp_path):
    """Release 1.1 gave this spec the revision 8a8df5."""
    spec = write(TABLED, "bank/own.yaml")
    write(COLUMNS, "bank/data/cols.csv")
    run("export", spec, "--to", "moodle", "-n", 1, "--out", tmp_path / "far")
    (key,) = read_csv(tmp_path / "far/own-moodle-key.csv")
    assert read_record(tmp_path / "far/own-moodle-record.json").sections[0].revision != "8a8df5"

    def graded(revision, status):
        sheet = write(
            f"student,variant,revision,F\nInvented,{key['variant']},{revision},{key['key']}", "s.csv"
        )
        options = ("--bank", spec.parent, "--out", tmp_path)
        return run_json("grade", "--responses", sheet, *options, status=status)["students"][0]["score"]

    assert graded("rev 8a8df5", 0) == graded(key["revision"], 0) == 1
    write(COLUMNS.replace("pinned,", "fixed,").replace("A,fixed", "A,pinned"), "bank/data/cols.csv")
    assert graded(key["revision"], 1) is None


def test_hidden_folders_are_not_entered(write, tmp_path, monkeypatch):
    for name in ("a.yaml", "sub/b.YML", ".venv/lib/c.yaml", "sub/.d.yaml"):
        write("", name)
    entered, scandir = [], os.scandir
    monkeypatch.setattr("os.scandir", lambda path: entered.append(str(path)) or scandir(path))
    assert yaml_files(tmp_path) == [tmp_path / "a.yaml", tmp_path / "sub/b.YML"]
    assert not any(".venv" in each for each in entered)
