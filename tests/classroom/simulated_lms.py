"""A Moodle and a Canvas that hold invented students' attempts, give downloads and take imports.

They share no code with the regrade. The quiz has a bar for 2 points, a rod for 1 and, if asked, an essay for 2.
"""

from dataclasses import dataclass
from statistics import fmean

from tests.classroom.invented_class import ENGLISH, comma, imported, save
from tests.support import run_json

ESSAY = "Say in your own words why the stress is highest there."
COUNT = {"highest": max, "last": lambda marks: marks[-1], "average": fmean}
# How a student types the answers; how many boxes an LMS then accepts; and how many a teacher would.
BAR = {
    "right": (lambda s: [f"{s:.4g}", f"{2 * s:.4g}"], 2, 2),
    "commas": (lambda s: [comma(s), comma(2 * s)], 0, 2),
    "one unit": (lambda s: [f"{s:.4g}", f"{2000 * s:.0f} kPa"], 1, 2),
    "carried": (lambda s: [f"{1.171 * s:.3f}1", f"{2.342 * s:.3f}1"], 0, 1),
    "half": (lambda s: [f"{s:.4g}", ""], 1, 1),
    "blank": (lambda s: ["", ""], 0, 0),
}
ROD = {
    "right": (lambda s: [f"{s:.4g}"], 1, 1),
    "comma": (lambda s: [comma(s)], 0, 1),
    "wrong": (lambda s: [f"{7 * s:.2f}"], 0, 0),
}


@dataclass
class Attempt:
    texts: list
    typed: list
    points: list  # as the LMS holds them
    fair: list  # by a careful teacher
    fudge: float = 0.0

    @property
    def score(self):
        return sum(self.points) + self.fudge


class Lms:
    def __init__(self, course, *, has_essay=False, counting="highest"):
        self.course, self.counting = course, counting
        self.worths = [2, 1, 2] if has_essay else [2, 1]
        self.attempts, self.overrides = {}, {}

    def sit(self, student, bar="right", rod="right", *, essay=0.0, version=0):
        own = [(self.course.bars[version], *BAR[bar]), (self.course.rods[version], *ROD[rod])]
        attempt = Attempt(
            [variant.text() for variant, *_ in own],
            [typed(variant.stress) for variant, typed, *_ in own],
            [each[2] for each in own],
            [each[3] for each in own],
        )
        if self.worths[2:]:
            for values, more in zip(
                vars(attempt).values(), (ESSAY, ["It is thin."], essay, essay), strict=False
            ):
                values.append(more)
        self.attempts.setdefault(student, []).append(attempt)
        return attempt

    def mark(self, student):
        """In the gradebook."""
        return self.overrides.get(
            student, COUNT[self.counting]([each.score for each in self.attempts[student]])
        )

    @property
    def marks(self):
        return {student: round(self.mark(student), 2) for student in self.attempts}

    def regrade(self, out, *options, status=0):
        """The results by student."""
        command = self.course.command(out, self.download())
        results = run_json(*command, "--attempt", self.counting, *options, status=status)
        return {each["student"].partition("@")[0]: each for each in results["students"]}

    def changed(self, out):
        return imported(out, type(self).__name__.lower(), "-changed")

    def take(self, out):
        """Imports the file that the printed steps name."""
        for student, mark in self.changed(out).items():
            self.override(student, mark)


class Moodle(Lms):
    def override(self, student, mark):
        """It outlasts later attempts, and no download of the quiz shows it."""
        self.overrides[student] = mark

    def _rows(self, headings, cells):
        rows = [[*ENGLISH[:-1], f"Grade/{sum(self.worths):.2f}", *headings]]
        for student, attempts in self.attempts.items():
            for day, each in enumerate(attempts, start=1):
                times = [f"{day} May 2027  1:05 PM", f"{day} May 2027  1:25 PM", "20 mins"]
                who = ["Student", "Invented", f"{student}@example.invalid"]
                rows.append([*who, "Finished", *times, f"{each.score:.2f}", *cells(each)])
        return rows

    def download(self):
        def cells(attempt):
            for text, typed in zip(attempt.texts, attempt.typed, strict=True):
                yield text
                yield f"part 1: {typed[0]}; part 2: {typed[1]}" if typed[1:] else typed[0]

        slots = range(1, len(self.worths) + 1)
        return self._rows([f"{word} {slot}" for slot in slots for word in ("Question", "Response")], cells)

    def grades_rows(self):
        headings = [f"Q. {slot} /{worth:.2f}" for slot, worth in enumerate(self.worths, start=1)]
        rows = self._rows(headings, lambda attempt: [f"{each:.2f}" for each in attempt.points])
        return [*rows, ["Overall average", *[""] * 6, "1.00"]]

    def grades(self, folder):
        return "--grades", save(folder / "marks.csv", self.grades_rows())

    def gradebook(self, folder):
        header = ["First name", "Last name", "ID number", "Email address", "Quiz: Week 0 (Real)"]
        header += ["Quiz: Week 1 (Real)", "Quiz: Week 1 (Feedback)", "Course total (Real)"]
        rows = [
            ["Invented", "Student", "", f"{student}@example.invalid", "0.25", f"{mark:.2f}", "Good", "9.00"]
            for student, mark in self.marks.items()
        ]
        return "--gradebook", save(folder / "gradebook.csv", [header, *rows])


class Canvas(Lms):
    """Classic Quizzes in the `blanks` layout."""

    def override(self, student, mark):
        """It becomes fudge points on the latest attempt, and stands until the next attempt."""
        latest = self.attempts[student][-1]
        latest.fudge, self.overrides[student] = mark - sum(latest.points), mark

    def sit(self, student, *how, **more):
        self.overrides.pop(student, None)
        return super().sit(student, *how, **more)

    def download(self):
        attempts = [each for own in self.attempts.values() for each in own]
        worths = {
            text: worth for each in attempts for text, worth in zip(each.texts, self.worths, strict=True)
        }
        header = ["name", "id", "section", "section_id", "submitted", "attempt"]
        header += [
            cell for at, text in enumerate(worths) for cell in (f"{at}: {text}", f"{worths[text]:.1f}")
        ]
        rows = []
        for student, own in self.attempts.items():
            for number, each in enumerate(own, start=1):
                cells = dict.fromkeys(worths, ("", ""))
                for text, typed, points in zip(each.texts, each.typed, each.points, strict=True):
                    escaped = [entry.replace(",", "\\,") for entry in typed]
                    cells[text] = (",".join(escaped) if any(typed) else "", points)
                answers = [cell for pair in cells.values() for cell in pair]
                rows.append(["Invented", student, "A", "7", "-", number, *answers, 1, 1, each.score])
        return [[*header, "n correct", "n incorrect", "score"], *reversed(rows)]
