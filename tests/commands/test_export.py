import gzip
import zipfile

import pytest

import probbank
from probbank.export.registry import FORMATS
from probbank.model.record import Asked, read_record, record_beside
from probbank.spec.course.load import seed_of_quiz
from tests.support import HOMEWORK, ROOT, read_csv, rod, run


def test_papers_of_ones_own_problem_say_how_to_grade_them(write, tmp_path):
    path = write(rod())
    assert f'--bank "{path.parent}"' in run("export", path, "--to", "pdf", "-n", 1, "--out", tmp_path).stdout


@pytest.mark.parametrize(
    "quiz",
    [
        pytest.param(
            path, id=path.stem, marks=[] if path.stem in ("demo", "homework", "week-02") else pytest.mark.bank
        )
        for path in sorted((ROOT / "problems/quizzes").iterdir())
    ],
)
@pytest.mark.parametrize("to", ["moodle", "canvas", "pdf", "html", "scorm"])
@pytest.mark.slow
def test_the_same_quiz_gives_the_same_bytes(quiz, to, tmp_path):
    first, second = (probbank.export_files(quiz, to, n=1, out=tmp_path / name) for name in "ab")
    assert [path.read_bytes() for path in first] == [path.read_bytes() for path in second]


@pytest.mark.parametrize("to", ["moodle", "moodle-backup", "canvas"])
@pytest.mark.slow
def test_the_committed_samples_are_current(to, tmp_path):
    def content(path):
        """Not the PNGs' bytes, which change with the renderer's version; their names hash the drawings."""
        if path.suffix == ".mbz":
            return gzip.decompress(path.read_bytes())
        if path.suffix != ".zip":
            return path.read_bytes()
        with zipfile.ZipFile(path) as archive:
            return {name: name.endswith(".png") or archive.read(name) for name in archive.namelist()}

    for path in probbank.export_files(HOMEWORK, to, out=tmp_path):
        assert content(path) == content(ROOT / "exports/samples" / path.name), "run: make samples"


@pytest.mark.parametrize(
    ("to", "first", "last"),
    [
        ("moodle", "moodle-key.csv", "moodle.xml"),
        ("moodle-backup", "moodle-backup-key.csv", "moodle-backup.mbz"),
        ("canvas", "canvas.zip", "canvas-key.csv"),
        ("pdf", "pdf-key.csv", "responses-blank.csv"),
        ("html", "html-key.csv", "practice.html"),
        ("scorm", "scorm-key.csv", "scorm.zip"),
    ],
)
@pytest.mark.slow
def test_every_export_has_a_record_of_its_keys(to, first, last, write, tmp_path):
    files = probbank.export_files([write(rod())] * 2, to, n=2, out=tmp_path)
    assert files[0].name.endswith(first)
    assert files[-1].name.endswith(last)
    (key,) = tmp_path.glob("*-key.csv")
    assert record_beside(key) in files
    record = read_record(record_beside(key))
    assert [[each.id.split(".")[2] for each in section.variants] for section in record.sections] == [
        ["1", "1"],
        ["2", "2"],
    ]
    assert {each.id: each.keys for section in record.sections for each in section.variants} == {
        row["variant"]: (float(row["key"]),) for row in read_csv(key)
    }
    assert tmp_path.name not in record_beside(key).read_text(encoding="utf-8")


def test_the_canvas_key_is_in_the_unit_that_canvas_asks(write, tmp_path):
    spec = write(rod(("P / A", "{is: 0.35 N*m, unit: kN*m}")))
    key = probbank.export_files(spec, "canvas", n=1, out=tmp_path)[-1]
    assert [read_csv(key)[0][name] for name in ("key", "unit", "low", "high")] == [
        "0.35",
        "N·m",
        "0.3465",
        "0.3535",
    ]
    (section,) = read_record(record_beside(key)).sections
    assert (section.parts[0].asked, section.variants[0].keys) == (Asked("N·m", 3), (0.00035,))


@pytest.mark.parametrize("has_record", [True, False])
@pytest.mark.parametrize(("old", "new"), [(",sigma,,", ",sigma,12,"), ("Version 1-001", "007")])
@pytest.mark.slow
def test_a_sheet_that_was_typed_into_is_not_replaced(old, new, has_record, write, tmp_path):
    command = ("export", write(rod()), "--to", "pdf", "-n", 1, "--out", tmp_path)
    run(*command)
    assert not run(*command).stderr
    if not has_record:
        (tmp_path / "rod-pdf-record.json").unlink()
    sheet = tmp_path / "rod-responses-blank.csv"
    typed = sheet.read_bytes().replace(old.encode(), new.encode())
    sheet.write_bytes(typed)
    assert "typed into" in run(*command, status=1).stderr
    assert sheet.read_bytes() == typed


def test_replacing_other_variants_is_reported_and_an_edited_key_kept(write, tmp_path):
    quiz = write("format: 1\ntitle: Q\nproblems: [vessel-sphere]", "q.yaml")
    command = ("export", quiz, "--to", "html", "--out", tmp_path, "-n")
    run(*command, 1)
    assert not run(*command, 2).stderr
    assert "other variants" in run(*command, 2, "--units", "us").stderr
    write("my notes", "q-html-key.csv")
    run(*command, 2)
    assert (tmp_path / "kept-2/q-html-key.csv").read_text() == "my notes"


@pytest.mark.parametrize("to", FORMATS)
@pytest.mark.slow
def test_every_format_exports_a_course_with_a_key_for_each_quiz(to, write, tmp_path):
    write(rod(), "rod.yaml")
    write("format: 1\ntitle: Q\nproblems: [rod.yaml]", "q.yaml")
    course = write("format: 1\ntitle: C\nseed: 5\nquizzes: [q.yaml, q.yaml]", "c.yaml")
    steps = run("export", course, "--to", to, "-n", 1, "--seed", 6, "--out", tmp_path).stdout
    assert steps.count("Print ") + steps.count("Send ") + steps.count("In your course") == 1
    for name in ("q", "q-2"):
        key = tmp_path / f"c-{name}-{to}-key.csv"
        (row,), record = read_csv(key), read_record(record_beside(key))
        assert int(row["variant"].split(".")[2]) == record.seed == seed_of_quiz(name, 6)
        assert record.sections[0].variants[0].tag == row["tag"]
        assert probbank.grade(row["variant"], {"sigma": row["key"]}, bank=tmp_path)["score"] == 1


@pytest.mark.parametrize(
    ("to", "more", "warns"),
    [
        ("moodle", (), True),
        ("moodle", ("--seed", 109), True),
        ("moodle", ("--seed", 2027), False),
        ("html", (), False),
    ],
)
def test_a_graded_export_warns_of_a_public_seed(to, more, warns, tmp_path):
    result = run("export", "buckling", "--to", to, "-n", 1, "--out", tmp_path, *more)
    assert ("is public" in result.stderr) == warns
    assert (tmp_path / f"buckling-{to}-key.csv").exists()


def test_the_same_key_from_before_revisions_and_tags_is_replaced_quietly(write, tmp_path):
    command = ("export", write(rod()), "--to", "moodle", "-n", 2, "--out", tmp_path)
    run(*command)
    (tmp_path / "rod-moodle-record.json").unlink()
    key = tmp_path / "rod-moodle-key.csv"
    key.write_bytes(b"".join(line.rsplit(b",", 2)[0] + b"\r\n" for line in key.read_bytes().splitlines()))
    assert not run(*command).stderr
