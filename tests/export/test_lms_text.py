"""What students read in an LMS: tables, and the notes on how to type a number."""

import pytest
from lxml import etree, html

import probbank
from tests.export import moodle_stand_in
from tests.export.canvas_stand_in import items, read_package
from tests.export.test_moodle_backup import quizzes, unpacked
from tests.support import rod

TABLE = "\n\n  | Shape | d | Note |\n  |---|---|:-:|\n  | W200×31.3 | 307 | 1 |\n  | W250×28.4 | −2.79 | 2 |"
TWO_PARTS = rod(
    ("statement: A rod", "statement: |\n  A rod"),
    ("{{ P }}.", "{{ P }}." + TABLE),
    ("parts:", "  n: 1000 MPa / sigma\nparts:"),
    more="  n: Factor.",
)


@pytest.fixture
def quiz(write):
    write(TWO_PARTS, "rod.yaml")
    return write(
        f"format: 1\ntitle: Q\nvariants: 1\nlms: {{canvas_layout: blanks}}\nproblems: [rod.yaml]\ninstructions: |{TABLE}"
    )


def test_every_table_has_rules_and_padding_and_numbers_align_right(quiz, tmp_path):
    backup = unpacked(probbank.export_files(quiz, "moodle-backup", out=tmp_path)[-1])
    canvas = read_package(probbank.export_files(quiz, "canvas", out=tmp_path)[0])
    (settings,) = (root for name, root in canvas.items() if name.endswith("_meta.xml"))
    for text in (
        backup["questions.xml"].findtext(".//questiontext"),
        quizzes(backup)[0].findtext(".//intro"),
        items(canvas)[0].findtext(".//mattext"),
        settings.findtext("description"),
    ):
        cells = html.fromstring(text).xpath("//th | //td")
        styles = [dict(each.split(":") for each in cell.get("style").split(";")) for cell in cells]
        assert [cell.text for cell in cells[3:6]] == ["W200×31.3", "307", "1"]
        assert all({"border", "padding"} <= each.keys() for each in styles)
        assert [each.get("text-align") for each in styles] == [None, "right", "center"] * 3


def test_a_large_table_still_fits_canvas(write, tmp_path):
    spec = write(TWO_PARTS.replace(TABLE, TABLE + "\n  | W1 | 2 | 3 |" * 60))
    text = items(read_package(probbank.export_files(spec, "canvas", n=1, out=tmp_path)[0]))[0].findtext(
        ".//mattext"
    )
    table = html.fromstring(text).find(".//table")
    assert (table.get("border"), table.get("cellpadding"), len(table.findall(".//tr"))) == ("1", "6", 63)


def test_the_format_is_told_before_the_boxes_and_again_after_a_wrong_number(quiz, tmp_path):
    question = etree.parse(probbank.export_files(quiz, "moodle", out=tmp_path)[-1]).find("*[@type='cloze']")
    text = question.findtext("questiontext/text")
    assert text.index("with a decimal point") < text.index(":NUMERICAL:")
    feedback = moodle_stand_in.matching(moodle_stand_in.boxes(question)[0], 756e9)[3]
    assert all(word in feedback for word in ("comma", "unit"))
    text = items(read_package(probbank.export_files(quiz, "canvas", out=tmp_path)[0]))[0].findtext(
        ".//mattext"
    )
    assert text.index("with a decimal point") < text.index("[part_a]")
