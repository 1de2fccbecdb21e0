"""Moodle XML: one category a problem and revision, in files below the upload cap."""

from __future__ import annotations

from typing import NamedTuple

from probbank.errors import ProbbankError
from probbank.export.moodle.names import category_name, without_tags
from probbank.export.moodle.question import describe
from probbank.export.moodle.question_xml import category_element, question_element
from probbank.export.runs import by_question
from probbank.export.xml import DECLARATION, serialised
from probbank.files.output import Output
from probbank.model.assignment import Assignment, Bundle, Settings
from probbank.model.question import Question

FILE_BYTES = 1_950_000  # stock PHP takes 2 MB
_HEAD, _TAIL = DECLARATION + b"<quiz>\n", b"</quiz>\n"
# Moodle 4 counts each field that has a file as an upload, and stops a user at this many.
_UPLOADS = 50


def write(bundle: Bundle, output: Output) -> list[str]:
    files = _Files(f"{bundle.name}-moodle", output)
    slots = ""
    for assignment in bundle.assignments:
        parents = ["probbank", *([without_tags(assignment.title)] if bundle.is_course else [])]
        slots += f"\n   {assignment.title}" if bundle.is_course else ""
        slots += _add_assignment(assignment, parents, files, output)
    files.flush()
    return [
        "In your course open More > Question bank (in Moodle 5: More > Question banks, then open a bank, or create "
        "the default one). Choose Import from the menu at the top, then 'Moodle XML format', and import "
        + ("the XML file." if files.count == 1 else f"each of the {files.count} XML files once."),
        *([_wait_step(files.count)] if files.uploads >= _UPLOADS else []),
        "In a quiz, choose Add > a random question for each of these categories, and set its mark (Moodle starts at 1):"
        + slots,
        *bundle.about([_settings_step(each.settings) for each in bundle.assignments]),
        "Or skip all this: --to moodle-backup gives finished quizzes in one upload.",
    ]


def _add_assignment(assignment: Assignment, parents: list[str], files: _Files, output: Output) -> str:
    """Returns a line for each slot."""
    slots = ""
    for section, index, written in by_question(assignment, output, "moodle", _as_xml):
        if index == 0:
            name = category_name(assignment, section)
            files.start_category(serialised(category_element([*parents, name])))
            slots += f"\n     {name}: mark {written.points:g}"
        files.add(written.xml, written.id)
    return slots


class _Written(NamedTuple):
    id: str
    points: float
    xml: bytes


def _as_xml(question: Question, index: int) -> _Written:
    return _Written(question.id, question.points, serialised(question_element(describe(question, index))))


def _wait_step(count: int) -> str:
    wait = "After an import with this many figures, Moodle 4 refuses your uploads for up to 250 seconds (about four minutes)."
    if count == 1:
        return wait
    return f"{wait} To avoid the wait, upload each file in a browser tab of its own before you press Import in any."


def _settings_step(settings: Settings) -> str:
    review = {
        "after-last-attempt": "tick 'General feedback' and 'Right answer' only under 'After the quiz is closed'"
        + ("" if settings.closes else ", and set a closing date"),
        "after-each-attempt": "leave 'General feedback' ticked",
        "never": "untick 'General feedback' and 'Right answer' everywhere",
    }[settings.show_solutions]
    limit = f"; time limit {settings.time_limit} minutes" if settings.time_limit else ""
    practice = "" if settings.graded else "; maximum grade 0; behaviour 'Interactive with multiple tries'"
    dates = "".join(
        f"; {name} {date:%Y-%m-%d %H:%M %Z (UTC%z)}"
        for name, date in (("open", settings.opens), ("close", settings.closes))
        if date
    )
    return (
        f"The XML cannot carry quiz settings. Set: attempts {settings.attempts or 'unlimited'}{limit}{practice}{dates}. "
        f"The worked solution is the general feedback: in Review options, {review}."
    )


class _Files:
    """Each file repeats the category that it starts in, so they can be imported in any order."""

    def __init__(self, stem: str, output: Output) -> None:
        self.stem, self.output, self.count = stem, output, 0
        self.category, self.category_written = b"", False
        self.pieces: list[bytes] = []
        self.size = self.uploads = 0
        for pattern in (f"{stem}.xml", f"{stem}-[0-9][0-9][0-9].xml", f"{stem}-[0-9][0-9][0-9][0-9].xml"):
            output.supersede(pattern)

    def start_category(self, category: bytes) -> None:
        self.category, self.category_written = category, False

    def add(self, question: bytes, variant: str) -> None:
        needed = len(self.category) + len(question) + len(_TAIL)
        if len(_HEAD) + needed > FILE_BYTES:
            raise ProbbankError(f"{variant} alone is over Moodle's 2 MB upload cap.", "Use smaller images.")
        if len(_HEAD) + self.size + needed > FILE_BYTES:
            self.flush(is_last=False)
        self.pieces.append(question if self.category_written else self.category + question)
        self.size += len(self.pieces[-1])
        self.uploads += question.count(b"</text><file ")
        self.category_written = True

    def flush(self, is_last: bool = True) -> None:
        self.count += 1
        number = "" if is_last and self.count == 1 else f"-{self.count:03d}"
        with self.output.path(f"{self.stem}{number}.xml").open("wb") as file:
            file.writelines([_HEAD, *self.pieces, _TAIL])
        self.pieces, self.size, self.category_written = [], 0, False
