import hashlib
import json
import re
import tarfile

import pytest
from lxml import etree

import probbank
from probbank.export.moodle import backup
from tests.export import moodle_stand_in as stand_in
from tests.export.awkward import AWKWARD
from tests.support import rod, run

QUIZ = "format: 1\ntitle: Rods\nvariants: 2\n"
COURSE = """\
format: 1
title: Course
timezone: America/Chicago
quizzes:
  - {quiz: q.yaml, opens: 2027-02-01 08:00, closes: 2027-02-08 23:59, lms: {attempts: 3, time_limit: 20}}
  - {quiz: q.yaml, title: Again, lms: {attempts: unlimited, mode: practice, solutions: after-each-attempt}}
  - {quiz: q.yaml, title: Exam, lms: {solutions: never}}
"""


def unpacked(path):
    with tarfile.open(path, "r:gz") as archive:
        files = {each.name: archive.extractfile(each).read() for each in archive}
    assert files["moodle_backup.xml"].startswith(
        b'<?xml version="1.0" encoding="UTF-8"?>\n<moodle_backup><information>'
    )
    return {name: etree.fromstring(data) if name.endswith(".xml") else data for name, data in files.items()}


def quizzes(files):
    return [
        files[f"{each}/quiz.xml"] for each in files["moodle_backup.xml"].xpath("//activity/directory/text()")
    ]


@pytest.fixture
def course(write):
    write(rod(), "rod.yaml")
    write(
        QUIZ + "instructions: Take *care* (h)\nproblems: [{problem: rod.yaml, points: 2.5}, rod.yaml]",
        "q.yaml",
    )
    return write(COURSE, "course.yaml")


def test_a_course_has_its_dates_settings_and_review_options(course, tmp_path):
    files = unpacked(probbank.export_files(course, "moodle-backup", out=tmp_path)[-1])
    information = files["moodle_backup.xml"][0]
    assert information.findtext("details/detail/type") == "course"
    assert information.findtext("original_course_startdate") == "0"  # or Moodle shifts the dates
    assert information.xpath("settings/setting[name='activities']/value/text()") == ["1"]
    tags = "name timeopen timeclose timelimit attempts_number preferredbehaviour reviewgeneralfeedback reviewrightanswer"
    assert [[each[0].findtext(tag) for tag in tags.split()] for each in quizzes(files)] == [
        ["Rods", "1801490400", "1802152740", "1200", "3", "deferredfeedback", "16", "16"],
        ["Again", "0", "0", "0", "0", "interactive", "69904", "69904"],
        ["Exam", "0", "0", "0", "1", "deferredfeedback", "0", "0"],
    ]
    assert [[float(each[0].findtext(tag)) for tag in ("sumgrades", "grade")] for each in quizzes(files)] == [
        [3.5, 3.5],
        [3.5, 0],
        [3.5, 3.5],
    ]
    assert {each[0].findtext("grademethod") for each in quizzes(files)} == {"1"}  # QUIZ_GRADEHIGHEST
    assert quizzes(files)[0][0].findtext("intro") == "<p>Take <em>care</em> &#40;h)</p>"


def test_each_slot_draws_from_a_pool_in_its_own_quiz(course, tmp_path):
    files = unpacked(probbank.export_files(course, "moodle-backup", out=tmp_path)[-1])
    variants = []
    for quiz in quizzes(files):
        listed = files[f"activities/quiz_{quiz.get('moduleid')}/inforef.xml"].xpath("//id/text()")
        assert list(map(float, quiz.xpath("//maxmark/text()"))) == [2.5, 1]
        for condition in quiz.xpath("//filtercondition/text()"):
            (pool,) = files["questions.xml"].xpath(f"*[@id={json.loads(condition)['questioncategoryid']}]")
            assert (pool.findtext("contextlevel"), pool.findtext("contextid")) == (
                "70",
                quiz.get("contextid"),
            )
            assert {pool.get("id"), pool.findtext("parent")} <= set(listed)
            variants += pool.xpath(".//question_bank_entry/idnumber/text()")
    assert len(set(variants)) == 3 * 2 * 2


def test_the_backup_holds_the_questions_of_the_xml(write, tmp_path):
    write(AWKWARD, "a.yaml")
    alone = "".join(f", {{problem: a.yaml, parts: {part}}}" for part in ("theta", "why", "shape"))
    quiz = write(f"{QUIZ}problems: [a.yaml, vessel-sphere{alone}]", "q.yaml")
    xml, mbz = (probbank.export_files(quiz, to, n=1, out=tmp_path)[-1] for to in ("moodle", "moodle-backup"))
    files = unpacked(mbz)
    assert files["moodle_backup.xml"].findtext(".//detail/type") == "activity"  # which cannot delete a course
    bank, images = files["questions.xml"], 0
    for expected in etree.parse(xml).xpath("question[idnumber]"):
        (question,) = bank.xpath(f"//*[idnumber='{expected.findtext('idnumber')}']//question[@id]")
        numbers = question.findtext(".//sequence", "").split(",")
        boxes = [bank.xpath(f"//question[@id={number}]")[0] for number in numbers if number]
        text = question.findtext("questiontext")
        for place, box in enumerate(boxes, start=1):
            assert box.findtext("parent") == question.get("id")
            text = text.replace(f"{{#{place}}}", box.findtext("questiontext"))
        assert text == expected.findtext("questiontext/text")
        for box, parsed in zip(boxes or [question], stand_in.boxes(expected), strict=True):
            assert not boxes or float(box.findtext("defaultmark")) == parsed.weight
            tolerances = {
                each.findtext("answer"): each.findtext("tolerance") for each in box.iter("numerical_record")
            }
            assert [
                (
                    each.findtext("answertext"),
                    float(tolerances.get(each.get("id"), 0)),
                    float(each.findtext("fraction")),
                    each.findtext("feedback"),
                )
                for each in box.iterfind(".//answers/answer")
            ] == [(text, float(tolerance or 0), *rest) for text, tolerance, *rest in parsed.answers]
        fields = [(area, question, area) for area in ("questiontext", "generalfeedback")]
        for area, owner, tag in fields + [
            ("answer", each, "answertext") for each in question.iterfind(".//answers/answer")
        ]:
            for name in re.findall(r'@@PLUGINFILE@@/([^"]+)', owner.findtext(tag)):
                (file,) = files["files.xml"].xpath(
                    f"*[filearea='{area}'][itemid={owner.get('id')}][filename='{name}']"
                )
                digest = file.findtext("contenthash")
                assert hashlib.sha1(files[f"files/{digest[:2]}/{digest}"]).hexdigest() == digest
                assert file.findtext("contextid") == quizzes(files)[0].get("contextid")
                images += 1
    assert images == len(files["files.xml"]) >= 5


def test_the_bytes_hold_no_date_of_today(course, tmp_path):
    first, second = (probbank.export_files(course, "moodle-backup", out=tmp_path / name)[-1] for name in "ab")
    assert first.read_bytes() == second.read_bytes()
    assert first.read_bytes()[4:8] == bytes(4)  # gzip's time


def test_a_large_course_is_split_by_quiz(course, tmp_path, monkeypatch):
    command = ("export", course, "--to", "moodle-backup", "--out", tmp_path)
    run(*command)
    size = (tmp_path / "course-moodle-backup.mbz").stat().st_size
    monkeypatch.setattr(backup, "FILE_BYTES", size - 1)
    assert "course-moodle-backup-002.mbz" in run(*command).stdout.partition("1. ")[2]
    paths = sorted(tmp_path.glob("*.mbz"))
    assert all(path.stat().st_size < size for path in paths)
    assert [quiz[0].findtext("name") for path in paths for quiz in quizzes(unpacked(path))] == [
        "Rods",
        "Again",
        "Exam",
    ]
    monkeypatch.setattr(backup, "FILE_BYTES", 100)
    assert "'Rods' alone" in run(*command, status=1).stderr


@pytest.mark.slow
def test_the_steps_say_merge_and_which_solutions_can_never_show(course, tmp_path):
    command = ("export", course, "--to", "moodle-backup", "--out", tmp_path)
    steps = run(*command).stdout
    assert "'Merge" in steps
    assert "never show" not in steps
    course.write_text(COURSE.replace(", closes: 2027-02-08 23:59", ""))
    assert re.search(r"never show .*\(Rods\)", run(*command).stdout)
