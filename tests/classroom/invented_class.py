"""A two-problem quiz, and downloads of it for invented students. Answers are worked here from the givens."""

import csv
import re
from typing import NamedTuple

from tests.support import read_csv, rod, run, run_json

BAR = rod(
    ("id: rod", "id: bar"),
    ("  sigma: P / A\n", "  sigma: P / A\n  twice: 2 * sigma\n"),
    ("  sigma: Find the stress.\n", "  sigma: Find the stress.\n  twice: Find the peak, at twice that.\n"),
)
ROD = rod(("from: 10, to: 90", "from: 1, to: 9"), ("from: 100, to: 900", "from: 1010, to: 1090"))
HALVED = "mistakes: {half-the-area: {instead: {A: A / 2}, feedback: Use the whole area., credit: 0%}}"
QUIZ = "format: 1\ntitle: Week 1\nseed: 4\nvariants: 4\nproblems: [bar, rod]\n"
ENGLISH = [
    "Last name",
    "First name",
    "Email address",
    "State",
    "Started on",
    "Completed",
    "Time taken",
    "Grade/10.00",
]


def imported(folder, lms="moodle", which=""):
    """The marks in an import file, by student. `which` is `-changed` for the file of those that changed."""
    rows = [list(row.values()) for row in read_csv(folder / f"class-{lms}-import{which}.csv")]
    return (
        {row[0].partition("@")[0]: float(row[1]) for row in rows}
        if lms == "moodle"
        else {row[1]: float(row[3]) for row in rows}
    )


def comma(number, decimals=4):
    return f"{number:.{decimals}f}".replace(".", ",")


def save(path, rows, delimiter=","):
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows(rows)
    return path


class Variant(NamedTuple):
    id: str
    tag: str
    P: float
    A: float

    @property
    def stress(self):
        return 1000 * self.P / self.A

    def text(self, tagged=True, part=""):
        tag = f"Variant {self.tag} of this problem{part and ', part '}{part}. " if tagged else ""
        return (
            f"{tag}A rod of area \\(A\\) = {self.A:g} mm² carries \\(P\\) = {self.P:g} kN.\nFind the stress."
        )


class Course:
    def __init__(self, folder, rod=ROD):
        self.folder = folder
        for name, text in (("bank/bar.yaml", BAR), ("bank/rod.yaml", rod), ("week.yaml", QUIZ)):
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(text, encoding="utf-8")
        self.export()
        self.key = folder / "week-moodle-key.csv"
        self.read_variants(self.key)

    def read_variants(self, key):
        self.bars, self.rods = (
            [
                Variant(row["variant"], row["tag"], *map(float, re.findall(r"= ([0-9.]+)", row["given"])))
                for row in read_csv(key)
                if (row["problem"], row["part"]) == (problem, "sigma")
            ]
            for problem in ("bar", "rod")
        )

    def export(self, to="moodle", *options):
        places = ("--bank", self.folder / "bank", "--out", self.folder)
        run("export", self.folder / "week.yaml", "--to", to, *places, *options)

    def row(self, who, mark, first=1, second=2, third=1, *, day=1, version=0, tagged=True):
        """A number stands for that multiple of the stress; text is as typed."""
        bar, rod = self.bars[version], self.rods[version]
        a, b, c = (
            each if isinstance(each, str) else f"{each * variant.stress:.4g}"
            for each, variant in ((first, bar), (second, bar), (third, rod))
        )
        start = [
            "Student",
            "Invented",
            f"{who}@example.invalid",
            "Finished",
            f"{day} May 2027  1:05 PM",
            "-",
            "-",
            mark,
        ]
        return [*start, bar.text(tagged), f"part 1: {a}; part 2: {b}", rod.text(tagged), c]

    def moodle(self, out, rows, *options, status=0, header=None, key=None):
        header = header or [*ENGLISH, "Question 1", "Response 1", "Question 2", "Response 2"]
        return self.regrade(out, [header, *rows], *options, status=status, key=key)

    def regrade(self, out, rows, *options, status=0, key=None):
        """By student."""
        results = run_json(*self.command(out, rows, key), *options, status=status)
        return {each["student"].partition("@")[0]: each for each in results["students"]}

    def command(self, out, rows, key=None):
        save(out / "class.csv", rows)
        return (
            "grade",
            "--responses",
            out / "class.csv",
            "--key",
            key or self.key,
            "--bank",
            self.folder / "bank",
            "--out",
            out,
        )
