import zipfile

import openpyxl
import pytest

import probbank
from tests.support import rod, run, run_json


def workbook(path, rows, *, stored="<v></v>", kind="", is_calculated=False):
    """As a script writes one. `stored` is what each formula holds as its result."""
    book = openpyxl.Workbook()
    book.calculation.fullCalcOnLoad = not is_calculated
    for row in rows:
        book.active.append(row)
    book.save(path)
    with zipfile.ZipFile(path) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    sheet = files["xl/worksheets/sheet1.xml"].decode().replace("<v />", "<v></v>").replace("<v/>", "<v></v>")
    sheet = sheet.replace("</f><v></v>", f"</f>{stored}").replace('"><f>', f'"{kind}><f>')
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in (files | {"xl/worksheets/sheet1.xml": sheet}).items():
            archive.writestr(name, data)
    return path


@pytest.mark.parametrize(
    ("saved", "status"),
    [
        ({}, "needs review"),
        ({"is_calculated": True}, "needs review"),
        ({"stored": "<v>0</v>"}, "needs review"),
        ({"stored": "<v>0</v>", "is_calculated": True}, "graded"),
        ({"stored": "<v>5</v>"}, "graded"),
        ({"kind": ' t="str"', "is_calculated": True}, "no answers"),
    ],
)
def test_a_formula_with_no_value_is_not_an_empty_answer(saved, status, write, tmp_path):
    (variant,) = probbank.generate(write(rod(), "bank/rod.yaml"), 1)["variants"]
    rows = [
        ["student", "variant", "sigma", "total"],
        ["A", variant["id"], "=2+3"],
        ["B", variant["id"], 7, "=C3"],
    ]
    sheet = workbook(tmp_path / "sheet.xlsx", rows, **saved)
    options = ("--bank", tmp_path / "bank", "--out", tmp_path)
    a, b = run_json("grade", "--responses", sheet, *options, status=int(status == "needs review"))["students"]
    assert (a["status"], b["status"]) == (status, "graded")
    assert ("line 2: A cell in this row is a formula" in a["note"]) == (status == "needs review")


def test_nor_is_it_a_students_name(tmp_path):
    roster = workbook(tmp_path / "class.xlsx", [["id", "name"], ["1", "Invented"], ["2", '=B2&" too"']])
    said = run(
        "export", "vessel-sphere", "--to", "pdf", "--roster", roster, "--out", tmp_path, status=1
    ).stderr
    assert "class.xlsx:3: A cell in this row is a formula" in said
