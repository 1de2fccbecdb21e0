"""Canvas QTI 1.2: quizzes in one of three layouts, or question banks."""

from __future__ import annotations

import hashlib
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lxml import etree

from probbank.errors import ProbbankError
from probbank.export.answer_key import KeyEntry, answer_key
from probbank.export.canvas.items import ItemWriter, add_metadata
from probbank.export.canvas.package import Package
from probbank.export.canvas.settings import settings_element, solutions_note
from probbank.export.xml import Element, add
from probbank.figures.raster import Rasters
from probbank.files.output import Output
from probbank.files.typesetter import typesetter
from probbank.model.assignment import Assignment, Bundle, Section
from probbank.model.canvas_scale import Scale, scale_for
from probbank.model.question import Question
from probbank.model.record import Asked
from probbank.text import wording

_LAYOUT_NOTES = {
    "parts": "Each part is drawn on its own, so the parts of one problem have different numbers.",
    "blanks": "The parts of a problem share their numbers and count equally; answers are matched as text, at up to four figures.",
    "versions": "There is one quiz for each version: assign each to its own students.",
}


@dataclass(frozen=True)
class _Pool:
    """All variants of one part, or with `part` None, of one whole problem."""

    ident: str
    title: str
    questions: Sequence[Question]
    part: int | None
    writer: ItemWriter

    @property
    def points(self) -> float:
        return self.questions[0].points if self.part is None else self.questions[0].parts[self.part].points

    def add_item(self, parent: Element, index: int) -> None:
        question, ident = self.questions[index], f"{self.ident}_v{index + 1}"
        if self.part is None:
            self.writer.add_blanks(parent, ident, question)
        else:
            self.writer.add_part(parent, ident, question, question.parts[self.part])

    def add_items(self, parent: Element) -> None:
        for index in range(len(self.questions)):
            self.add_item(parent, index)


class _Form(NamedTuple):
    layout: str
    is_bank: bool

    @classmethod
    def of(cls, assignment: Assignment) -> _Form:
        options = assignment.options
        form = cls(str(options.get("canvas_layout", "parts")), bool(options.get("canvas_bank")))
        if form.is_bank and form.layout == "versions":
            raise ProbbankError("A question bank has no versions.", "Use --canvas-layout parts or blanks.")
        return form

    @property
    def name(self) -> str:
        return (
            "canvas"
            + ("" if self.layout == "parts" else f"-{self.layout}")
            + ("-bank" if self.is_bank else "")
        )


def write(bundle: Bundle, output: Output) -> list[str]:
    assignments = bundle.assignments
    forms = list(map(_Form.of, assignments))
    common = forms[0] if len(set(forms)) == 1 else forms[0]._replace(layout="parts")
    name = f"{bundle.name}-{common.name}.zip"
    shortened = set[str]()
    with zipfile.ZipFile(output.path(name), "w") as archive, typesetter(output.scratch()) as typst:
        package = Package(archive, _ident(assignments[0], forms[0]), Rasters(typst))
        for assignment, form in zip(assignments, forms, strict=True):
            shortened |= _add_assignment(package, assignment, form, output)
        package.finish()
    steps = [
        f"In your course open Settings > Import Course Content, choose 'QTI .zip file', and import {name}."
    ]
    if common.is_bank:
        steps.append("In a quiz, add a question group for each new bank, and let it pick one question.")
    else:
        dates = "check" if all(each.settings.opens or each.settings.closes for each in assignments) else "set"
        steps.append(f"Open Quizzes. Preview each one that was imported, {dates} its dates and publish it.")
        steps += bundle.about([solutions_note(each.settings) for each in assignments])
    steps += bundle.about([_LAYOUT_NOTES[form.layout] for form in forms])
    if shortened:
        steps.append(
            f"Canvas limits the length of feedback, so worked solutions of {', '.join(sorted(shortened))} lose figures, numbers or all but "
            "their answers. The same export --to pdf has them whole."
        )
    return steps


def _ident(assignment: Assignment, form: _Form) -> str:
    """Canvas overwrites by ident across a whole course, so different exports must not share any."""
    identity = (
        assignment.name,
        assignment.seed,
        *form,
        [(each.name, each.units) for each in assignment.sections],
        *([assignment.title] if assignment.updates else []),
    )
    return "pb" + hashlib.sha256(repr(identity).encode()).hexdigest()[:12]


def _add_assignment(package: Package, assignment: Assignment, form: _Form, output: Output) -> set[str]:
    """Returns the problems whose solutions were shortened."""
    shortened = set[str]()
    ident = _ident(assignment, form)

    def pools() -> Iterator[_Pool]:
        """A section at a time, so that its images are drawn while the next is written."""
        with answer_key(assignment, output, form.name) as add_to_key:
            for number, section in enumerate(assignment.sections, start=1):
                questions = list(section.questions)
                scales = _scales(section, questions)
                writer = ItemWriter(package.image_link, scales, lambda each: shortened.add(each.problem.id))
                asked = {part: Asked(scale.unit, scale.power) for part, scale in scales.items()}
                for index, question in enumerate(questions):
                    add_to_key(KeyEntry.of(question, index, asked))
                yield from _pools(f"{ident}_p{number}", section, questions, writer, form.layout == "blanks")

    if form.is_bank:
        _add_banks(package, pools())
    elif form.layout == "versions":
        listed = list(pools())
        for version in range(len(listed[0].questions)):
            _add_quiz(package, listed, ident, assignment, version)
    else:
        _add_quiz(package, pools(), ident, assignment)
    return shortened


def _scales(section: Section, questions: list[Question]) -> dict[str, Scale]:
    by_part = zip(*(question.number_parts for question in questions), strict=True)
    return {parts[0].id: scale_for(parts, section.problem.id) for parts in by_part}


def _pools(
    ident: str, section: Section, questions: list[Question], writer: ItemWriter, whole: bool
) -> Iterator[_Pool]:
    title = section.problem.title
    if whole:
        yield _Pool(ident, title, questions, None, writer)
    for position, part in enumerate(() if whole else questions[0].parts):
        yield _Pool(
            f"{ident}_{wording.part_letter(position)}", f"{title}: {part.id}", questions, position, writer
        )


def _add_banks(package: Package, pools: Iterable[_Pool]) -> None:
    for pool in pools:
        root = etree.Element("questestinterop")
        bank = add(root, "objectbank", ident=pool.ident)
        add_metadata(add(bank, "qtimetadata"), bank_title=pool.title)
        pool.add_items(bank)
        package.add_bank(root, pool.ident)


def _add_quiz(
    package: Package, pools: Iterable[_Pool], ident: str, assignment: Assignment, version: int | None = None
) -> None:
    """With no `version`, it draws from each pool."""
    quiz = ident if version is None else f"{ident}_v{version + 1}"
    title = assignment.title if version is None else f"{assignment.title}, version {version + 1}"
    root, points = etree.Element("questestinterop"), 0.0
    section = add(add(root, "assessment", ident=quiz, title=title), "section", ident=f"{quiz}_root")
    for pool in pools:
        points += pool.points
        if version is not None:
            pool.add_item(section, version)
            continue
        group = add(section, "section", ident=pool.ident, title=pool.title)
        selection = add(group, "selection_ordering/selection")
        add(selection, "selection_number", "1")
        add(selection, "selection_extension/points_per_item", f"{pool.points:.6g}")
        pool.add_items(group)
    package.add_quiz(root, quiz, settings_element(quiz, title, points, assignment))
