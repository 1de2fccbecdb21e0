"""The formats. This module is light, because the command line reads it to build its help."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from probbank.files.output import Output
    from probbank.model.assignment import Bundle


class Option(NamedTuple):
    """A keyword of the format's `write`. With `help` it is a flag too, and with no `choices` a switch."""

    name: str
    help: str = ""
    choices: tuple[str, ...] = ()

    @property
    def flag(self) -> str:
        return "--" + self.name.replace("_", "-")


class Format(NamedTuple):
    module: str  # has write(assignment, output, **options), which returns the instructor's next steps
    options: tuple[Option, ...] = ()
    on_paper: bool = False  # so it takes a roster, and comes with a response sheet
    joins_quizzes: bool = False  # so it has write(bundle, output), and reads each assignment's own options
    is_graded: bool = True
    deliverables: str = "*.zip"  # a glob for the files to upload or hand out

    def write(self, bundle: Bundle, output: Output) -> list[str]:
        write = importlib.import_module(self.module).write
        if self.joins_quizzes:
            return list(write(bundle, output))
        steps = []
        for assignment in bundle.assignments:
            # A quiz file sets options for every format; this one gets only its own.
            given = assignment.options
            own = {each.name: given[each.name] for each in self.options if each.name in given}
            steps += [bundle.for_any_quiz(step, assignment) for step in write(assignment, output, **own)]
        return steps


FORMATS = {
    "moodle": Format("probbank.export.moodle", joins_quizzes=True, deliverables="*.xml"),
    "moodle-backup": Format("probbank.export.moodle.backup", joins_quizzes=True, deliverables="*.mbz"),
    "canvas": Format(
        "probbank.export.canvas",
        (
            Option("canvas_layout", "parts by default.", ("parts", "blanks", "versions")),
            Option("canvas_bank", "Question banks in place of a quiz."),
        ),
        joins_quizzes=True,
    ),
    "pdf": Format("probbank.export.pdf", (Option("paper"),), on_paper=True, deliverables="*-papers.pdf"),
    "html": Format("probbank.export.html", is_graded=False, deliverables="*.html"),
    "scorm": Format("probbank.export.scorm"),
}
