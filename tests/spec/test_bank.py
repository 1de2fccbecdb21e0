import pytest

from probbank import ProbbankError
from probbank.spec.bank import Bank
from probbank.spec.yaml_file import read_yaml
from tests.support import ROOT, rod

OWN = rod(("id: rod", "id: vessel-sphere"))


@pytest.mark.parametrize(
    "saved",
    [
        OWN.replace("P / A", "P + A"),
        OWN.replace("id:", '"id" :').replace("P / A", "P + A"),
        OWN.replace("Rod", "Стержень").encode("cp1251"),
        OWN + "materials: table.csv",
    ],
    ids=range(4),
)
def test_a_broken_problem_does_not_fall_back_to_the_bundled_one(saved, write):
    write("no heading", "table.csv")
    bank = Bank([write(saved, "mine.yaml").parent])
    with pytest.raises(ProbbankError, match=r"mine\.yaml|table\.csv"):
        bank.load("vessel-sphere")
    assert bank.load("vessel-cylinder").id == "vessel-cylinder"


@pytest.mark.slow
def test_both_yaml_parsers_read_the_bundled_files_alike():
    for path in [*ROOT.glob("problems/*/*.yaml"), *ROOT.glob("courses/*.yaml")]:
        assert read_yaml(path, is_ours=True) == read_yaml(path)
